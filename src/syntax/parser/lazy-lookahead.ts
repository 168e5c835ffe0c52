import { type BaseParser, type ILookaheadStrategy, type IOrAlt, LLkLookaheadStrategy } from 'chevrotain';

type Options<Method extends 'buildLookaheadForAlternation' | 'buildLookaheadForOptional'> = Parameters<
  ILookaheadStrategy[Method]
>[0];

type Choice = (this: BaseParser, alternatives?: IOrAlt<unknown>[]) => number | undefined;
type Condition = (this: BaseParser) => boolean;

/** Chevrotain's own lookahead functions, each built at its first use. Most are never used: see `StreamParser`. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(options: Options<'buildLookaheadForAlternation'>): Choice {
    const build = (): Choice => super.buildLookaheadForAlternation(options);
    let choose: Choice | undefined;
    return function (alternatives) {
      choose ??= build();
      return choose.call(this, alternatives);
    };
  }

  override buildLookaheadForOptional(options: Options<'buildLookaheadForOptional'>): Condition {
    const build = (): Condition => super.buildLookaheadForOptional(options);
    let holds: Condition | undefined;
    return function () {
      holds ??= build();
      return holds.call(this);
    };
  }
}
