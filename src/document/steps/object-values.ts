// The last step. It gives each node and edge the values that it still lacks.
import { EffectiveValues } from '../../graph/attributes/index.js';

import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Statement } from '../../reader/origins/index.js';
import { sameValue } from '../../text/value.js';
import { anatomyOf, type Link } from '../edges/anatomy.js';
import { endWithPort } from '../edges/link-text.js';
import { restate } from '../edges/restate.js';
import { Obstacle } from '../pairing.js';
import type { Pass } from '../pass.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { attributeNamed, type ValueChanges } from '../typing/attribute-lists.js';
import { differsFromEmpty } from './heirs.js';
import { editNodeValues } from './node-values.js';

export function editObjectValues(pass: Pass): Obstacle | void {
  const { nodeList, edgeList } = pass.outline.root;
  const nodeChanges = changesOf(pass, nodeList.toArray());
  if (nodeChanges instanceof Obstacle) return nodeChanges;
  const edgeChanges = changesOf(pass, edgeList.toArray());
  if (edgeChanges instanceof Obstacle) return edgeChanges;
  editEdgeValues(pass, edgeChanges);
  editNodeValues(pass, nodeChanges);
}

function changesOf<Member extends Agnode | Agedge>(
  { pairing }: Pass,
  members: Member[],
): Map<Member, ValueChanges> | Obstacle {
  const writtenValues = new EffectiveValues();
  const wantedValues = new EffectiveValues();
  const all = new Map<Member, ValueChanges>();
  for (const member of members) {
    const wanted = pairing.wanted(member)!;
    const has = writtenValues.of(member);
    const wants = wantedValues.of(wanted);
    const differences = has.differences(wants);
    if (differences.isEmpty) continue;

    const changes: ValueChanges = new Map();
    const own = wantedValues.ownUnmatched(wanted, has).map(([name]) => name);
    for (const name of new Set([...own, ...differences.names()])) {
      const value = wants.get(name);
      if (!own.includes(name) && sameValue(value, writtenValues.inheritedBy(member).get(name))) {
        changes.set(name, undefined);
      } else if (value === undefined && differsFromEmpty(member.kind, name)) {
        // DOT cannot unset a default.
        return new Obstacle(member, `${describe(member)} would inherit a label`);
      } else if (!sameValue(has.get(name), value ?? '')) {
        changes.set(name, value ?? '');
      }
    }
    if (changes.size > 0) all.set(member, changes);
  }
  return all;
}

function editEdgeValues(pass: Pass, all: Map<Agedge, ValueChanges>): void {
  const { outline } = pass;
  const byStatement = new Map<Statement, Map<Agedge | null, ValueChanges>>();
  for (const [edge, changes] of all) {
    const statements = outline.statementsOf(edge);
    for (const [name, value] of changes) {
      refuseKeyAttribute([[name, '']]);
      for (const statement of statementsToEdit(pass, statements, edge, name, value === undefined)) {
        const edges = byStatement.get(statement) ?? new Map<Agedge | null, ValueChanges>();
        edges.set(edge, (edges.get(edge) ?? (new Map() as ValueChanges)).set(name, value));
        byStatement.set(statement, edges);
      }
    }
  }
  for (const [statement, edges] of [...byStatement].sort(([a], [b]) => a.end - b.end)) {
    restate(pass, statement, ({ edge }) => {
      const values = edges.get(edge);
      return values ? { values } : 'kept';
    });
  }
}

/** A value is removed from each statement that sets it, and replaced in the last. A new one goes in the first. */
function statementsToEdit(
  pass: Pass,
  statements: Statement[],
  edge: Agedge,
  name: string,
  removes: boolean,
): Statement[] {
  if (statements.length === 1) return statements;
  const setters = statements.filter((statement) => {
    const { syntax, links } = anatomyOf(pass, statement);
    const setsPort = (link: Link): boolean => link.edge === edge && endWithPort(link, name) !== null;
    return attributeNamed(syntax, name) !== undefined || links.flat().some(setsPort);
  });
  return removes ? setters : [setters.at(-1) ?? statements[0]!];
}
