import { graphsHolding, indexEdge, unindexEdge } from './membership.js';
import type { Agedge, Agnode } from './objects.js';

/** Moves `node` to just before `next`, which comes earlier. The nodes in between pass their sequence numbers on. */
export function moveNodeBefore(node: Agnode, next: Agnode): void {
  const { root } = node;
  const passed: Agnode[] = [];
  for (let at = next; at !== node; at = root.nodeList.after(at)!) passed.push(at);
  const renumbered = [node, ...passed];
  const numbers = [...passed, node].map(({ seq }) => seq);

  // The index of edges is keyed by the numbers of their ends. The sorted lists change only for the moved node.
  const indexed = edgesAt(renumbered);
  const holders = graphsHolding(root, node);
  const listed = edgesAt([node]).flatMap((edge) => graphsHolding(root, edge).map((holder) => ({ holder, edge })));

  for (const edge of indexed) root.state.edgeIndex.delete(edge);
  for (const holder of holders) holder.nodeList.delete(node);
  for (const { holder, edge } of listed) unindexEdge(holder, edge);
  // The number is read-only to all other code.
  renumbered.forEach((each, i) => Object.assign(each, { seq: numbers[i] }));
  for (const edge of indexed) root.state.edgeIndex.add(edge);
  for (const holder of holders) holder.nodeList.add(node);
  for (const { holder, edge } of listed) indexEdge(holder, edge);
}

/** Each once. */
function edgesAt(nodes: Agnode[]): Agedge[] {
  const edges = nodes.flatMap((node) => [...node.root.outEdges(node), ...node.root.inEdges(node)]);
  return [...new Set(edges)];
}
