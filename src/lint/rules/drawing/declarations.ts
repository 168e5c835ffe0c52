import type { Agraph } from '../../../graph/graph.js';
import type { Agnode } from '../../../graph/objects.js';
import { isCluster } from '../../../graph/subgraphs.js';
import { isEdgeEnd, type SourceIndex } from '../../../source/origins/index.js';
import { hasAny } from '../../values.js';

/** Whether the subgraph is there to rank its nodes. */
export function isRankBlock(scope: Agraph): boolean {
  return scope.parent !== null && !isCluster(scope) && hasAny(scope, 'rank');
}

/** Whether the node at an offset is named for its own sake, and not for an edge or a rank. */
export function isDeclaration(index: SourceIndex, offset: number): boolean {
  const { type, block } = index.statementAt(offset);
  return type === 'NodeStatement' && !isEdgeEnd(block) && !isRankBlock(block.graph);
}

export function isDeclared(index: SourceIndex, node: Agnode): boolean {
  return index.mentionsOf(node).some((offset) => isDeclaration(index, offset));
}
