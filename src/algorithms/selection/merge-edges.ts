// Moves the edges of collapsed clusters to the nodes that stand in for them.
import { valueNamed } from '../../graph/attributes/index.js';
import { deleteEdge, moveEdge, rekeyEdge } from '../../graph/edges.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { sameValue } from '../../text/value.js';
import { clearValue } from '../clear-value.js';

/** Where a layout put the edge. */
const POSITIONS = ['pos', 'lp', 'xlp', 'head_lp', 'tail_lp'];

/** Edges that come to have the same ends. */
interface Bundle {
  tail: Agnode;
  head: Agnode;
  edges: Agedge[];
}

/** An edge within one cluster goes. Of those that come to have the same ends, the first stays for all. */
export function mergeEdges(root: Agraph, standIns: ReadonlyMap<Agnode, Agnode>): void {
  const bundles = new Map<string, Bundle>();
  for (const edge of root.edgeList.toArray()) {
    if (!standIns.has(edge.tail) && !standIns.has(edge.head)) continue;
    const tail = standIns.get(edge.tail) ?? edge.tail;
    const head = standIns.get(edge.head) ?? edge.head;
    if (tail === head) {
      deleteEdge(root, edge);
      continue;
    }
    const isTurned = !root.desc.directed && tail.seq > head.seq;
    const ends = isTurned ? `${head.seq} ${tail.seq}` : `${tail.seq} ${head.seq}`;
    const bundle = bundles.get(ends) ?? { tail, head, edges: [] };
    bundle.edges.push(edge);
    bundles.set(ends, bundle);
  }

  for (const { tail, head, edges } of bundles.values()) {
    const merged = mergeInFirst(edges);
    moveEdge(merged, tail, head);
    if (standIns.has(tail)) clearValue(merged, 'tailport');
    if (standIns.has(head)) clearValue(merged, 'headport');
    for (const name of POSITIONS) clearValue(merged, name);
  }
}

/** It keeps the values that all agree on. For the others, it falls back on a default that all have. */
function mergeInFirst(edges: Agedge[]): Agedge {
  const first = edges[0]!;
  if (edges.length === 1) return first;
  const agreeOn = (name: string): boolean =>
    edges.every((edge) => sameValue(valueNamed(edge, name), valueNamed(first, name)));
  const disputed = [...first.attributes()].map(([name]) => name).filter((name) => !agreeOn(name));
  for (const name of disputed) {
    for (const edge of edges) edge.set(name, undefined);
  }
  for (const name of disputed.filter((name) => !agreeOn(name))) clearValue(first, name);
  for (const edge of edges.slice(1)) deleteEdge(edge.root, edge);
  rekeyEdge(first, null);
  return first;
}
