import { describe, expect, test } from 'vitest';
import { select, type Selection } from '../../src/algorithms/index.js';
import { agnode, writeDot } from '../../src/index.js';
import { edgeNames, liesOnCycle, names, randomGraphs, read, selected } from './support.js';

const nodesOf = (text: string, selection: Selection) => names(select(read(text), selection).nodes());

describe('walks', () => {
  const BUILD = 'digraph { app -> ui -> core -> libc; app -> core; tests -> core; ui -> icons; docs }';

  test.each<[Selection, string]>([
    [{}, 'app ui core libc tests icons docs'],
    [{ downstream: 'ui' }, 'ui core libc icons'],
    [{ downstream: 'app', depth: 1 }, 'app ui core'],
    [{ downstream: 'app', depth: 0 }, 'app'],
    [{ upstream: 'core' }, 'app ui core tests'],
    [{ upstream: ['ui', 'docs'] }, 'app ui docs'],
    [{ around: 'ui', depth: 1 }, 'app ui core icons'],
    [{ around: 'ui' }, 'app ui core libc icons'],
    [{ around: 'docs', upstream: 'ui' }, 'app ui docs'],
    [{ downstream: 'app', upstream: 'libc' }, 'app ui core libc'],
    [{ downstream: 'app', upstream: 'libc', depth: 2 }, 'app core libc'],
    [{ downstream: 'libc', upstream: 'app' }, ''],
    [{ downstream: 'app', exclude: 'ui' }, 'app core libc'],
    [{ downstream: 'app', exclude: 'app' }, ''],
    [{ downstream: [], exclude: ['*c*', 'tests'] }, 'app ui'],
  ])('%j keeps %j', (selection, expected) => {
    expect(nodesOf(BUILD, selection)).toBe(expected);
  });

  test('every edge between the nodes that are kept stays, loops and parallel edges too', () => {
    const graph = read('digraph { a -> b -> b -> c; a -> b -> a }');
    expect(edgeNames(select(graph, { downstream: 'a', depth: 1 }))).toBe('a>b b>b a>b b>a');
  });

  test('an undirected edge is followed either way', () => {
    expect(nodesOf('graph { a -- b -- c -- d }', { downstream: 'c', depth: 1 })).toBe('b c d');
  });

  test('undirected paths leave out dead ends, and cycles that hang off them', () => {
    const text = 'graph { before -- a -- b -- z -- after; a -- c -- z; b -- p -- q -- b; c -- c }';
    expect(nodesOf(text, { downstream: 'a', upstream: 'z' })).toBe('a b z c');
  });

  test('a depth that is no whole number is refused', () => {
    expect(() => nodesOf(BUILD, { around: 'ui', depth: 1.5 })).toThrow('depth must be a whole number');
  });
});

describe('cluster', () => {
  const TEXT = 'digraph { subgraph cluster_a { x -> y; subgraph cluster_b { z } } w -> x; w -> z }';

  test('keeps the clusters inside', () => {
    expect(nodesOf(TEXT, { cluster: 'cluster_a' })).toBe('x y z');
  });

  test('keeps the clusters around', () => {
    expect(selected(TEXT, { cluster: 'cluster_b' })).toBe('subgraph cluster_a { subgraph cluster_b { z; } }');
  });

  test('narrows a walk, which may start outside', () => {
    expect(nodesOf(TEXT, { cluster: 'cluster_a', downstream: 'w', depth: 1 })).toBe('x z');
  });
});

describe('cycles', () => {
  test('drops an edge from one cycle to another', () => {
    const graph = read('digraph { x -> a -> b -> a -> c -> c -> y }');
    expect(edgeNames(select(graph, { cycles: true }))).toBe('a>b b>a c>c');
  });

  test.each(['graph', 'digraph'] as const)('keeps the edges of a random %s that lie on one', (kind) => {
    for (const graph of randomGraphs(kind)) {
      const expected = [...graph.edges()].filter((edge) => liesOnCycle(graph, edge));
      const kept = [...select(graph, { cycles: true }).edges()];
      expect(kept.map((edge) => [...edge.attributes()])).toEqual(expected.map((edge) => [...edge.attributes()]));
    }
  });
});

describe('what remains', () => {
  const TEXT = `strict digraph G {
    compound=true; node [shape=box]; b [label=<<b>B</b>>];
    subgraph cluster_x { label=X; node [color=red]; a; gone }
    a:p -> b:q:n [key=k]; gone -> b [weight=2]
  }`;

  test('keeps its order, attributes, defaults, ports and clusters', () => {
    const expected = TEXT.replace('; gone -> b [weight=2]', '').replace('gone', '');
    expect(writeDot(select(read(TEXT), { exclude: 'gone' }))).toBe(writeDot(read(expected)));
  });

  test('is a new graph, and the argument stays as it was', () => {
    const graph = read(TEXT);
    select(graph, { collapse: '*', reduce: true });
    expect(writeDot(graph)).toBe(writeDot(read(TEXT)));
  });

  test('may come from a subgraph', () => {
    const [cluster] = read(TEXT).subgraphs();
    const result = select(cluster, { exclude: 'gone' });
    expect(Object.fromEntries(agnode(result, 'a')!.attributes())).toEqual({ color: 'red', shape: 'box' });
  });

  test.each([
    ['no empty subgraph', 'a; subgraph cluster_x { label=X; { rank=same; gone } }', 'a;'],
    ['no empty port', 'a -> b; a:p -> gone:q [color=red]', 'a -> b;'],
    ['no lhead', 'a -> b [lhead=cluster_x]; subgraph cluster_x { gone }', 'a -> b;'],
    ['no default ltail', 'a -> b; subgraph cluster_x { gone } edge [ltail=cluster_x]', 'a -> b;'],
    ['no root', 'root=gone; a; gone', 'a;'],
  ])('has %s left over', (_, body, expected) => {
    expect(selected(`digraph { ${body} }`, { exclude: 'gone' })).toBe(expected);
  });

  test.each(['', 'a -> b [lhead=cluster_x];'])('keeps an lhead whose cluster stays, beside %j', (other) => {
    const text = `digraph { subgraph cluster_x { gone } subgraph cluster_y { b } a -> b [lhead=cluster_y]; ${other} }`;
    expect(selected(text, { exclude: 'gone' })).toContain('a -> b [lhead=cluster_y]');
  });
});
