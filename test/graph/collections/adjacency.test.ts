import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../bench/random.mjs';
import { Adjacency } from '../../../src/graph/collections/adjacency.js';

describe.each([
  ['close together', 1],
  ['far apart', 10_000],
])('with the numbers of the nodes %s', (_, spacing) => {
  const random = seededRandom(5);
  const nodes = Array.from({ length: 40 }, (_, i) => ({ seq: (i + 1) * spacing }));
  // Node 0 is the tail of more edges than one chunk of a list holds, and the last node has none.
  const edges = Array.from({ length: 3000 }, (_, i) => ({
    seq: i + 1,
    tail: nodes[random(2) * random(39)]!,
    head: nodes[random(39)]!,
  }));

  test.each(['out', 'in'] as const)('many %s-edges are listed as if they had been added one by one', (direction) => {
    const atOnce = new Adjacency(direction, edges);
    const oneByOne = new Adjacency<(typeof edges)[number]>(direction, []);
    for (const edge of edges) oneByOne.add(edge);
    const listsOf = (adjacency: typeof atOnce) =>
      nodes.map((node) => Array.from(adjacency.at(node).values(), ({ seq }) => seq));
    expect(listsOf(atOnce)).toEqual(listsOf(oneByOne));
  });
});
