import type { Network } from '../network/network.js';

/** For each node, how many edges come from other nodes and go to them. An undirected edge does both at each end. */
export interface Degrees {
  incoming: Int32Array;
  outgoing: Int32Array;
}

export function degreesOf({ size, tails, heads, isDirected }: Network): Degrees {
  const incoming = new Int32Array(size);
  const outgoing = isDirected ? new Int32Array(size) : incoming;
  for (let edge = 0; edge < tails.length; edge++) {
    if (tails[edge] === heads[edge]) continue;
    outgoing[tails[edge]!]!++;
    incoming[heads[edge]!]!++;
  }
  return { incoming, outgoing };
}

/** Up to `limit` items with the highest scores, highest first. Of equals, the earlier comes first. */
export function highest<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number, limit: number): Item[] {
  const best: { item: Item; score: number }[] = [];
  for (const item of items) {
    const score = scoreOf(item);
    if (best.length === limit && score <= best.at(-1)!.score) continue;
    const place = best.findLastIndex((other) => other.score >= score) + 1;
    best.splice(place, 0, { item, score });
    best.length = Math.min(best.length, limit);
  }
  return best.map(({ item }) => item);
}
