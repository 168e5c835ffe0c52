// Prepares for edges that join a subgraph. DOT can mention an edge twice only by its key, or in a strict graph, and can
// open a subgraph twice only by its name.
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge } from '../../graph/objects.js';
import { subgraphNamed } from '../../graph/subgraphs.js';
import { isEdgeEnd, type Statement } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import { spell } from '../../syntax/quoting.js';
import type { EdgeChange } from '../edges/parts.js';
import { changeEdges } from '../edges/edge-statement.js';
import { nameInText } from '../pairing.js';
import type { Pass } from '../pass.js';

/** Gives an anonymous written subgraph a generated name such as `%3`, which Graphviz reads as anonymous again. */
export function nameSubgraph({ sourceIndex, draft }: Pass, written: Agraph): void {
  const { start, body } = sourceIndex.blocksOf(written)[0]!.syntax;
  let name = `%${written.seq}`;
  while (subgraphNamed(written.parent!, name)) name += '_';
  draft.replace({ start, end: body.start }, `subgraph ${spell(name)} `);
}

/** Whether a second statement can refer to a written edge. */
export function canBeMentionedAgain(written: Agedge): boolean {
  return written.nameValue !== null || Boolean(written.root.desc.strict);
}

/** Puts the subgraph around the statement of an edge that has joined it or, failing that, gives the edge a key. */
export function prepareJoiningEdges(pass: Pass): void {
  const { sourceIndex, pairing } = pass;
  const joined = new Map<Agedge, Agraph[]>();
  for (const subgraph of descendants(pairing.wantedRoot).slice(1)) {
    const writtenSubgraph = pairing.written(subgraph);
    if (writtenSubgraph?.edgeList.size === subgraph.edgeList.size) continue;
    for (const edge of subgraph.edgeList.toArray()) {
      const written = pairing.written(edge);
      if (written && !canBeMentionedAgain(written) && !writtenSubgraph?.edgeList.has(written)) {
        append(joined, written, subgraph);
      }
    }
  }

  const changes = new Map<Statement, [Agedge, EdgeChange][]>();
  for (const [edge, subgraphs] of joined) {
    const statement = sourceIndex.statementsOf(edge)[0]!;
    const withKey = { values: new Map([['key', nameInText(pairing.wanted(edge)!)]]) };
    const change = canWrap(pass, statement, subgraphs) ? { values: new Map(), within: subgraphs } : withKey;
    append(changes, statement, [edge, change]);
  }
  changeEdges(pass, changes);
}

/** Whether these subgraphs lie one within the next, and can all be opened where the statement stands. */
function canWrap({ sourceIndex, pairing }: Pass, statement: Statement, subgraphs: Agraph[]): boolean {
  if (isEdgeEnd(statement.block)) return false;
  return subgraphs.every((subgraph, i) => {
    const parent = subgraphs[i - 1] ?? pairing.wanted(statement.block.graph)!;
    if (subgraph.parent !== parent || subgraph.nameValue === null) return false;
    const previous = parent.children.before(subgraph);
    const writtenPrevious = previous && pairing.written(previous);
    if (!writtenPrevious) return previous === null;
    return sourceIndex.blocksOf(writtenPrevious)[0]!.syntax.start < statement.start;
  });
}
