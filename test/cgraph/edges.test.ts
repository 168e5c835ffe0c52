import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { attributes, ends, names, node, read, subgraph, walk } from '../support/graphs.js';

describe('the edges at a node', () => {
  const g = read('digraph { a b c; b -> c; b -> a; b -> b; c -> b; a -> b }');
  const b = node(g, 'b');

  test('go out in the order of their heads', () => {
    expect(ends(walk(ag.agfstout(g, b), (e) => ag.agnxtout(g, e)))).toEqual(['b>a', 'b>b', 'b>c']);
    expect(ends(g.outEdges(b))).toEqual(['b>a', 'b>b', 'b>c']);
  });

  test('come in in the order of their tails', () => {
    expect(ends(walk(ag.agfstin(g, b), (e) => ag.agnxtin(g, e)))).toEqual(['a>b', 'b>b', 'c>b']);
    expect(ends(g.inEdges(b))).toEqual(['a>b', 'b>b', 'c>b']);
  });

  test('go out before in when taken together, and a loop comes once', () => {
    expect(ends(walk(ag.agfstedge(g, b), (e) => ag.agnxtedge(g, e, b)))).toEqual(['b>a', 'b>b', 'b>c', 'a>b', 'c>b']);
  });

  test('do not include one that does not touch it', () => {
    const [toC] = g.edges();
    expect(() => ag.agnxtedge(g, toC, node(g, 'a'))).toThrow('an edge that touches the node');
  });
});

test('a node without out-edges starts with its first in-edge', () => {
  const g = read('digraph { a -> b }');
  const [edge] = g.edges();
  expect(ag.agfstedge(g, edge.head)).toBe(edge);
});

test('agtail and aghead give the ends', () => {
  const g = read('digraph { a -> b }');
  const [edge] = g.edges();
  expect(ag.agtail(edge)).toBe(node(g, 'a'));
  expect(ag.aghead(edge)).toBe(node(g, 'b'));
});

test('an edge equals its opposite, and not a parallel edge', () => {
  const [edge, parallel] = read('digraph { a -> b; a -> b }').edges();
  expect(ag.ageqedge(edge, ag.agopp(edge))).toBe(true);
  expect(ag.ageqedge(edge, parallel)).toBe(false);
});

test('an undirected edge is found from either end', () => {
  const g = read('graph { a -- b }');
  const [edge] = g.edges();
  expect(ag.agedge(g, edge.head, edge.tail)).toBe(edge);
  expect(ag.agidedge(g, edge.head, edge.tail, ag.AGID(edge))).toBe(edge);
});

test('a directed edge is found from its tail alone', () => {
  const g = read('digraph { a -> b }');
  const [edge] = g.edges();
  expect(ag.agedge(g, edge.head, edge.tail)).toBeNull();
  expect(ag.agidedge(g, edge.head, edge.tail, ag.AGID(edge))).toBeNull();
});

test("in a strict graph, creating an edge again in a subgraph adds the root's edge to it", () => {
  const g = read('strict digraph { a -> b; subgraph s {} }');
  const s = subgraph(g, 's');
  const [edge] = g.edges();
  expect(ag.agedge(s, edge.tail, edge.head, null, true)).toBe(edge);
  expect(names(s.nodes())).toEqual(['a', 'b']);
});

test('a strict graph refuses a parallel edge with a new key', () => {
  const g = read('strict digraph { a -> b }');
  expect(ag.agedge(g, node(g, 'a'), node(g, 'b'), 'k', true)).toBeNull();
});

test('a subgraph of a strict graph may add a parallel edge with a new key, which outlasts the first', () => {
  const g = read('strict digraph { a -> b; subgraph s {} }');
  const [first] = g.edges();
  const { tail, head } = first;
  const second = ag.agedge(subgraph(g, 's'), tail, head, 'k', true);
  ag.agdeledge(g, first);
  expect(second).not.toBeNull();
  expect(ag.agedge(g, tail, head)).toBe(second);
});

test('a subgraph does not find or delete an edge that it lacks', () => {
  const g = read('digraph { a -> b [key=k]; subgraph s { a b } }');
  const s = subgraph(g, 's');
  const [edge] = g.edges();
  expect(ag.agedge(s, edge.tail, edge.head, 'k')).toBeNull();
  expect(ag.agsubedge(s, edge)).toBeNull();
  expect(ag.agdeledge(s, edge)).toBe(-1);
});

describe('one key on the edges of many pairs of nodes', () => {
  const CYCLE = 'digraph { a -> b -> c -> a [key=k] }';
  const find = (g: ag.Agraph, tail: string, head: string) => ag.agedge(g, node(g, tail), node(g, head), 'k');

  test('finds each by its ends', () => {
    const g = read(CYCLE);
    for (const edge of g.edges()) expect(ag.agedge(g, edge.tail, edge.head, 'k')).toBe(edge);
    expect(find(g, 'b', 'a')).toBeNull();
  });

  test('finds the others after one is deleted', () => {
    const g = read(CYCLE);
    ag.agdeledge(g, find(g, 'b', 'c')!);
    expect(find(g, 'b', 'c')).toBeNull();
    expect(find(g, 'a', 'b')).not.toBeNull();
  });

  test('may be used again after all are deleted', () => {
    const g = read(CYCLE);
    for (const edge of g.edges()) ag.agdeledge(g, edge);
    const added = ag.agedge(g, node(g, 'b'), node(g, 'a'), 'k', true);
    expect(find(g, 'b', 'a')).toBe(added);
    expect(find(g, 'a', 'b')).toBeNull();
  });
});

describe('agsetends', () => {
  test('moves an edge with its attributes, in its subgraphs too', () => {
    const g = read('strict digraph { subgraph s { a -> b [x=1] } c }');
    const [edge] = g.edges();
    expect(ag.agsetends(edge, node(g, 'c'), node(g, 'a'))).toBe(0);
    expect(ends(subgraph(g, 's').edges())).toEqual(['c>a']);
    expect(attributes(edge)).toEqual({ x: '1' });
    expect(ag.agedge(g, node(g, 'c'), node(g, 'a'))).toBe(edge);
    expect(ag.agedge(g, node(g, 'a'), node(g, 'b'))).toBeNull();
  });

  test.each([
    ['strict digraph { a -> b; b -> c }', -1],
    ['strict graph { a -- b; c -- b }', -1],
    ['digraph { a -> b -> c [key=k] }', -1],
    ['strict digraph { a -> b; c -> b }', 0],
    ['digraph { a -> b -> c }', 0],
    ['strict graph { c -- b }', 0],
    ['strict digraph { b -> c }', 0],
  ])('moving the first edge of %s to b and c gives %i', (text, status) => {
    const g = read(text);
    const [edge] = g.edges();
    expect(ag.agsetends(edge, node(g, 'b'), node(g, 'c'))).toBe(status);
  });
});

describe('agsetkey', () => {
  const KEYED = 'digraph { a -> b [key=x]; a -> b [key=y] }';

  test('gives an edge a key by which alone it is found', () => {
    const g = read(KEYED);
    const [edge] = g.edges();
    expect(ag.agsetkey(edge, 'z')).toBe(0);
    expect(ag.agedge(g, edge.tail, edge.head, 'z')).toBe(edge);
    expect(ag.agedge(g, edge.tail, edge.head, 'x')).toBeNull();
  });

  test('refuses the key of a parallel edge, but not its own', () => {
    const [edge] = read(KEYED).edges();
    expect(ag.agsetkey(edge, 'y')).toBe(-1);
    expect(ag.agsetkey(edge, 'x')).toBe(0);
  });

  test('removes the key when given null', () => {
    const [edge] = read(KEYED).edges();
    ag.agsetkey(edge, null);
    expect(ag.agnameof(edge)).toBeNull();
  });
});

test('parallel edges go in creation order', () => {
  const g = read('digraph { a -> b [key=first]; a -> b [key=second] }');
  expect(names(g.outEdges(node(g, 'a')))).toEqual(['first', 'second']);
  expect(names(g.inEdges(node(g, 'b')))).toEqual(['first', 'second']);
});

test('a key finds no edge to another head', () => {
  const g = read('digraph { a -> b [key=k]; c }');
  expect(ag.agedge(g, node(g, 'a'), node(g, 'c'), 'k')).toBeNull();
});

test('a deleted edge leaves the index of a strict graph, so it is not taken for a parallel one', () => {
  const g = read('strict digraph { a -> b }');
  const [deleted] = g.edges();
  ag.agdeledge(g, deleted);
  expect(g.state.edgeIndex.between(node(g, 'a'), node(g, 'b'))).toBeNull();
});

test('a deleted edge leaves the subgraphs at every depth', () => {
  const g = read('digraph { subgraph s { a -> b; subgraph t {} } }');
  const t = subgraph(subgraph(g, 's'), 't');
  const [edge] = g.edges();
  ag.agsubedge(t, edge, true);
  ag.agdeledge(g, edge);
  expect(ag.agnedges(t)).toBe(0);
});
