import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { type Case, editedLines, firstSubgraph } from './edited.js';

const removeEdge = (tail: string, head: string) => (g: ag.Agraph) => g.edge(tail, head)!.remove();
const removeNode = (name: string) => (g: ag.Agraph) => g.node(name)!.remove();
const rename = (g: ag.Agraph, from: string, to: string) => ag.agrelabel_node(g.node(from)!, to);
const move = (tail: string, head: string) => (g: ag.Agraph) =>
  ag.agsetends([...g.edges()][0], g.node(tail)!, g.node(head)!);
const edgeLeaves = (tail: string, head: string) => (g: ag.Agraph) =>
  ag.agdeledge(firstSubgraph(g), g.edge(tail, head)!);
const edgeJoins = (g: ag.Agraph) => ag.agsubedge(firstSubgraph(g), g.edge('a', 'b')!, true);

const DELETING: Case[] = [
  [
    'a statement goes with its line and trailing comment',
    'a; b\n// above\na -> b; // x\nc',
    removeEdge('a', 'b'),
    'a; b\n// above\nc',
  ],
  ['a statement leaves the others on its line', 'a; b; a -> b; c // x', removeEdge('a', 'b'), 'a; b; c // x'],
  ['a line goes when all its statements do', 'b\na; a -> b // x\nc', removeNode('a'), 'b\nc'],
  ['the ends of an edge live on', 'a -> b', removeEdge('a', 'b'), 'a\nb'],
  ['an end that comes next anyway is not named', 'a -> b\nb -> c', removeEdge('a', 'b'), 'a\nb -> c'],
  ['an end keeps its defaults', 'a\na -> b\nnode [x=1]\nb', removeEdge('a', 'b'), 'a\nb\nnode [x=1]\nb'],
  ['an end stays in its subgraph', 'a; b\n{ a -> b }', removeEdge('a', 'b'), 'a; b\n{ a; b }'],
  ['a chain is cut', 'a -> b -> c -> d [x=1]', removeEdge('b', 'c'), 'a -> b [x=1]\nc -> d [x=1]'],
  ['a node goes from a list', 'a, b, c [x=1]', removeNode('b'), 'a, c [x=1]'],
  ['a node goes from a product', 'a -> { b c d }', removeNode('c'), 'a -> { b d }'],
  ['words do not run together', 'a{}b', (g) => firstSubgraph(g).remove(), 'a b'],
  [
    'a subgraph leaves its content, with the defaults that it gave',
    'subgraph s {\n  label=x\n  node [y=1]\n  a [label="one\n  two"] // x\n  a -> a\n}',
    (g) => firstSubgraph(g).remove(),
    'a [label="one\n  two", y=1] // x\na -> a',
  ],
  ['a subgraph that only groups goes whole', 'a -> b\n{ rank=same; a; b }', (g) => firstSubgraph(g).remove(), 'a -> b'],
];

const CHANGING: Case[] = [
  [
    'each mention of a node is renamed',
    'a [label=a]\n"a":p -> { a }',
    (g) => rename(g, 'a', 'z'),
    'z [label=a]\n"z":p -> { z }',
  ],
  ['two nodes swap names', 'a -> b', (g) => [rename(g, 'a', 't'), rename(g, 'b', 'a'), rename(g, 't', 'b')], 'b -> a'],
  [
    'a node takes the name of a deleted one',
    'a\nb [x=1]',
    (g) => [g.node('a')!.remove(), rename(g, 'b', 'a')],
    'a [x=1]',
  ],
  ['a key is added', 'a -> b', (g) => ag.agsetkey(g.edge('a', 'b')!, 'k'), 'a -> b [key=k]'],
  ['a key is removed', 'a -> b [key=k]', (g) => ag.agsetkey(g.edge('a', 'b')!, null), 'a -> b'],
  ['an end is replaced', 'a; b; c\na  ->  b [x=1] // x', move('a', 'c'), 'a; b; c\na  ->  c [x=1] // x'],
  ['a reversed edge keeps the order of the nodes', 'a -> b', move('b', 'a'), 'a\nb -> a'],
  ['a later end keeps the order of the nodes', 'a -> a\nb -> c', move('a', 'c'), 'a\nb\na -> c\nb -> c'],
];

const ADDING: Case[] = [
  [
    'an edge follows the last edge',
    '\ta -> b; // x\n\tx=1;',
    (g) => g.addEdge('b', 'c'),
    '\ta -> b; // x\n\tb -> c;\n\tx=1;',
  ],
  ['a node follows the last node', 'a\nb\na -> b', (g) => g.addNode('c'), 'a\nb\nc\na -> b'],
  ['a node comes after all that are created', 'a\na -> b', (g) => g.addNode('c'), 'a\na -> b\nc'],
  [
    'the habits of the file are kept',
    '"a"->"b"[ color = "red" ]',
    (g) => g.addEdge('b', 'c', { color: 'blue' }),
    '"a"->"b"[ color = "red" ]\n"b"->"c"[ color = "blue" ]',
  ],
  ['an anonymous node gets a generated name', 'a', (g) => ag.agnode(g, null, true), 'a\n"%2"'],
  [
    'a cluster is written as one block',
    '    a;',
    (g) => g.addCluster('c', { label: 'C' }).addEdge('a', 'b'),
    '    a;\n    subgraph cluster_c {\n        label=C;\n        a -> b;\n    }',
  ],
];

const MEMBERSHIP: Case[] = [
  ['a node joins a block', 'a\n{ b c }', (g) => firstSubgraph(g).addNode('a'), 'a\n{ b c a }'],
  [
    'a subgraph is opened again for a later node',
    '  subgraph s { a }\n  b',
    (g) => firstSubgraph(g).addNode('c'),
    '  subgraph s { a }\n  b\n  subgraph s {\n    c\n  }',
  ],
  [
    'a node that joins the end of an edge gets no edge',
    'c\na -> { b }',
    (g) => firstSubgraph(g).addNode('c'),
    'c\na -> b\n{ b c }',
  ],
  [
    'a node that leaves the end of an edge keeps the edge',
    'a -> { b c }',
    (g) => ag.agdelnode(firstSubgraph(g), g.node('b')!),
    'a -> b\na -> c\n{ c }',
  ],
  [
    'a node takes its statement out',
    'subgraph s {\na [x=1] // x\nb\n}',
    (g) => ag.agdelnode(firstSubgraph(g), g.node('a')!),
    'a [x=1] // x\nsubgraph s {\nb\n}',
  ],
  ['the last edge leaves at the bottom', '{\na -> b\nb -> a\n}', edgeLeaves('b', 'a'), '{\na -> b\n}\nb -> a'],
  [
    'an edge in the middle interrupts its subgraph',
    'subgraph s {\n  a -> b\n  b -> a\n  a -> a\n}',
    edgeLeaves('b', 'a'),
    'subgraph s {\n  a -> b\n}\nb -> a\nsubgraph s {\n  a -> a\n}',
  ],
  [
    'a few nodes are named early for an anonymous subgraph',
    '{ a }\nb -> c',
    (g) => firstSubgraph(g).addNode('c'),
    'a\nb\n{ a c }\nb -> c',
  ],
  [
    'an anonymous subgraph gets a generated name where a later node must not get its defaults',
    '{ node [x=1]; a }\nb',
    (g) => firstSubgraph(g).addNode('b'),
    'subgraph "%1" { node [x=1]; a }\nb\nsubgraph "%1" {\nb\n}',
  ],
  ['an edge joins where it stands', 'subgraph s { c }\na -> b', edgeJoins, 'subgraph s { c }\nsubgraph s { a -> b }'],
  [
    'an edge with a key is mentioned again',
    'a -> b [key=k]\n{ c }',
    edgeJoins,
    'a -> b [key=k]\n{ c; a -> b [key=k] }',
  ],
  [
    'an edge gets a generated name for a key',
    'a -> b\n{ c }',
    edgeJoins,
    'a -> b [key="%1"]\n{ c; a -> b [key="%1"] }',
  ],
];

describe.each([
  ['deleting', DELETING],
  ['names, keys and ends', CHANGING],
  ['adding', ADDING],
  ['membership', MEMBERSHIP],
])('%s', (_, cases) => {
  test.each(cases)('%s', (_name, before, change, after) => {
    expect(editedLines(before, change)).toBe(after);
  });
});

describe('nodes that join a cluster above them', () => {
  const join =
    (...names: string[]) =>
    (g: ag.Agraph) =>
      names.map((name) => firstSubgraph(g).addNode(name));
  const CLUSTER = 'subgraph cluster_a {\n  a\n}';

  test('are named in its block if they come next anyway', () => {
    expect(editedLines(`${CLUSTER}\na -> b -> c -> d`, join('b', 'c'))).toBe(
      'subgraph cluster_a {\n  a\n  b\n  c\n}\na -> b -> c -> d',
    );
  });

  test.each([
    ['another node comes first', 'a -> c -> b'],
    ['they would get other defaults', 'node [shape=box]\na -> b'],
  ])('open it again if %s', (_why, rest) => {
    expect(editedLines(`${CLUSTER}\n${rest}`, join('b'))).toContain(`${CLUSTER}\n${rest}\nsubgraph cluster_a {`);
  });
});

test("a node's first attributes go below the edges, not among them", () => {
  const colour = (g: ag.Agraph) => ['a', 'c'].map((name) => g.node(name)!.set({ color: 'red' }));
  expect(editedLines('a -> b\nb -> c\nc -> d', colour)).toBe('a -> b\nb -> c\nc -> d\na [color=red]\nc [color=red]');
});

test('a new rank takes one line', () => {
  const rank = (g: ag.Agraph) => {
    const subgraph = g.addSubgraph({ rank: 'same' });
    for (const name of ['a', 'b']) subgraph.addNode(name);
  };
  expect(editedLines('a -> b', rank)).toBe('a -> b\n{ rank=same; a; b }');
});
