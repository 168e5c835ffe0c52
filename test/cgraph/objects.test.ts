import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, ends, names, node, read } from '../support/graphs.js';

describe('iteration', () => {
  const g = read('digraph { a b c; b -> c; b -> a; b -> b; c -> b; a -> b }');
  const b = node(g, 'b');

  test('edges at a node go by the other end, out before in, and a loop comes once', () => {
    const found = [];
    for (let e = ag.agfstedge(g, b); e; e = ag.agnxtedge(g, e, b)) found.push(e);
    expect(ends(found)).toEqual(['b>a', 'b>b', 'b>c', 'a>b', 'c>b']);
    expect(ends(g.inEdges(b))).toEqual(['a>b', 'b>b', 'c>b']);
    expect([ag.agdegree(g, b, true, true), ag.agcountuniqedges(g, b, 1, 1)]).toEqual([6, 5]);
  });

  test('an iterator survives deleting what it gave', () => {
    const path = read('graph { a -- b -- c -- d }');
    for (const n of path.nodes()) if (ag.AGSEQ(n) !== 3) ag.agdelnode(path, n);
    expect([names(path.nodes()), ag.agnedges(path)]).toEqual([['c'], 0]);
  });
});

test('deleting from a subgraph leaves the root alone, and closing one leaves its nodes', () => {
  const g = read('graph { subgraph s { subgraph t { a -- b } } }');
  const s = ag.agfstsubg(g)!;
  ag.agdelete(s, node(g, 'a'));
  expect([g, s, ag.agfstsubg(s)!].map(ag.agnedges)).toEqual([1, 0, 0]);
  ag.agclose(s);
  expect([ag.agnsubg(g), ag.agnnodes(g)]).toEqual([0, 2]);
});

test('a strict graph allows loops unless it is simple', () => {
  const loopIn = (g: ag.Agraph) => [ag.agissimple(g), !!ag.agedge(g, ag.agnode(g, 'a', 1), node(g, 'a'), null, 1)];
  expect(loopIn(ag.agopen('g', ag.Agstrictdirected))).toEqual([false, true]);
  expect(loopIn(ag.agopen('g', { ...ag.Agstrictdirected, no_loop: true }))).toEqual([true, false]);
});

test('what C leaves undefined throws', () => {
  const [g, other] = ag.readDot('graph { a b } graph { c }');
  const a = node(g, 'a');
  expect(() => ag.agedge(g, a, node(other, 'c'), null, true)).toThrow(/another root graph/);
  ag.agdelnode(g, a);
  expect(() => ag.agget(a, 'x')).toThrow("node 'a' has been deleted");
  ag.agclose(g);
  expect(() => ag.agnnodes(g)).toThrow(/closed/);
  expect(() => ag.agnameof(node(other, 'missing'))).toThrow(/not null/);
});

describe("what the manual's BUGS calls difficult", () => {
  test("changing an edge's ends keeps all else, and refuses a duplicate", () => {
    const g = read('strict digraph { subgraph s { a -> b [x=1] } b -> c }');
    const [edge] = g.edges();
    expect(ag.agsetends(edge, node(g, 'b'), node(g, 'c'))).toBe(-1);
    expect(ag.agsetends(edge, node(g, 'c'), node(g, 'a'))).toBe(0);
    expect([ends(ag.agfstsubg(g)!.edges()), attributes(edge)]).toEqual([['c>a'], { x: '1' }]);
    expect(ag.agedge(g, node(g, 'a'), node(g, 'b'))).toBeNull();
  });

  test("changing an edge's key", () => {
    const g = read('digraph { a -> b [key=x]; a -> b [key=y] }');
    const [edge] = g.edges();
    expect([ag.agsetkey(edge, 'y'), ag.agsetkey(edge, 'z')]).toEqual([-1, 0]);
    expect(['x', 'z'].map((key) => ag.agedge(g, edge.tail, edge.head, key) === edge)).toEqual([false, true]);
  });

  test('unsetting a value, and deleting a declaration', () => {
    const g = read('graph { node [c=red]; a [c=blue] }');
    ag.agunset(node(g, 'a'), 'c');
    expect(ag.agget(node(g, 'a'), 'c')).toBe('red');
    expect([ag.agdelattr(g, ag.AGNODE, 'c'), ag.agdelattr(g, ag.AGNODE, 'c')]).toEqual([0, -1]);
    expect(ag.writeDot(g)).toBe('graph {\n  a;\n}\n');
  });

  test('renaming a node', () => {
    const g = read('graph { a -- b }');
    expect([ag.agrelabel_node(node(g, 'a'), 'b'), ag.agrelabel_node(node(g, 'a'), 'z')]).toEqual([-1, 0]);
    expect([ends(g.edges()), ag.agnode(g, 'a')]).toEqual([['z>b'], null]);
  });
});

test('one key may be on the edges of many pairs of nodes', () => {
  const g = ag.readDot('digraph { a -> b -> c -> a [key=k] }')[0];
  const [a, b, c] = g.nodes();
  const found = () =>
    [
      [a, b],
      [b, c],
      [c, a],
      [b, a],
    ].map(([tail, head]) => ag.agedge(g, tail, head, 'k') !== null);
  expect(found()).toEqual([true, true, true, false]);
  ag.agdeledge(g, ag.agedge(g, b, c, 'k')!);
  expect(found()).toEqual([true, false, true, false]);
  for (const edge of g.edges()) ag.agdeledge(g, edge);
  ag.agedge(g, b, a, 'k', true);
  expect(found()).toEqual([false, false, false, true]);
});
