// The last step. It gives each node and edge the values that it still lacks.
import { EffectiveValues, listedAlike } from '../../graph/attributes/index.js';
import { describe } from '../../graph/liveness.js';
import type { Member } from '../../graph/membership.js';
import type { Agedge } from '../../graph/objects.js';
import type { Statement } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import type * as Ast from '../../syntax/ast.js';
import { sameValue, type Value } from '../../text/value.js';
import { type EdgeChange, partsOf } from '../edges/parts.js';
import { sidesOf } from '../edges/link-text.js';
import { changeEdges } from '../edges/edge-statement.js';
import { valuesToList } from '../natural/written-defaults.js';
import { Obstacle } from '../pairing.js';
import type { Pass } from '../pass.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { attributeNamed, type ValueChanges } from '../../source/editing/attribute-lists.js';
import { differsFromEmpty } from './inheritance.js';
import { editNodeValues } from './node-values.js';

export function editObjectValues(pass: Pass): void {
  const { nodeList, edgeList } = pass.sourceIndex.root;
  const nodeChanges = changesOf(pass, nodeList.toArray());
  editEdgeValues(pass, changesOf(pass, edgeList.toArray()));
  editNodeValues(pass, nodeChanges);
}

function changesOf<Kind extends Member>({ pairing, natural }: Pass, members: Kind[]): Map<Kind, ValueChanges> {
  const values = { written: new EffectiveValues(), wanted: new EffectiveValues() };
  const all = new Map<Kind, ValueChanges>();
  let last: { written: Kind; wanted: Kind; inheritAlike: boolean } | undefined;
  for (const written of members) {
    const wanted = pairing.wanted(written)!;
    // Objects come in runs with the same defaults, so a quick test settles nearly all those of a large graph.
    if (last?.written.defaults !== written.defaults || last.wanted.defaults !== wanted.defaults) {
      const differences = values.written.inheritedBy(written).differences(values.wanted.inheritedBy(wanted));
      last = { written, wanted, inheritAlike: differences.isEmpty };
    }
    if (last.inheritAlike && listedAlike(written.values, wanted.values)) continue;
    const changes = changesBetween(written, wanted, values, natural !== null);
    if (changes.size > 0) all.set(written, changes);
  }
  return all;
}

function changesBetween(
  written: Member,
  wanted: Member,
  values: Record<'written' | 'wanted', EffectiveValues>,
  isNatural: boolean,
): ValueChanges {
  const has = values.written.of(written);
  const wants = values.wanted.of(wanted);
  const inherits = values.written.inheritedBy(written);
  // What the program set comes first, in the order in which it did.
  const own = isNatural ? valuesToList(values.wanted, wanted, has) : values.wanted.ownUnmatched(wanted, has);
  const changes: ValueChanges = new Map(own);
  for (const name of has.differences(wants).names()) {
    const value = wants.get(name);
    const isNeedlessEmpty =
      isNatural && value === '' && has.get(name) === undefined && values.wanted.ownOf(wanted).get(name) === '';
    if (changes.has(name) || isNeedlessEmpty) continue;
    if (sameValue(value, inherits.get(name))) {
      changes.set(name, undefined);
    } else if (value === undefined && differsFromEmpty(written.kind, name)) {
      throw new Obstacle(written, `${describe(written)} would inherit a label, and DOT cannot unset one`);
    } else if (!sameValue(has.get(name), value ?? '')) {
      changes.set(name, value ?? '');
    }
  }
  return changes;
}

function editEdgeValues(pass: Pass, all: Map<Agedge, ValueChanges>): void {
  const byStatement = new Map<Statement, [Agedge, EdgeChange][]>();
  for (const [edge, changes] of all) {
    const statements = pass.sourceIndex.statementsOf(edge);
    const entries = new Map<Statement, [string, Value | undefined][]>();
    for (const [name, value] of changes) {
      refuseKeyAttribute([[name, '']]);
      // A value is removed from each statement that sets it, and replaced in the last. A new one goes in the first.
      const setters = statements.length === 1 ? statements : statements.filter((each) => sets(pass, each, edge, name));
      const targets = value === undefined ? setters : [setters.at(-1) ?? statements[0]!];
      for (const statement of targets) append(entries, statement, [name, value]);
    }
    for (const [statement, values] of entries) append(byStatement, statement, [edge, { values: new Map(values) }]);
  }
  changeEdges(pass, byStatement);
}

/** Whether a statement gives an edge a value of that name, in its list or as a port. */
function sets(pass: Pass, statement: Statement, edge: Agedge, name: string): boolean {
  if (attributeNamed(pass.source.syntaxOf<Ast.AstEdgeStatement>(statement), name)) return true;
  if (name !== 'tailport' && name !== 'headport') return false;
  const { links } = partsOf(pass, statement);
  const sides = links.flat().flatMap((link) => (link.edge === edge ? sidesOf(pass, link) : []));
  return sides.some(({ end, portName }) => portName === name && end.ref?.port);
}
