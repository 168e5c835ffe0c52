import { describe, expect, test } from 'vitest';
import { type NodeSummary, overview, select } from '../../src/algorithms/index.js';
import { longPath, LONG, randomGraphs, read } from './support.js';

const of = (body: string) => overview(read(`digraph { ${body} }`));
const labels = (nodes: NodeSummary[]) => nodes.map(({ label }) => label).join(' ');
const many = (count: number, name = 'n') => Array.from({ length: count }, (_, i) => `${name}${i}`).join(' ');

test('roots, leaves and isolated nodes come busiest first, and loops do not count', () => {
  const { roots, leaves, isolated } = of('a -> x; b -> { x y }; b -> b; y -> y; z -> z');
  expect([roots, leaves, isolated].map(({ top }) => labels(top))).toEqual(['b a', 'x y', 'z']);
});

test('a ranking counts all and lists ten', () => {
  const { leaves } = of(`a -> { ${many(12)} }`);
  expect([leaves.count, leaves.top.length]).toEqual([12, 10]);
});

test('a hub has its name, its drawn label, its cluster and its edges', () => {
  const { mostIncoming } = of(
    'subgraph cluster_a { label=A; subgraph cluster_b { n [label="R&amp;D\\nlab"] } } {p q} -> n -> r',
  );
  expect(mostIncoming[0]).toEqual({ name: 'n', label: 'R&D lab', cluster: 'A', incoming: 2, outgoing: 1 });
});

test.each([
  ['"src/ui/index.ts" [label="index.ts"]', 'src/ui/index.ts'],
  ['n [label="include\\l/status\\l_macros.h"]', 'include/status_macros.h'],
  ['n [label=""]', 'n'],
])('%s is called %s', (body, label) => {
  expect(labels(of(body).isolated.top)).toBe(label);
});

test('each set of cycles has a size and an example, which is a loop only if it must be', () => {
  const { cycles } = of('z -> z; a -> a -> b -> c -> a; c -> d -> c; d -> e');
  expect(cycles.top.map(({ size, example }) => `${size}: ${labels(example)}`)).toEqual(['4: a b c', '1: z']);
});

test('components come largest first, each with its busiest node', () => {
  const { components } = of('x; a -> b; c -> b');
  expect(components.top.map(({ size, hub }) => `${size}: ${hub.name}`)).toEqual(['3: b', '1: x']);
});

test('clusters come largest first', () => {
  expect(of('subgraph cluster_a { x } subgraph cluster_b { label=B; y z }').largestClusters).toEqual([
    { name: 'cluster_b', label: 'B', size: 2 },
    { name: 'cluster_a', label: 'a', size: 1 },
  ]);
});

test('values that all have come after those that tell some apart', () => {
  const { nodeValues, edgeValues } = of('node [fontsize=9]; a, b [color=red, label=x, id=i]; a -> c [style=bold]');
  expect(nodeValues).toEqual([
    { attribute: 'color', value: 'red', count: 2 },
    { attribute: 'fontsize', value: '9', count: 3 },
  ]);
  expect(edgeValues).toEqual([{ attribute: 'style', value: 'bold', count: 1 }]);
});

test('an undirected graph has leaves and cycles, but no roots', () => {
  const { roots, leaves, cycles } = overview(read('graph { a -- b -- c -- a; d -- a }'));
  expect([roots.count, labels(leaves.top), labels(cycles.top[0].example)]).toEqual([0, 'd', 'a b c']);
});

test('a long cycle needs no deep stack', () => {
  expect(overview(longPath('-> 0')).cycles.top[0].example).toHaveLength(LONG);
});

describe('the suggestions', () => {
  const folders = (prefix: string) =>
    `subgraph "${prefix}a" { ${many(5, 'a')} } subgraph "${prefix}b" { ${many(5, 'b')} }`;

  test.each([
    ['go as deep from a root as is readable', `r -> a -> b -> { ${many(60)} }`, { downstream: 'r', depth: 2 }],
    ['use a label in place of a counter', 'n1 [label=app]; n2 [label=lib]; n1 -> n2', { downstream: 'app', depth: 1 }],
    ['avoid a label that two have', 'node [label=cc]; n1 -> n2', { downstream: 'n1', depth: 1 }],
    ['go around a hub where there is no root', 'a -> b -> a; b -> c', { around: 'b', depth: 1 }],
    ['collapse clusters', `{ ${folders('cluster_')} }`, { collapse: '*' }],
    [
      'look inside one cluster around all',
      `subgraph cluster_s { ${folders('cluster_s/')} }`,
      { collapse: 'cluster_s/*' },
    ],
  ])('%s', (_, body, first) => {
    expect(of(body).suggestions[0]).toEqual(first);
  });

  test('are none for an empty graph', () => {
    expect(of('').suggestions).toEqual([]);
  });

  test.each(['graph', 'digraph'] as const)('all keep something of a random %s', (kind) => {
    for (const graph of randomGraphs(kind)) {
      for (const suggestion of overview(graph).suggestions)
        expect(select(graph, { ...suggestion, list: true })).not.toEqual([]);
    }
  });
});
