import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../bench/random.mjs';
import { describeChange } from '../../src/diff/describe-change.js';
import { Comparison } from '../../src/diff/diff.js';
import { pictureOf } from '../../src/diff/picture.js';
import { diff } from '../../src/index.js';
import { read } from '../support/graphs.js';
import { whole } from '../support/rules.js';

const match = 'label';
const changes = (before: string, after: string) =>
  diff(read(whole(before)), read(whole(after)), { match }).map(describeChange);
const CC = 'node [label=cc]; 1; 2; 3; 4; node [label="\\N"];';

test.each([
  ['swapped counters', 'n0 [label=a]; n1 [label=b]; n0 -> n1', 'n1 [label=a]; n0 [label=b]; n1 -> n0'],
  ['a name that became a label', 'app', 'n1 [label=app]'],
  ['a name inside a label', 'a [label="lib\\N"]', 'n1 [label=liba]'],
  ['equal labels with other neighbours', `${CC} a -> 1 -> 2; b -> 3 -> 4 -> x`, `${CC} b -> 1 -> 2 -> x; a -> 3 -> 4`],
  ['equal labels with other values', `${CC} 1 [color=red]`, `${CC} 2 [color=red]`],
  ['equal labels on other edges', `${CC} a -> 1 [color=red]; a -> 2`, `${CC} a -> 1; a -> 2 [color=red]`],
  [
    'equal labels in other clusters',
    `${CC} subgraph cluster_0 { label=A; 1 } subgraph cluster_1 { label=B; 2 }`,
    `${CC} subgraph cluster_0 { label=B; 1 } subgraph cluster_1 { label=A; 2 }`,
  ],
  ['rings', 'node [label=x]; 1 -> 2 -> 1; 3 -> 4 -> 5 -> 3', 'node [label=x]; 1 -> 2 -> 3 -> 1; 4 -> 5 -> 4'],
  ['numbered ids', 'a [id=Node1]; a -> b [id=edge1]', 'a [id=Node2]; a -> b [id=edge7]'],
  [
    'references to renamed objects',
    'root=n1; subgraph cluster_0 { n1 [label=a] } b -> n1 [lhead=cluster_0]',
    'root=n2; subgraph cluster_5 { n2 [label=a] } b -> n2 [lhead=cluster_5]',
  ],
  ['an undirected edge that is turned', `graph { ${CC} 1:n -- a; 2 -- a }`, `graph { ${CC} a -- 1; a -- 2:n }`],
])('%s are no change', (_, before, after) => {
  expect(changes(before, after)).toEqual([]);
});

test.each([
  [
    'a new library',
    'n0 [label=app]; n1 [label=core]; n0 -> n1',
    'n0 [label=app]; n1 [label=log, shape=egg]; n2 [label=core]; n0 -> n2; n1 -> n2',
    ['+ node log [shape=egg]', '+ edge log -> core'],
  ],
  ['another label under one counter', 'n1 [label=a]', 'n1 [label=b]', ['- node a', '+ node b']],
  ['another label under a chosen name', 'db [label=a]', 'db [label=b]', ['~ node b: label was a, is b']],
  [
    'another figure below a line',
    'n1 [label="f\\n1s"]',
    'n2 [label="f\\n2s"]',
    ['~ node "f 2s": label was "f\\n1s", is "f\\n2s"'],
  ],
  [
    'one of several equal labels',
    `${CC} a -> 1; b -> 2`,
    'node [label=cc]; 1; 2; 3; node [label="\\N"]; a; b -> 1',
    ['- node cc', '- edge a -> cc'],
  ],
  [
    'an edge moved between equals',
    `${CC} a -> 1 -> x; b -> 2 -> y; p -> 1`,
    `${CC} a -> 2 -> x; b -> 1 -> y; p -> 1`,
    ['- edge p -> cc', '+ edge p -> cc'],
  ],
  [
    'a value swapped between equals',
    `${CC} a -> 1; b -> 2; 1 [x=y]`,
    `${CC} a -> 1; b -> 2; 2 [x=y]`,
    ['~ node cc: x was y, is (unset)', '~ node cc: x was (unset), is y'],
  ],
  ['a new cluster', 'n1 [label=a]', 'subgraph cluster_0 { label=A; n2 [label=a] }', ['+ subgraph A { a }']],
  [
    'a cluster that grew',
    'subgraph cluster_0 { label=A; a } b',
    'subgraph cluster_1 { label=A; a b }',
    ['~ node b: joined subgraph A'],
  ],
  [
    'a cluster with another label',
    'subgraph cluster_0 { label=A; a }',
    'subgraph cluster_1 { label=B; a }',
    ['~ subgraph B: label was A, is B'],
  ],
])('%s is told in labels', (_, before, after, expected) => {
  expect(changes(before, after)).toEqual(expected);
});

test('a change has the names too', () => {
  expect(diff(read('digraph {}'), read('digraph { n1 [label=a] }'), { match })[0].object).toEqual({
    kind: 'node',
    name: 'n1',
    label: 'a',
  });
});

test('the picture keeps apart a removed object and the new one that has its name', () => {
  const graph = (label: string) => read(`digraph { subgraph cluster_0 { label=${label}; n1 [label=${label}] } }`);
  const picture = pictureOf(new Comparison(graph('a'), graph('b'), { match }));
  const contents = [...picture.subgraphs()].map((cluster) => [...cluster.nodes()].map((node) => node.get('label')));
  expect(contents).toEqual([['b'], ['a']]);
});

test('an unknown way to match is refused', () => {
  expect(() => diff(read('graph {}'), read('graph {}'), { match: 'id' as never })).toThrow("not 'id'");
});

describe.each(['graph', 'digraph'])('a random %s with few labels', (kind) => {
  const random = seededRandom(3);
  const shuffled = <T>(items: T[]) =>
    items
      .map((item) => ({ item, rank: random(1e9) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);

  /** Returns a function that writes the graph with other names and in another order each time. */
  function generator(size: number, labelCount: number, edgeCount: number) {
    const labels = Array.from({ length: size }, () => random(labelCount));
    const edges = Array.from({ length: edgeCount }, () => [random(size), random(size), random(2)]);
    return (without = 0) => {
      const names = shuffled([...labels.keys()]);
      const nodes = labels.map((label, node) => `n${names[node]} [label=L${label}]`);
      const operator = kind === 'graph' ? '--' : '->';
      const lines = edges.slice(without).map(([a, b, w]) => `n${names[a]} ${operator} n${names[b]} [w=${w}]`);
      return `${kind} { ${[...shuffled(nodes), ...shuffled(lines)].join('; ')} }`;
    };
  }

  test('is the same under other names', () => {
    for (let i = 0; i < 200; i++) {
      const size = 2 + random(30);
      const write = generator(size, 1 + random(3), random(size * 2));
      expect(changes(write(), write())).toEqual([]);
    }
  });

  test('shows a lost edge as little more than that', () => {
    const counts = Array.from({ length: 50 }, () => {
      const write = generator(100, 30, 200);
      return changes(write(), write(1)).length;
    });
    expect(counts.filter((count) => count === 1).length).toBeGreaterThanOrEqual(48);
  });
});

test('a long chain of one label is paired from its ends', () => {
  const numbers = Array.from({ length: 20_000 }, (_, i) => i);
  const chain = (order: number[]) => `node [label=x]; ${numbers.join(' ')}; ${order.join(' -> ')}`;
  expect(changes(chain(numbers), chain(numbers.toReversed()))).toEqual([]);
});

test('in a grid of equal labels, the names show which edge was removed', () => {
  const SIDE = 12;
  const edges = Array.from({ length: SIDE * SIDE }, (_, n) => [
    ...((n + 1) % SIDE === 0 ? [] : [`${n} -> ${n + 1}`]),
    ...(n + SIDE >= SIDE * SIDE ? [] : [`${n} -> ${n + SIDE}`]),
  ]).flat();
  const grid = (kept: string[]) => `node [label=x]; ${kept.join('; ')}`;
  for (const gone of edges.filter((_, i) => i % 7 === 0)) {
    expect(changes(grid(edges), grid(edges.filter((edge) => edge !== gone)))).toEqual(['- edge x -> x']);
  }
});
