import type { IToken, TokenType } from 'chevrotain';
import { ChevrotainOverrides } from './chevrotain-overrides.js';
import { LazyLookahead } from './lazy-lookahead.js';
import { ParseListener } from './listener.js';
import { Recovery } from '../mistakes/recovery.js';
import { Report } from '../report.js';
import { TokenStream } from '../lexer/token-stream.js';
import { endOf, VOCABULARY } from '../lexer/tokens.js';

/**
 * An LL(1) chevrotain parser that pulls its tokens from a stream.
 *
 * Chevrotain learns a grammar by running each rule once with placeholder tokens. The idle session that the parser
 * starts with absorbs those calls, so the actions need no `ACTION` wrappers, which would cost a closure each.
 */
export abstract class StreamParser extends ChevrotainOverrides {
  protected report!: Report;
  protected listener!: ParseListener;
  protected recovery!: Recovery;

  constructor(skipValidations: boolean) {
    super(VOCABULARY, { maxLookahead: 1, lookaheadStrategy: new LazyLookahead({ maxLookahead: 1 }), skipValidations });
    this.idle();
  }

  run(report: Report, listener: ParseListener): void {
    this.begin(report, listener);
    try {
      this.input = [];
      this.start();
    } finally {
      this.idle();
    }
  }

  protected abstract start(): void;

  protected begin(report: Report, listener: ParseListener): void {
    this.report = report;
    this.listener = listener;
    this.stream = new TokenStream(report, listener);
    this.recovery = new Recovery(this.stream, report);
  }

  /** Lets go of the last input. */
  private idle(): void {
    this.begin(new Report('', {}), new ParseListener());
  }

  /** Where the last token that was consumed ends. */
  protected get end(): number {
    return endOf(this.stream.previous);
  }

  /** Guards an optional part by its first token. Where the part is absent, that spares a look-up and a closure. */
  protected sees(type: TokenType): boolean {
    return this.stream.peek().tokenType === type || this.RECORDING_PHASE;
  }

  /** `CONSUME`, which leaves only a mismatch to chevrotain. */
  protected override CONSUME(type: TokenType): IToken {
    const token = this.stream.peek();
    if (token.tokenType !== type) return super.CONSUME(type);
    this.stream.advance();
    return token;
  }

  /** An `OR` that is built once. Chevrotain decides once for each kind of token, and its answer is kept. */
  protected choice<T>(occurrence: number, ...alternatives: (() => T)[]): () => T {
    const ask = (action: (alternative: () => T) => unknown): unknown =>
      this.or(
        occurrence,
        alternatives.map((alternative) => ({ ALT: () => action(alternative) })),
      );
    const chosenByTokenType: (() => T)[] = [];
    return () => {
      // To record the grammar, chevrotain must run every alternative. To parse, it need only name one.
      if (this.RECORDING_PHASE) return ask((alternative) => alternative()) as T;
      const type = this.stream.peek().tokenTypeIdx;
      let chosen = chosenByTokenType[type];
      if (chosen === undefined) {
        chosen = ask((alternative) => alternative) as () => T;
        chosenByTokenType[type] = chosen;
      }
      return chosen();
    };
  }

  protected oneOf(...types: TokenType[]): () => IToken {
    return this.choice(0, ...types.map((type) => () => this.CONSUME(type)));
  }

  /** `OPTION` of one token and then `rest`. One token decides, so parsing needs no lookahead function. */
  protected ifToken<T>(occurrence: number, type: TokenType, rest: (occurrence: number) => T): T | null {
    if (this.RECORDING_PHASE) return this.recordIfToken(occurrence, type, rest);
    if (this.stream.peek().tokenType !== type) return null;
    this.stream.advance();
    return rest(occurrence);
  }

  private recordIfToken(occurrence: number, type: TokenType, rest: (occurrence: number) => unknown): null {
    this.option(occurrence, () => {
      this.consume(occurrence, type);
      rest(occurrence);
    });
    return null;
  }

  /** `MANY` of what starts with one kind of token, also without a lookahead function. Returns `list` with each item. */
  protected whileToken<T>(occurrence: number, type: TokenType, list: T[], item: () => T): T[] {
    if (this.RECORDING_PHASE) this.many(occurrence, item);
    let items = list;
    while (this.stream.peek().tokenType === type) items = appended(items, item());
    return items;
  }
}

/**
 * `list` with `item` at its end; use the result, which may be a new array. Short lists are copied because V8's first
 * `push` makes room for 16 more items, and nearly all of these lists end with one or two.
 */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0]!, item];
  list.push(item);
  return list;
}
