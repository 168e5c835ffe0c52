import { describe, expect, test } from 'vitest';
import { setsColours } from '../../src/explorer/colours.js';
import { GraphIndex } from '../../src/explorer/graph-index.js';
import { search } from '../../src/explorer/search.js';
import { EdgeTracer } from '../../src/explorer/tracing.js';
import { readGraph } from '../../src/index.js';

describe('search', () => {
  const found = (dot: string, query: string) =>
    search(new GraphIndex(readGraph(dot)).searchEntries(), query, new Set()).best.map(({ label }) => label);

  test.each([
    ['a name', 'graph { n1 [label=Orders]; n2 }', 'n1', ['Orders']],
    ['a label, in any case', 'graph { n1 [label=<<b>Größe</b>>] }', 'GRÖ', ['Größe']],
    ['words in any order', 'graph { "user service"; "user db" }', 'serv user', ['user service']],
    ['a cluster', 'graph { subgraph cluster_x { label=Shop; a } }', 'shop', ['Shop']],
    [
      'the label of an edge, and not its ends',
      'graph { pay -- b [label=pays]; pay -- c [label=x] }',
      'pay',
      ['pay', 'pays'],
    ],
    ['the best fit first', 'graph { xdbx; dbx; "a db"; db }', 'db', ['db', 'a db', 'dbx', 'xdbx']],
    ["a file before its folder's files", 'graph { "io/a.c"; "lib/x/io.c" }', 'io', ['lib/x/io.c', 'io/a.c']],
    ['nothing for a blank', 'graph { a }', ' ', []],
  ])('finds %s', (_what, dot, query, labels) => {
    expect(found(dot, query)).toEqual(labels);
  });

  test('counts all matches, and says which are drawn', () => {
    const entries = Array.from({ length: 70 }, (_, i) => ({
      mark: `m${i}`,
      kind: 'node' as const,
      label: 'x',
      name: '',
    }));
    const { count, best, drawn } = search(entries, 'x', new Set(['m69']));
    expect([count, best.length, drawn]).toEqual([70, 50, ['m69']]);
  });
});

test.each([
  ['c', 'neighbours', 'b bc c cd d'],
  ['c', 'upstream', 'a ab b bc c'],
  ['b', 'downstream', 'b bc c cd d'],
  ['b', 'both', 'a ab b bc c cd d'],
  ['xd', 'both', 'd x xd'],
  ['alone', 'both', 'alone'],
] as const)('a trace from %s to %s lights up %s', (mark, reach, expected) => {
  const edges = ['ab', 'bc', 'cd', 'xd'].map((edge) => ({ edge, tail: edge[0]!, head: edge[1]! }));
  expect([...new EdgeTracer(edges, true).from(mark, reach)].sort().join(' ')).toBe(expected);
});

test.each([
  ['a -- b [label="color=red"]; c [style=filled, label=<<b>color=</b>>]', false],
  ['a [color=""]', false],
  ['bgcolor=black', true],
  ['subgraph cluster_x { pencolor=red; a }', true],
  ['node [fillcolor=yellow]; a', true],
  ['a [label=<<table BGCOLOR="red"><tr><td>x</td></tr></table>>]', true],
  ['a [image="logo.png"]', true],
])('whether %s sets colours: %s', (body, expected) => {
  expect(setsColours(readGraph(`graph { ${body} }`))).toBe(expected);
});
