import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { ends, names, node, read, subgraph, walk } from '../support/graphs.js';

test('agfstnode and agnxtnode go forwards in creation order', () => {
  const g = read('graph { c a b }');
  expect(names(walk(ag.agfstnode(g), (n) => ag.agnxtnode(g, n)))).toEqual(['c', 'a', 'b']);
});

test('aglstnode and agprvnode go backwards', () => {
  const g = read('graph { c a b }');
  expect(names(walk(ag.aglstnode(g), (n) => ag.agprvnode(g, n)))).toEqual(['b', 'a', 'c']);
});

test('an empty graph has no first and no last node', () => {
  expect(ag.agfstnode(read('graph {}'))).toBeNull();
  expect(ag.aglstnode(read('graph {}'))).toBeNull();
});

test('a subgraph does not find, step from or delete a node that it lacks', () => {
  const g = read('graph { a b c; subgraph s { a c } }');
  const s = subgraph(g, 's');
  const b = node(g, 'b');
  expect(ag.agnode(s, 'b')).toBeNull();
  expect(ag.agsubnode(s, b)).toBeNull();
  expect(ag.agnxtnode(s, b)).toBeNull();
  expect(ag.agprvnode(s, b)).toBeNull();
  expect(ag.agdelnode(s, b)).toBe(-1);
});

test('agsubnode adds a node to a subgraph and those above it, in creation order', () => {
  const g = read('graph { a; subgraph s { subgraph t { b } } }');
  const s = subgraph(g, 's');
  ag.agsubnode(subgraph(s, 't'), node(g, 'a'), true);
  expect(names(s.nodes())).toEqual(['a', 'b']);
});

test('an iterator survives deleting what it gave', () => {
  const g = read('graph { a -- b -- c -- d }');
  const kept = node(g, 'c');
  for (const n of g.nodes()) if (n !== kept) ag.agdelnode(g, n);
  expect(names(g.nodes())).toEqual(['c']);
  expect(ag.agnedges(g)).toBe(0);
});

test('a loop counts twice in agdegree, and once in agcountuniqedges', () => {
  const g = read('digraph { a -> b; b -> b; b -> b; b -> c }');
  const b = node(g, 'b');
  expect(ag.agdegree(g, b)).toBe(6);
  expect(ag.agcountuniqedges(g, b)).toBe(4);
  expect(ag.agcountuniqedges(g, b, true, false)).toBe(3);
});

test('an anonymous node is named after its ID, and found by that ID', () => {
  const g = read('graph { a }');
  const anonymous = ag.agnode(g, null, true);
  expect(ag.agnameof(anonymous)).toBe('%2');
  expect(ag.agnode(g, null)).toBeNull();
  expect(ag.agidnode(g, 2)).toBe(anonymous);
});

test('without an ID discipline, no caller may choose an ID', () => {
  const g = read('graph { a }');
  expect(ag.agidnode(g, 0, true)).toBeNull();
  expect(ag.agidsubg(g, 9, true)).toBeNull();
  expect(ag.agidedge(g, node(g, 'a'), node(g, 'a'), 9, true)).toBeNull();
});

test('a renamed node keeps its edges, and only the new name finds it', () => {
  const g = read('graph { a -- b }');
  const a = node(g, 'a');
  expect(ag.agrelabel_node(a, 'z')).toBe(0);
  expect(ends(g.edges())).toEqual(['z>b']);
  expect(ag.agnode(g, 'z')).toBe(a);
  expect(ag.agnode(g, 'a')).toBeNull();
});

test('a node may not take the name of another', () => {
  expect(ag.agrelabel_node(node(read('graph { a b }'), 'a'), 'b')).toBe(-1);
});
