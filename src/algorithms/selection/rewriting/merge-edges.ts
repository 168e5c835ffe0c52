// Merges the edges of collapsed clusters, and moves them to the nodes that stand in for those.
import { type EffectiveValues, valueNamed } from '../../../graph/attributes/index.js';
import { moveEdge, rekeyEdge } from '../../../graph/edges.js';
import type { Agraph } from '../../../graph/graph.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { append } from '../../../text/grouping.js';
import { sameValue, type Value } from '../../../text/value.js';
import { clearValue } from '../../clear-value.js';
import { type Network, NONE } from '../../network/network.js';

/** Where a layout put the edge. */
const POSITIONS = ['pos', 'lp', 'xlp', 'head_lp', 'tail_lp'];

/**
 * The edges at collapsed clusters, in bundles that come to have the same ends. An edge within one cluster is in none.
 * @param representatives For each node, the one that its cluster becomes, or `NONE`.
 */
export function bundlesOf({ size, tails, heads, isDirected }: Network, representatives: Int32Array): number[][] {
  const endOf = (node: number): number => (representatives[node] === NONE ? node : representatives[node]!);
  const bundles = new Map<number, number[]>();
  for (let edge = 0; edge < tails.length; edge++) {
    if (representatives[tails[edge]!] === NONE && representatives[heads[edge]!] === NONE) continue;
    const tail = endOf(tails[edge]!);
    const head = endOf(heads[edge]!);
    if (tail === head) continue;
    append(bundles, isDirected || tail < head ? tail * size + head : head * size + tail, edge);
  }
  return [...bundles.values()];
}

/**
 * Leaves the copy of a bundle's first edge with the values that all agree on. For the others, it falls back on a default
 * that all have.
 */
export function mergeValues(copy: Agedge, bundle: readonly Agedge[], values: EffectiveValues): void {
  const allAgreeOn = (valueOf: (edge: Agedge) => Value | undefined): boolean => {
    const first = valueOf(bundle[0]!);
    return bundle.every((edge) => sameValue(valueOf(edge), first));
  };
  const names = [...copy.attributes()].map(([name]) => name);
  const disputed = names.filter((name) => !allAgreeOn((edge) => valueNamed(edge, name)));
  for (const name of disputed) copy.set(name, undefined);
  for (const name of disputed) {
    if (!allAgreeOn((edge) => values.inheritedBy(edge).get(name))) clearValue(copy, name);
  }
  rekeyEdge(copy, null);
}

export function moveEdges(root: Agraph, representatives: ReadonlyMap<Agnode, Agnode>): void {
  for (const edge of root.edgeList.toArray()) {
    const tail = representatives.get(edge.tail);
    const head = representatives.get(edge.head);
    if (!tail && !head) continue;
    moveEdge(edge, tail ?? edge.tail, head ?? edge.head);
    if (tail) clearValue(edge, 'tailport');
    if (head) clearValue(edge, 'headport');
    for (const name of POSITIONS) clearValue(edge, name);
  }
}
