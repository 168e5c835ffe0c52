// The last step. It gives each node and edge the values that it still lacks.
import type { Agedge } from '../../graph/objects.js';
import type { Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { anatomyOf } from '../edges/anatomy.js';
import { endWithPort, isPortName } from '../edges/link-text.js';
import { restate } from '../edges/restate.js';
import type { Pass } from '../pass.js';
import { refuseKeyAttribute } from '../../writer/statement-text.js';
import { attributeNamed, type ValueChanges } from '../../source/editing/attribute-lists.js';
import { Comparer, type Member } from './value-comparer.js';
import { editNodeValues } from './node-values.js';

export function editObjectValues(pass: Pass): void {
  const { nodeList, edgeList } = pass.sourceIndex.root;
  const nodeChanges = changesOf(pass, nodeList.toArray());
  editEdgeValues(pass, changesOf(pass, edgeList.toArray()));
  editNodeValues(pass, nodeChanges);
}

function changesOf<Kind extends Member>({ pairing }: Pass, members: Kind[]): Map<Kind, ValueChanges> {
  const comparer = new Comparer();
  const all = new Map<Kind, ValueChanges>();
  for (const written of members) {
    const wanted = pairing.wanted(written)!;
    if (comparer.isPlainlySame(written, wanted)) continue;
    const changes = comparer.changes(written, wanted);
    if (changes.size > 0) all.set(written, changes);
  }
  return all;
}

function editEdgeValues(pass: Pass, all: Map<Agedge, ValueChanges>): void {
  const byStatement = new Map<Statement, Map<Agedge | null, ValueChanges>>();
  for (const [edge, changes] of all) {
    const statements = pass.sourceIndex.statementsOf(edge);
    for (const [name, value] of changes) {
      refuseKeyAttribute([[name, '']]);
      // A value is removed from each statement that sets it, and replaced in the last. A new one goes in the first.
      const setters = statements.length === 1 ? statements : statements.filter((each) => sets(pass, each, edge, name));
      for (const statement of value === undefined ? setters : [setters.at(-1) ?? statements[0]!]) {
        const edges = byStatement.get(statement) ?? new Map<Agedge | null, ValueChanges>();
        edges.set(edge, (edges.get(edge) ?? (new Map() as ValueChanges)).set(name, value));
        byStatement.set(statement, edges);
      }
    }
  }
  for (const [statement, edges] of [...byStatement].sort(([a], [b]) => a.end - b.end)) {
    restate(pass, statement, ({ edge }) => (edges.has(edge) ? { values: edges.get(edge)! } : 'kept'));
  }
}

/** Whether a statement gives an edge a value of that name, in its list or as a port. */
function sets(pass: Pass, statement: Statement, edge: Agedge, name: string): boolean {
  if (attributeNamed(pass.reading.syntaxOf<Ast.AstEdgeStatement>(statement), name)) return true;
  const links = isPortName(name) ? anatomyOf(pass, statement).links.flat() : [];
  return links.some((link) => link.edge === edge && endWithPort(link, name) !== null);
}
