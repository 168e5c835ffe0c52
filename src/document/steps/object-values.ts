// The last step. It gives each node and edge the values that it still lacks.

import type { Agedge } from '../../graph/objects.js';
import type { Statement } from '../../source/origins/index.js';
import { anatomyOf, type Link } from '../edges/anatomy.js';
import { endWithPort } from '../edges/link-text.js';
import { restate } from '../edges/restate.js';
import { Obstacle } from '../pairing.js';
import type { Pass } from '../pass.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { attributeNamed, type ValueChanges } from '../../source/editing/attribute-lists.js';
import { Comparer, type Member } from './value-comparer.js';
import { editNodeValues } from './node-values.js';

export function editObjectValues(pass: Pass): Obstacle | void {
  const { nodeList, edgeList } = pass.sourceIndex.root;
  const nodeChanges = changesOf(pass, nodeList.toArray());
  if (nodeChanges instanceof Obstacle) return nodeChanges;
  const edgeChanges = changesOf(pass, edgeList.toArray());
  if (edgeChanges instanceof Obstacle) return edgeChanges;
  editEdgeValues(pass, edgeChanges);
  editNodeValues(pass, nodeChanges);
}

function changesOf<Kind extends Member>({ pairing }: Pass, members: Kind[]): Map<Kind, ValueChanges> | Obstacle {
  const comparer = new Comparer();
  const all = new Map<Kind, ValueChanges>();
  for (const written of members) {
    const wanted = pairing.wanted(written)!;
    if (comparer.isPlainlySame(written, wanted)) continue;
    const changes = comparer.changes(written, wanted);
    if (changes instanceof Obstacle) return changes;
    if (changes.size > 0) all.set(written, changes);
  }
  return all;
}

function editEdgeValues(pass: Pass, all: Map<Agedge, ValueChanges>): void {
  const { sourceIndex } = pass;
  const byStatement = new Map<Statement, Map<Agedge | null, ValueChanges>>();
  for (const [edge, changes] of all) {
    const statements = sourceIndex.statementsOf(edge);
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
