import { expect, test } from 'vitest';
import { seededRandom } from '../../bench/random.mjs';
import { select } from '../../src/algorithms/index.js';
import { Network, networkOf } from '../../src/algorithms/network/network.js';
import { reduction } from '../../src/algorithms/network/reduction.js';
import { writeDot } from '../../src/index.js';
import { closure, edgeNames, LONG, longPath, randomGraphs, read } from './support.js';

const reduced = (text: string) => select(read(text), { reduce: true });

test.each([
  ['an edge that a path implies goes', 'a -> c; a -> b -> c', 'a>b b>c'],
  ['one loop of a node stays', 'a -> a -> a -> b', 'a>a a>b'],
  ['a chord of a cycle goes', 'a -> b -> c -> a; a -> c', 'a>b b>c c>a'],
  ['one way out of a cycle stays', 'a -> b -> a; a -> c; b -> c', 'a>b b>a a>c'],
])('%s', (_, body, expected) => {
  expect(edgeNames(reduced(`digraph { ${body} }`))).toBe(expected);
});

test('the first of parallel edges stays', () => {
  expect(writeDot(reduced('digraph { a -> b [id=1]; a -> b [id=2] }'))).toBe('digraph {\n  a -> b [id=1];\n}\n');
});

test('an undirected graph is refused', () => {
  expect(() => reduced('graph { a -- b }')).toThrow('only a directed graph has a transitive reduction');
});

test('each node of a random graph reaches what it did', () => {
  for (const graph of randomGraphs('digraph')) {
    const result = select(graph, { reduce: true });
    for (const { name } of graph.nodes()) expect(closure(result, name)).toEqual(closure(graph, name));
  }
});

test('no edge that is left in a random graph could go, loops apart', () => {
  for (const graph of randomGraphs('digraph')) {
    const result = select(graph, { reduce: true });
    const edges = [...result.edges()].filter(({ tail, head }) => tail !== head);
    for (const edge of edges) expect(closure(result, edge.tail.name, edge)).not.toContain(edge.head.name);
  }
});

test('a table that is worked out in bands gives the same edges', () => {
  const random = seededRandom(3);
  const size = 300;
  const tails = Int32Array.from({ length: 1200 }, () => random(size - 1));
  const heads = tails.map((tail) => tail + 1 + random(size - 1 - tail));
  const network = new Network(size, tails, heads, true);
  expect(reduction(network, undefined, size * 2)).toEqual(reduction(network));
});

test('progress grows to the whole', () => {
  const shares: number[] = [];
  reduction(networkOf(read('digraph { a -> b -> a -> c -> d }')), (done, total) => shares.push(done / total));
  expect(shares).toEqual([0.25, 0.5, 1]);
});

test('no cycle is too long for the stack', () => {
  expect(reduction(networkOf(longPath('-> 0 -> 9'))).filter(Boolean)).toHaveLength(LONG);
});
