import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { ends, names, node, read, subgraph, walk } from '../support/graphs.js';

const NESTED = 'graph { subgraph s { subgraph inner { a -- b } } subgraph t {} }';

test('agfstsubg and agnxtsubg go through the direct subgraphs in creation order', () => {
  expect(names(walk(ag.agfstsubg(read(NESTED)), ag.agnxtsubg))).toEqual(['s', 't']);
});

test('a root has no parent and no sibling', () => {
  const g = read(NESTED);
  expect(ag.agparent(g)).toBeNull();
  expect(ag.agnxtsubg(g)).toBeNull();
});

test('a subgraph is found by name in its parent alone', () => {
  const g = read(NESTED);
  const s = subgraph(g, 's');
  expect(ag.agsubg(g, 'inner')).toBeNull();
  expect(ag.agparent(subgraph(s, 'inner'))).toBe(s);
});

test('each anonymous subgraph is a new one, which only its ID finds', () => {
  const g = read('graph { {} }');
  const second = ag.agsubg(g, null, true);
  expect(ag.agnsubg(g)).toBe(2);
  expect(ag.agsubg(g, null)).toBeNull();
  expect(ag.agidsubg(g, ag.AGID(second))).toBe(second);
});

test('agdelsubg deletes a subgraph and those under it, and leaves their members', () => {
  const g = read(NESTED);
  const inner = subgraph(subgraph(g, 's'), 'inner');
  expect(ag.agdelsubg(g, subgraph(g, 's'))).toBe(0);
  expect(names(g.subgraphs())).toEqual(['t']);
  expect(ag.agsubg(g, 's')).toBeNull();
  expect(() => ag.agnnodes(inner)).toThrow("subgraph 'inner' has been closed");
  expect(ends(g.edges())).toEqual(['a>b']);
});

test.each([ag.agdelsubg, ag.agdelete])('$name refuses a subgraph that is not a direct one', (remove) => {
  const g = read(NESTED);
  const s = subgraph(g, 's');
  expect(remove(g, subgraph(s, 'inner'))).toBe(-1);
  expect(ag.agnsubg(s)).toBe(1);
});

test('deleting a node from a subgraph reaches those under it, and no others', () => {
  const g = read('graph { subgraph s { subgraph inner { a -- b } } subgraph t { a } }');
  const s = subgraph(g, 's');
  ag.agdelnode(s, node(g, 'a'));
  expect(names(subgraph(s, 'inner').nodes())).toEqual(['b']);
  expect(ag.agnedges(s)).toBe(0);
  expect(names(subgraph(g, 't').nodes())).toEqual(['a']);
  expect(ag.agnedges(g)).toBe(1);
});

test('members that join a subgraph after a deletion leave it when they are deleted', () => {
  const g = read('graph { subgraph s { first } a -- b }');
  const s = subgraph(g, 's');
  const [edge] = g.edges();
  ag.agdelnode(g, node(g, 'first'));
  ag.agsubedge(s, edge, true);
  ag.agdelnode(g, node(g, 'a'));
  expect(names(s.nodes())).toEqual(['b']);
  expect(ag.agnedges(s)).toBe(0);
});

test('an edge moves after a subgraph that held it has been closed', () => {
  const g = read('graph { subgraph s { subgraph inner { a -- b } } c; d }');
  const s = subgraph(g, 's');
  const [edge] = g.edges();
  ag.agdelnode(g, node(g, 'd'));
  ag.agclose(subgraph(s, 'inner'));
  ag.agdeledge(s, edge);
  ag.agsetends(edge, node(g, 'a'), node(g, 'c'));
  expect(names(s.nodes())).toEqual(['a', 'b']);
});
