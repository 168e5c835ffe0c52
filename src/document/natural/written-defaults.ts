import { type EffectiveValues, type NamedValue, ValueSet } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Member } from '../../graph/membership.js';
import { valueOfId } from '../../syntax/quoting.js';
import { countWhile } from '../../text/searching.js';
import { attributesSetBy, attributeStatementsIn } from '../attribute-statements.js';
import { memoize } from '../memoize.js';
import type { IndexedGraph } from '../pass.js';
import { differsFromEmpty } from '../steps/inheritance.js';

export type MemberKind = typeof AGNODE | typeof AGEDGE;

/** The defaults that a scope itself has from an offset on. */
interface Stage {
  offset: number;
  values: ValueSet;
}

/** The defaults that the `node [...]` and `edge [...]` statements of a text give at each place. */
export class WrittenDefaults {
  private readonly stagesOf = {
    [AGNODE]: memoize((scope: Agraph) => this.stagesIn(scope, AGNODE)),
    [AGEDGE]: memoize((scope: Agraph) => this.stagesIn(scope, AGEDGE)),
  };

  constructor(private readonly text: IndexedGraph) {}

  /** @param scope The written graph whose braces are the innermost around the offset. */
  at(scope: Agraph, offset: number, kind: MemberKind): ValueSet {
    let values = ValueSet.EMPTY;
    for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
      const stages = this.stagesOf[kind](graph);
      const latest = stages[countWhile(stages, (stage) => stage.offset <= offset) - 1];
      if (latest) values = latest.values.overlaid(values);
    }
    return values;
  }

  private stagesIn(scope: Agraph, kind: MemberKind): Stage[] {
    let values = ValueSet.EMPTY;
    return attributeStatementsIn(this.text, scope, kind).map((statement) => {
      const attributes = attributesSetBy(this.text, statement);
      values = values.overlaid(ValueSet.of(attributes.map(({ name, value }) => [name.value, valueOfId(value)])));
      return { offset: statement.end, values };
    });
  }
}

/** Whether a node or an edge would have the values that it has, if it were created with other defaults. */
export function keepsLook(values: EffectiveValues, member: Member, defaults: ValueSet): boolean {
  return defaults.differences(values.inheritedBy(member)).without(values.ownOf(member)).isEmpty;
}

/** A member's own values that differ from some others. A `""` that only cancels a default is not needed without one. */
export function valuesToList(values: EffectiveValues, member: Member, others: ValueSet): NamedValue[] {
  const cancelsNothing = ([name, value]: NamedValue): boolean =>
    value === '' && others.get(name) === undefined && Boolean(values.inheritedBy(member).get(name));
  const isNeeded = (entry: NamedValue): boolean => !cancelsNothing(entry) || differsFromEmpty(member.kind, entry[0]);
  return values.ownUnmatched(member, others).filter(isNeeded);
}

export function isInvisible(defaults: ValueSet): boolean {
  return String(defaults.get('style') ?? '').includes('invis');
}

export function isTransparent(defaults: ValueSet): boolean {
  return /^(?:transparent|invis|none|#[\da-f]{6}00)$/i.test(String(defaults.get('color') ?? ''));
}
