import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { node, read } from '../support/graphs.js';

test("agdelrec deletes a record with the manual's three arguments", () => {
  const g = read('graph { a }');
  ag.agbindrec(node(g, 'a'), 'mark', 1);
  expect(ag.agdelrec(g, node(g, 'a'), 'mark')).toBe(0);
  expect(ag.aggetrec(node(g, 'a'), 'mark')).toBeNull();
});

test('agdelrec refuses an object of another graph than the one that it is given', () => {
  expect(() => ag.agdelrec(read('graph {}'), node(read('graph { a }'), 'a'), 'mark')).toThrow('another root graph');
});

test.each([
  [1, 0, 1],
  [0, 1, 2],
  [1, 1, 3],
])('agdegree(n, %i, %i), as the manual has it, is %i', (countIn, countOut, degree) => {
  expect(ag.agdegree(node(read('digraph { a -> b -> { c d } }'), 'b'), countIn, countOut)).toBe(degree);
});

const wrong = (value: unknown) => value as never;

test.each<[string, (g: ag.Agraph, a: ag.Agnode) => unknown, string]>([
  ['agdelrec(g, a)', (g, a) => ag.agdelrec(g, wrong(a)), "a record's name must be a string"],
  ['aggetrec(g, a, name)', (g, a) => ag.aggetrec(g, wrong(a), wrong('mark')), "a record's name must be a string"],
  ['agbindrec(g, a, 0)', (g, a) => ag.agbindrec(g, wrong(a), 0), "a record's name must be a string"],
  ['agidnode(g, name)', (g) => ag.agidnode(g, wrong('a')), 'an ID must be a number'],
  ['agidedge(g, a, a, null)', (g, a) => ag.agidedge(g, a, a, wrong(null)), 'an ID must be a number'],
  ['agidsubg(g, name)', (g) => ag.agidsubg(g, wrong('s')), 'an ID must be a number'],
])('%s throws rather than find nothing', (_, call, message) => {
  const g = read('graph { a }');
  expect(() => call(g, node(g, 'a'))).toThrow(message);
});

test.each<[string, (g: ag.Agraph, a: ag.Agnode) => unknown, string]>([
  ['a missing node', (g) => ag.agnameof(node(g, 'missing')), 'expected a graph, node or edge, not null'],
  ['a name for a node', (g) => ag.agfstout(g, wrong('a')), 'expected a node, not string'],
  ['a node for a graph', (_, a) => ag.agnnodes(wrong(a)), "expected a graph, not node 'a'"],
  ['a subgraph for an edge', (g) => ag.agtail(wrong(ag.agfstsubg(g))), "expected an edge, not subgraph 's'"],
  ['an edge for a node', (g, a) => ag.agfstin(g, wrong(ag.agfstout(g, a))), "expected a node, not edge 'a' -- 'b'"],
  ['all graphs for one', (g) => ag.agnnodes(wrong([g])), 'write const [graph] ='],
  ['a node of another graph', (_, a) => ag.agfstout(read('graph {}'), a), "node 'a' belongs to another root graph"],
  ['an unknown kind', (g) => ag.agattr(g, 7, 'x'), 'the kind must be AGRAPH, AGNODE or AGEDGE, not 7'],
  [
    'a number for a value',
    (_, a) => ag.agset(a, 'x', wrong(1)),
    'a value must be a string or an HTML string, not number',
  ],
  [
    'null for a new name',
    (_, a) => ag.agrelabel_node(a, wrong(null)),
    'a name must be a string or an HTML string, not null',
  ],
  ['a name for a symbol', (_, a) => ag.agxget(a, wrong('x')), 'expected an attribute symbol'],
  ['a negative size', (g) => ag.agalloc(g, -1), 'a size must be a whole number, 0 or more, not -1'],
  ['no kind of graph', () => ag.agopen('g', wrong(null)), 'agopen needs a kind'],
  ['no channel', () => ag.agread(wrong(undefined)), 'expected a channel, not undefined'],
])('%s is refused with the reason', (_, call, message) => {
  const g = read('graph { a -- b; subgraph s {} }');
  expect(() => call(g, node(g, 'a'))).toThrow(message);
});

test('a deleted node may not be used', () => {
  const g = read('graph { a }');
  const a = node(g, 'a');
  ag.agdelnode(g, a);
  expect(() => ag.agget(a, 'x')).toThrow("node 'a' has been deleted");
});

test('a closed graph and its nodes may not be used', () => {
  const g = read('graph g { a }');
  const a = node(g, 'a');
  ag.agclose(g);
  expect(() => ag.agnnodes(g)).toThrow("graph 'g' has been closed");
  expect(() => ag.agnameof(a)).toThrow("node 'a' is in a closed graph");
});
