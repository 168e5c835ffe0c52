import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { type Case, editedLines, setOnEdge, setOnNode } from './edited.js';

const red = setOnNode('a', 'color', 'red');
const noColor = setOnNode('a', 'color');
const redEdge = (tail: string, head: string) => setOnEdge(tail, head, 'color', 'red');

const NODES: Case[] = [
  ['a value is replaced where it stands', 'a [color = blue] // x', red, 'a [color = red] // x'],
  ['a replaced value keeps its quotes', 'a [color="blue"]', red, 'a [color="red"]'],
  ['the value that counts is the one replaced', 'a [color=x]\na [color=y]', red, 'a [color=x]\na [color=red]'],
  ['an attribute is added with the separator of its list', 'a [x=1; y=2]', red, 'a [x=1; y=2; color=red]'],
  ['a bare node gets a list', 'a;', red, 'a [color=red];'],
  ['a list with an attribute on each line gets a line', 'a [\n  x=1 // x\n]', red, 'a [\n  x=1, // x\n  color=red\n]'],
  ['a trailing comma is copied', 'a [\n  x=1,\n]', red, 'a [\n  x=1,\n  color=red,\n]'],
  ['a bracket after the last attribute stays after it', 'a [x=1\n   y=2]', red, 'a [x=1\n   y=2\n   color=red]'],
  ['a node without a statement gets one', 'a -> b\nb -> c', red, 'a -> b\nb -> c\na [color=red]'],
  ['a new statement goes beside its like', 'a -> b\nb [x=1]\nb -> c', red, 'a -> b\nb [x=1]\na [color=red]\nb -> c'],
  ['a list of names stays one', 'b -> { a c }', red, 'b -> { a c }\na [color=red]'],
  ['a shared list is overridden', 'a, b [color=blue]', red, 'a, b [color=blue]\na [color=red]'],
  ['a default is overridden', 'node [color=blue]\na\nb', red, 'node [color=blue]\na [color=red]\nb'],
  ['the last attribute takes its list along', 'a [color=red];', noColor, 'a;'],
  ['a first attribute goes with its comma', 'a [color=red, x=1]', noColor, 'a [x=1]'],
  ['a last attribute goes with the comma before it', 'a [x=1, color=red]', noColor, 'a [x=1]'],
  ['an attribute goes with its line', 'a [\n  x=1,\n  color=red\n]', noColor, 'a [\n  x=1\n]'],
  [
    'the comment of an attribute stays on its line',
    'a [\n  x=1\n  color=red // c\n]',
    noColor,
    'a [\n  x=1\n  // c\n]',
  ],
  ['unsetting splits a shared list', 'a, b [color=red]', noColor, 'a\nb [color=red]'],
];

const EDGES: Case[] = [
  ['an attribute goes in its list', 'a -> b [x=1]', redEdge('a', 'b'), 'a -> b [x=1, color=red]'],
  [
    'a chain is split only around the edge',
    'a -> b -> c -> d -> e; // x',
    redEdge('c', 'd'),
    'a -> b -> c;\nc -> d [color=red];\nd -> e; // x',
  ],
  [
    'a list that changes for all its edges stays whole',
    'a -> b -> c',
    (g) => [...g.edges()].forEach((edge) => edge.set({ color: 'red' })),
    'a -> b -> c [color=red]',
  ],
  ['a product keeps its subgraph', 'a -> { b c }', redEdge('a', 'b'), 'a -> b [color=red]\na -> c\n{ b c }'],
  [
    'a large product is split into lists',
    'a, b, c -> d, e, f',
    redEdge('c', 'd'),
    'a\nb\nc\na, b -> d, e, f\nc -> d [color=red]\nc -> e, f',
  ],
  [
    'a comment in a split list is not repeated',
    'a -> b -> c [/*c*/x=1]',
    redEdge('b', 'c'),
    'a -> b [/*c*/x=1]\nb -> c [x=1, color=red]',
  ],
  ['a port is replaced where it stands', 'a:p -> b', setOnEdge('a', 'b', 'tailport', 'q:n'), 'a:q:n -> b'],
  ['a port is removed', 'a -> b:p', setOnEdge('a', 'b', 'headport'), 'a -> b'],
  [
    'the mention that set a value gets the new one',
    'a -> b [key=k]\na -> b [key=k, color=blue]',
    redEdge('a', 'b'),
    'a -> b [key=k]\na -> b [key=k, color=red]',
  ],
];

const SCOPES: Case[] = [
  ['a graph attribute is replaced', 'rankdir=LR\na', (g) => g.set({ rankdir: 'TB' }), 'rankdir=TB\na'],
  ['a new graph attribute goes to the top', 'a', (g) => g.set({ rankdir: 'TB' }), 'rankdir=TB\na'],
  ['a graph list takes a new attribute', 'graph [x=1]\na', (g) => g.set('y', 2), 'graph [x=1, y=2]\na'],
  ['a graph attribute is removed', 'x=1 // x\na', (g) => g.set('x', undefined), 'a'],
  ['no subgraph inherits a new attribute', '{ a }', (g) => g.set({ label: 'x' }), '{ a }\nlabel=x'],
  [
    'a value that is set on the subgraphs too is replaced for all',
    'x=1\n{ a }',
    (g) => [g, ...g.subgraphs()].forEach((graph) => graph.set('x', 2)),
    'x=2\n{ a }',
  ],
  [
    'a new attribute is quoted like its namesakes',
    'a [label="A", x=y, z=y]',
    (g) => g.set({ label: 'G' }),
    'label="G"\na [label="A", x=y, z=y]',
  ],
  ['a default for all goes to the top', 'a', (g) => ag.agattr(g, ag.AGNODE, 'shape', 'box'), 'node [shape=box]\na'],
  [
    'a default for later nodes goes before them',
    'node [shape=oval]\na',
    (g) => {
      g.setDefaults('node', { shape: 'box' });
      g.addNode('b');
    },
    'node [shape=oval]\na\nnode [shape=box]\nb',
  ],
  [
    'a deleted attribute goes everywhere',
    'node [x=1]\nedge [x=1]\na [x=2, y=1]',
    (g) => ag.agdelattr(g, ag.AGNODE, 'x'),
    'edge [x=1]\na [y=1]',
  ],
];

describe.each([
  ['on a node', NODES],
  ['on an edge', EDGES],
  ['on a graph', SCOPES],
])('%s', (_, cases) => {
  test.each(cases)('%s', (_name, before, change, after) => {
    expect(editedLines(before, change)).toBe(after);
  });
});
