import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { type Case, editedLines, firstSubgraph, setOnEdge, setOnNode } from './edited.js';

const OFF = '// agdot-disable-next-line';
const redEdge = setOnEdge('b', 'c', 'color', 'red');
const removeEdge = (g: ag.Agraph) => g.edge('a', 'b')!.remove();
const putFirst = (name: string) => (g: ag.Agraph) => ag.agnodebefore([...g.nodes()][0], g.node(name)!);
const takeEdgeOut = (g: ag.Agraph) => ag.agdeledge(firstSubgraph(g), g.edge('b', 'a')!);

const REORDERING: Case[] = [
  ['nodes keep their comments', 'a [x=1] // A\nb [x=2] // B', putFirst('b'), 'b\na [x=1] // A\nb [x=2] // B'],
  ['edges keep their comments', 'a -> b // AB\nb -> c // BC', putFirst('c'), 'c\na -> b // AB\nb -> c // BC'],
  [
    'a new node takes no statement of an old one',
    'a [x=1] // A',
    (g) => ag.agnodebefore(g.node('a')!, g.addNode('z')),
    'z\na [x=1] // A',
  ],
  [
    'a deleted node takes its own comment along',
    'a // A\nb // B\nc // C',
    (g) => [putFirst('c')(g), g.node('a')!.remove()],
    'c\nb // B\nc // C',
  ],
  ['the edges to a set keep their order', 'a -> { b c }', putFirst('c'), 'c\na -> b\na -> c\n{ b c }'],
];

const DIRECTIVES: Case[] = [
  ['goes with a deleted node', `${OFF}\na [x=1]\nb`, (g) => g.node('a')!.remove(), 'b'],
  ['goes with a deleted edge whose nodes stay', `// note\n${OFF}\na -> b`, removeEdge, '// note\na\nb'],
  ['goes with a deleted subgraph', `${OFF}\n{\n  a [x=1]\n}`, (g) => firstSubgraph(g).remove(), 'a [x=1]'],
  [
    'goes on covering the content of a deleted subgraph',
    `${OFF}\n{ a [x=1] }`,
    (g) => firstSubgraph(g).remove(),
    `${OFF}\na [x=1]`,
  ],
  [
    'that a deleted subgraph shared with its line is above each line of its content',
    `${OFF}\nz; {\n  a [x=1]\n  b [x=1]\n} c`,
    (g) => firstSubgraph(g).remove(),
    `${OFF}\nz; a [x=1]\n${OFF}\nb [x=1] c`,
  ],
  [
    'that an interrupted subgraph shared with its line is above each piece',
    `${OFF}\nz; subgraph s {\n  a -> b\n  b -> a\n  a -> a\n}`,
    takeEdgeOut,
    `${OFF}\nz; subgraph s {\n  a -> b\n}\n${OFF}\nb -> a\n${OFF}\nsubgraph s {\n  a -> a\n}`,
  ],
  [
    'is above each piece of a chain',
    `  // note\n  ${OFF}\n  a -> b -> c -> d`,
    redEdge,
    `  // note\n  ${OFF}\n  a -> b\n  ${OFF}\n  b -> c [color=red]\n  ${OFF}\n  c -> d`,
  ],
  [
    'inside a chain holds for the later pieces',
    `a -> ${OFF}\nb -> c`,
    redEdge,
    `a -> ${OFF}\nb\n${OFF}\nb -> c [color=red]`,
  ],
  [
    'in the list of a chain is in each copy',
    `a -> b -> c [${OFF}\nx=1]`,
    setOnEdge('b', 'c', 'x', '2'),
    `a -> b [${OFF}\nx=1]\nb -> c [${OFF}\nx=2]`,
  ],
  [
    'for the formatter is before each piece on a shared line',
    'z; /* agdot-ignore */ a -> b -> c',
    redEdge,
    'z; /* agdot-ignore */ a -> b; /* agdot-ignore */ b -> c [color=red]',
  ],
  ['goes on covering a shared line', `${OFF}\na -> b -> c; z`, redEdge, `${OFF}\na -> b; b -> c [color=red]; z`],
  [
    'is above each piece of a list',
    `${OFF}\na, b, c [x=1]`,
    setOnNode('b', 'x'),
    `${OFF}\na [x=1]\n${OFF}\nb\n${OFF}\nc [x=1]`,
  ],
  [
    'stays with a reversed edge',
    `${OFF}\na -> b`,
    (g) => ag.agsetends(g.edge('a', 'b')!, g.node('b')!, g.node('a')!),
    `a\n${OFF}\nb -> a`,
  ],
  [
    'moves out of a subgraph with its edge',
    `{\na -> b\n${OFF}\nb -> a\n}`,
    takeEdgeOut,
    `{\na -> b\n}\n${OFF}\nb -> a`,
  ],
  [
    'stays with an edge that interrupts its subgraph',
    `subgraph s {\n  a -> b\n  ${OFF} x\n  b -> a ${OFF} y\n  a -> a\n}`,
    takeEdgeOut,
    `subgraph s {\n  a -> b\n}\n${OFF} x\nb -> a\nsubgraph s { ${OFF} y\n  a -> a\n}`,
  ],
  [
    'is above both halves of an interrupted subgraph',
    `${OFF}\nsubgraph s {\n  a -> b\n  b -> a\n  a -> a\n}`,
    takeEdgeOut,
    `${OFF}\nsubgraph s {\n  a -> b\n}\nb -> a\n${OFF}\nsubgraph s {\n  a -> a\n}`,
  ],
];

describe.each([
  ['after agnodebefore', REORDERING],
  ['a directive', DIRECTIVES],
])('%s', (_, cases) => {
  test.each(cases)('%s', (_name, before, change, after) => {
    expect(editedLines(before, change)).toBe(after);
  });
});

test('in a graph that is written anew, a directive is above the pieces of its statement and no other', () => {
  const source = `graph {\n  ${OFF} x\n  node []\n  a -- b -- a [key=k] ${OFF} y\n  c -- d -- e\n}`;
  const document = ag.editDot(source, { onWarning: () => {} });
  ag.agsetkey(document.graphs[0].edge('a', 'b')!, null);
  expect(document.toString()).toBe(`graph {\n  a -- b;\n  ${OFF} y\n  c -- d;\n  ${OFF} y\n  d -- e;\n}`);
});
