// A node is created where it is first mentioned, and layouts depend on the order of the nodes. Where the other edits
// have disturbed that order, this step names the nodes that would come too late.
import { EffectiveValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { isEdgeEnd, outwardsFrom } from '../../source/origins/index.js';
import { holds } from '../pairing.js';
import { type Pass, spellNode } from '../pass.js';
import { gapBefore } from '../../source/editing/draft.js';

/** Up to this many names get a line each. More share one. */
const MOST_LINES = 3;

export function restoreNodeOrder(pass: Pass): void {
  const nodes = pass.pairing.wantedRoot.nodeList.toArray();
  const isInOrder = nodes
    .slice(0, pass.sourceIndex.root.nodeList.size)
    .every((node, i) => pass.pairing.written(node)?.seq === i + 1);
  if (isInOrder) return;

  // It goes backwards. Each node must be created before `bound`, where the one after it is.
  let bound = Infinity;
  let index = nodes.length - 1;
  while (index >= 0) {
    const creation = creationOf(pass, nodes[index]!);
    if (creation <= bound) {
      bound = creation;
      index--;
    } else {
      ({ bound, index } = declareRun(pass, nodes, index, bound));
    }
  }
}

function creationOf({ sourceIndex, pairing }: Pass, wanted: Agnode): number {
  const written = pairing.written(wanted);
  return written ? sourceIndex.creationOf(written) : Infinity;
}

/** Whether a node is in a subgraph, and has a value for each default that it would get there. */
function fitsIn(subgraph: Agraph, node: Agnode): boolean {
  if (!holds(subgraph, node)) return false;
  const values = new EffectiveValues();
  return values.defaultsIn(subgraph, AGNODE).without(values.of(node)).isEmpty;
}

/**
 * Names `nodes[last]`, and those before it as far as needed, ahead of the statement at `offset`. It does so in the
 * innermost block that holds them all. Returns where it did, and the index of the node before the run.
 */
function declareRun(pass: Pass, nodes: Agnode[], last: number, offset: number): { bound: number; index: number } {
  const { sourceIndex, pairing, draft } = pass;
  const candidates = outwardsFrom(sourceIndex.statementAt(offset)).map((statement) => {
    let first = last;
    while (first > 0 && creationOf(pass, nodes[first - 1]!) >= statement.start) first--;
    return { statement, first, run: nodes.slice(first, last + 1) };
  });
  // The root's block is the last, and holds every node.
  const { statement, first, run } = candidates.find(({ statement: { block }, run }) => {
    const scope = pairing.wanted(block.graph)!;
    return !scope.parent || (!isEdgeEnd(block) && run.every((node) => fitsIn(scope, node)));
  })!;
  const names = run.map((node) => spellNode(pass, node));
  draft.linesAt(gapBefore(statement)).unshift(...(names.length > MOST_LINES ? [names.join('; ')] : names));
  return { bound: statement.start, index: first - 1 };
}
