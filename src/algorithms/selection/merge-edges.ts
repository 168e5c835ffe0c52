// Moves the edges of collapsed clusters to the nodes that stand in for them.
import { valueNamed } from '../../graph/attributes/index.js';
import { deleteEdge, endsKey, moveEdge, rekeyEdge } from '../../graph/edges.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { append } from '../../text/grouping.js';
import { sameValue } from '../../text/value.js';
import { clearValue } from '../clear-value.js';

/** Where a layout put the edge. */
const POSITIONS = ['pos', 'lp', 'xlp', 'head_lp', 'tail_lp'];

/** An edge within one cluster goes. Of those that come to have the same ends, the first stays for all. */
export function mergeEdges(root: Agraph, representatives: ReadonlyMap<Agnode, Agnode>): void {
  const endsOf = ({ tail, head }: Agedge): [Agnode, Agnode] => [
    representatives.get(tail) ?? tail,
    representatives.get(head) ?? head,
  ];
  const edgesByEnds = new Map<string, Agedge[]>();
  for (const edge of root.edgeList.toArray()) {
    if (!representatives.has(edge.tail) && !representatives.has(edge.head)) continue;
    const [tail, head] = endsOf(edge);
    if (tail === head) deleteEdge(root, edge);
    else append(edgesByEnds, endsKey(tail, head), edge);
  }
  for (const edges of edgesByEnds.values()) {
    const merged = mergeInFirst(edges);
    const [tail, head] = endsOf(merged);
    moveEdge(merged, tail, head);
    if (representatives.has(tail)) clearValue(merged, 'tailport');
    if (representatives.has(head)) clearValue(merged, 'headport');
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
