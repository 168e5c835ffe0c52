import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { type Case, editedLines, firstSubgraph, setOnEdge } from './edited.js';

const addEdge = (tail: string, head: string, attributes?: ag.EdgeAttributes) => (g: ag.Agraph) =>
  g.addEdge(tail, head, attributes);
const addToCluster = (name: string) => (g: ag.Agraph) => firstSubgraph(g).addNode(name);
const removeEdge = (tail: string, head: string) => (g: ag.Agraph) => g.edge(tail, head)!.remove();
const cluster = (name: string, ...lines: string[]) =>
  `subgraph cluster_${name} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
const INVISIBLE = 'edge [style=invis]\nk -> l';

const NODES: Case[] = [
  ['a name continues a list', '{ rank=same; a, b; }', addToCluster('c'), '{ rank=same; a, b, c; }'],
  ['but not one with values', cluster('a', 'a, b [x=1]'), addToCluster('c'), cluster('a', 'a, b [x=1]', 'c')],
  [
    'agnodebefore is honoured',
    'a -> b\na -> c',
    (g) => ag.agnodebefore(g.node('a')!, g.node('c')!),
    'c\na -> b\na -> c',
  ],
  [
    'a new member goes inside its cluster',
    `${cluster('a', 'a')}\nb`,
    addToCluster('c'),
    `${cluster('a', 'a', 'c')}\nb`,
  ],
  [
    'it takes the defaults that hold there',
    `node [color=red]\n${cluster('a', 'label=A')}\nnode [color=blue]\nb`,
    addToCluster('c'),
    `node [color=red]\n${cluster('a', 'label=A', 'c')}\nnode [color=blue]\nb`,
  ],
  [
    'it goes among most of the others',
    'a\nb\nnode [shape=plain]\nlegend',
    (g) => g.addNode('c'),
    'a\nb\nc\nnode [shape=plain]\nlegend',
  ],
  [
    'it goes below a new default',
    'a\nb',
    (g) => g.setDefaults('node', { shape: 'box' }).addNode('c'),
    'a\nb\nnode [shape=box]\nc',
  ],
  [
    'a new node that joins a cluster later looks like its members',
    `${cluster('a', 'node [shape=box]', 'a')}\na -> b`,
    (g) => [g.addEdge('b', 'c'), addToCluster('c')(g)],
    `${cluster('a', 'node [shape=box]', 'a', 'c')}\na -> b\nb -> c`,
  ],
  [
    'a later node is named in the cluster',
    `${cluster('a', 'a')}\nb -> c`,
    addToCluster('c'),
    `${cluster('a', 'a', 'c')}\nb -> c`,
  ],
  [
    'a later node is named above the defaults that it must not get',
    `${cluster('a', 'node [label=""]', 'a')}\nb -> c`,
    addToCluster('c'),
    `${cluster('a', 'c', 'node [label=""]', 'a')}\nb -> c`,
  ],
  [
    'or above the cluster, if it inherits those',
    `subgraph s {\n  node [label=""]\n  { a }\n}\nb -> c`,
    (g) => firstSubgraph(firstSubgraph(g)).addNode('c'),
    `c\nsubgraph s {\n  node [label=""]\n  { a c }\n}\nb -> c`,
  ],
  [
    'a comment that is only about a node moves with it',
    `${cluster('a', 'b', '// A', 'a [x=1]')}\n${cluster('z', 'z')}`,
    (g) => [g.subgraph('a')!.removeNode('a'), g.subgraph('z')!.addNode('a')],
    `${cluster('a', 'b')}\n${cluster('z', 'z', '// A', 'a [x=1]')}`,
  ],
  [
    'a node takes its statement to another cluster',
    `${cluster('a', '// All', 'a [x=1] // A', 'b')}\n${cluster('z', 'z')}`,
    (g) => [g.subgraph('a')!.removeNode('a'), g.subgraph('z')!.addNode('a')],
    `${cluster('a', '// All', 'b')}\n${cluster('z', 'z', 'a [x=1] // A')}`,
  ],
  [
    'a rank gets only the name',
    '{ rank=same; a }\nb',
    (g) => firstSubgraph(g).addNode('c', { color: 'red' }),
    '{ rank=same; a; c }\nc [color=red]\nb',
  ],
  [
    'a node is declared where the others are',
    'a\nb\na -> b',
    (g) => g.addEdge('b', g.addNode('c')),
    'a\nb\nc\na -> b\nb -> c',
  ],
];

const EDGES: Case[] = [
  [
    'an edge stays above the transparent ones',
    'a -> b\nedge [color=transparent]\nb -> k',
    addEdge('b', 'c'),
    'a -> b\nb -> c\nedge [color=transparent]\nb -> k',
  ],
  ['an edge follows those of its tail', 'a -> b\nb -> c\nc -> d', addEdge('a', 'd'), 'a -> b\na -> d\nb -> c\nc -> d'],
  ['or else those of its head', 'a -> z\nb -> y', addEdge('c', 'z'), 'a -> z\nc -> z\nb -> y'],
  ['a set counts as one of those', 'a -> { b c }\nx -> y', addEdge('c', 'd'), 'a -> { b c }\nc -> d\nx -> y'],
  [
    'new edges stay together',
    'a -> b\nx -> y',
    (g) => [g.addEdge('b', 'c'), g.addEdge('c', 'd')],
    'a -> b\nb -> c\nc -> d\nx -> y',
  ],
  ['it stays above the invisible edges', `a -> b\n${INVISIBLE}`, addEdge('k', 'm'), `a -> b\nk -> m\n${INVISIBLE}`],
  [
    'an invisible one goes among them',
    `a -> b\n${INVISIBLE}`,
    addEdge('k', 'm', { style: 'invis' }),
    `a -> b\n${INVISIBLE}\nk -> m`,
  ],
  [
    'a new default does not make it invisible',
    `a -> b\n${INVISIBLE}`,
    (g) => g.setDefaults('edge', { color: 'red' }).addEdge('b', 'c'),
    `a -> b\nb -> c [color=red]\n${INVISIBLE}\nedge [color=red]`,
  ],
  [
    'its new end looks like the old one',
    'node [color=red]\na -> b\nnode [color=blue]\nx -> y',
    addEdge('b', 'c'),
    'node [color=red]\na -> b\nb -> c\nnode [color=blue]\nx -> y',
  ],
  [
    'it does not create a node with other defaults',
    'a -> b\nnode [color=blue]\nx',
    addEdge('a', 'x'),
    'a -> b\nnode [color=blue]\nx\na -> x',
  ],
  [
    'it goes into a cluster that has both its ends and their edges',
    `${cluster('a', 'a -> b -> c')}\nx -> y`,
    addEdge('a', 'c'),
    `${cluster('a', 'a -> b -> c', 'a -> c')}\nx -> y`,
  ],
  [
    'it stays outside a cluster that lacks an end',
    `${cluster('a', 'a -> b')}\nx -> y`,
    addEdge('a', 'n'),
    `${cluster('a', 'a -> b')}\nx -> y\na -> n`,
  ],
  [
    'a parallel edge in an earlier cluster is not taken for the old one',
    `${cluster('a', 'a; b')}\na -> b // old`,
    (g) => [firstSubgraph(g).addEdge('a', 'b'), g.edge('a', 'b')!.set({ color: 'red' })],
    `${cluster('a', 'a; b', 'a -> b')}\na -> b [color=red] // old`,
  ],
  [
    'an edge that joins a subgraph moves into it',
    `${cluster('a', 'a')}\na -> b // x`,
    (g) => ag.agsubedge(firstSubgraph(g), g.edge('a', 'b')!, true),
    `${cluster('a', 'a', 'a -> b // x')}`,
  ],
  [
    'an edge that leaves does not interrupt its subgraph',
    cluster('a', 'a -> b', 'b -> a', 'a -> a'),
    (g) => ag.agdeledge(firstSubgraph(g), g.edge('b', 'a')!),
    `${cluster('a', 'a -> b', 'a -> a')}\nb -> a`,
  ],
];

const HABITS: Case[] = [
  [
    "a graph's attribute is spaced like the others, not like a list",
    'rankdir = LR\na [x=1, y=2]',
    (g) => g.set({ pad: 1 }),
    'rankdir = LR\npad = 1\na [x=1, y=2]',
  ],
  [
    'an edge cancels an invisible style that it cannot stay above',
    'edge [style=invis]\nnode [shape=box]\na -> b',
    addEdge('b', 'c'),
    'edge [style=invis]\nnode [shape=box]\na -> b\nb -> c [style=""]',
  ],
  [
    'an edge that cancels a default goes above it',
    'x -> y\nedge [color=red]\na -> b',
    addEdge('a', 'c', { color: '' }),
    'x -> y\na -> c\nedge [color=red]\na -> b',
  ],
  [
    'an edge between clusters follows them',
    `x -> y\n${cluster('a', 'a')}\n${cluster('b', 'b')}`,
    addEdge('a', 'b'),
    `x -> y\n${cluster('a', 'a')}\n${cluster('b', 'b')}\na -> b`,
  ],
  [
    'no edge creates a node above the defaults that its statement counts on',
    'a -> b\nnode [style=dashed]\nz',
    (g) => g.addEdge('a', g.addNode('c', { style: 'dashed' })),
    'a -> b\nnode [style=dashed]\nz\nc\na -> c',
  ],
  [
    'a member goes below the defaults that give it its values',
    'a\nb\nnode [style=dashed]\nz',
    (g) => g.addNode('c', { style: 'dashed' }),
    'a\nb\nnode [style=dashed]\nz\nc',
  ],
  [
    'a node is declared beside its edge where the others are',
    'a [x=1]\nr -> a\nb [x=1]\na -> b\nc [x=1]\nb -> c',
    (g) => g.addEdge('r', g.addNode('n', { color: 'red' })),
    'a [x=1]\nr -> a\nn [color=red]\nr -> n\nb [x=1]\na -> b\nc [x=1]\nb -> c',
  ],
  [
    'a first statement joins the declarations above the edges',
    'a [x=1]\na -> b',
    (g) => g.edge('a', 'b')!.setEnds({ tail: 'c' }).tail.set('x', 2),
    'a [x=1]\nc [x=2]\nc -> b',
  ],
  ['a port follows its node', 'a -> b', addEdge('a', 'c', { tailport: 'p:e' }), 'a -> b\na:p:e -> c'],
  ['so does that of an old edge', 'a -> b', setOnEdge('a', 'b', 'headport', 'n'), 'a -> b:n'],
  [
    'unless the author has ports in lists',
    'a -> b [tailport=n]',
    addEdge('a', 'c', { tailport: 'e' }),
    'a -> b [tailport=n]\na -> c [tailport=e]',
  ],
  [
    'edges from one tail share a set below another',
    'a -> {b, c}',
    (g) => ['y', 'z'].map((head) => g.addEdge('x', head, { color: 'red' })),
    'a -> {b, c}\nx -> {y, z} [color=red]',
  ],
  [
    'a node is put into a chain',
    'a -> b -> c [x=1]',
    (g) => [removeEdge('a', 'b')(g), g.addEdge('a', 'n').set('x', 1), g.addEdge('n', 'b').set('x', 1)],
    'a -> n -> b -> c [x=1]',
  ],
  [
    'also by moving an end',
    'a -> b -> c',
    (g) => [g.edge('b', 'c')!.setEnds({ head: 'n' }), g.addEdge('n', 'c')],
    'a -> b -> n -> c',
  ],
  ['a paragraph takes its blank line along', 'a\n\nb\nb -> a\n\nc', (g) => g.node('b')!.remove(), 'a\n\nc'],
  ['so do the first and the last', 'b\n\na\n\nb -> a', (g) => g.node('b')!.remove(), 'a'],
  [
    'a new line takes the place of one that moves',
    `${cluster('a', 'a; b')}\na -> b // x`,
    (g) => [ag.agsubedge(firstSubgraph(g), g.edge('a', 'b')!, true), g.addEdge('a', 'c')],
    `${cluster('a', 'a; b', 'a -> b // x')}\na -> c`,
  ],
];

const SETS: Case[] = [
  [
    'a node that gets a new edge leaves no name either',
    'a -> b\nb -> c',
    (g) => [removeEdge('b', 'c')(g), g.addEdge('a', 'c')],
    'a -> b\na -> c',
  ],
  ['no bare name is left', 'a -> b\na -> c\nb -> d', removeEdge('a', 'b'), 'a -> c\nb -> d'],
  ['a name leaves its set', 'a -> {b c d} [x=1] // x\nc -> e', removeEdge('a', 'c'), 'a -> {b d} [x=1] // x\nc -> e'],
  ['the last name takes its semicolon along', 'a -> { b; c; d }\nd', removeEdge('a', 'd'), 'a -> { b; c }\nd'],
  ['a name leaves its list', 'a, b -> c\na', removeEdge('a', 'c'), 'b -> c\na'],
  ['a name takes its line along', 'a -> {\n  b\n  c // x\n}\nc', removeEdge('a', 'c'), 'a -> {\n  b\n}\nc'],
  ['a set goes with its last edge', 'a; b\na -> {b}', removeEdge('a', 'b'), 'a; b'],
  ['a chain stays whole', 'z -> a -> {b c d}\nc', removeEdge('a', 'c'), 'z -> a -> {b d}\nc'],
  ['a product is cut by rows', '{a b} -> {c d}', removeEdge('a', 'c'), 'a -> d\nb -> {c d}'],
  ['a node that would vanish is named', 'a -> {b c d}', removeEdge('a', 'c'), 'a -> {b d}\nc'],
  [
    'a node that would change its look is named',
    'a -> b\nnode [color=red]\na -> b',
    removeEdge('a', 'b'),
    'a\nb\nnode [color=red]\na -> b',
  ],
  [
    'a node whose own value hides the difference is not',
    'a\na -> b\nnode [color=red]\nb [color=blue]',
    removeEdge('a', 'b'),
    'a\nnode [color=red]\nb [color=blue]',
  ],
  ['a deleted node leaves its set', 'a -> {b c d}', (g) => g.node('c')!.remove(), 'a -> {b d}'],
  ['a renamed node stays in its set', 'a -> {b c}', (g) => g.node('c')!.rename('z'), 'a -> {b z}'],
  ['a changed edge leaves its set', 'a -> {b c d}', setOnEdge('a', 'c', 'x', '1'), 'a -> {b d}\na -> c [x=1]'],
  [
    'a moved edge leaves no bare name',
    'a -> b\nb -> c',
    (g) => g.edge('a', 'b')!.setEnds({ head: 'c' }),
    'a -> c\nb -> c',
  ],
  ['a set may become a rank', 'a -> { b c }', (g) => firstSubgraph(g).set({ rank: 'same' }), 'a -> { rank=same; b c }'],
  ['a rank is more than spelling', 'a -> { rank=same; b c }', removeEdge('a', 'b'), '{ rank=same; b c }\na -> c'],
];

const SUBGRAPHS: Case[] = [
  [
    'the sets of an added graph leave no statements',
    cluster('a', 'a', 'b'),
    (g) => g.addCluster('z').addGraph(ag.readGraph('digraph { x -> { y z } }')),
    `${cluster('a', 'a', 'b')}\n${cluster('z', 'x -> y', 'x -> z')}`,
  ],
  [
    'a moved edge gives no node a label',
    'x\n{ node [label=""]; a -> b }\nc',
    (g) => g.edge('a', 'b')!.setEnds({ head: 'c' }),
    'x\nc\n{ node [label=""]; a -> c; b }\nc',
  ],
  ['a set can get a subgraph', 'a -> { b }', (g) => firstSubgraph(g).addSubgraph('s'), 'a -> { b; subgraph s {} }'],
  [
    'a cluster follows the others, and is spaced like them',
    `x=1\n\n${cluster('a', 'a', 'b', 'c', 'd')}\n\na -> b\nlabel=Title`,
    (g) => g.addCluster('z', { color: 'red' }).setDefaults('node', { shape: 'box' }).addEdge('y', 'z'),
    `x=1\n\n${cluster('a', 'a', 'b', 'c', 'd')}\n\n${cluster('z', 'color=red', 'node [shape=box]', 'y -> z')}\n\na -> b\nlabel=Title`,
  ],
  [
    'a rank follows the edges',
    'a -> b',
    (g) => [g.addSubgraph({ rank: 'same' }).addNode('c'), g.addEdge('b', 'c')],
    'a -> b\nb -> c\n{ rank=same; c }',
  ],
  [
    'an added graph is one block, above the invisible edges',
    `${cluster('a', 'a', 'b', 'c')}\n${INVISIBLE}`,
    (g) => g.addCluster('z').addGraph(ag.readGraph('digraph { node [shape=box]; x [label=X]; x -> y }')),
    `${cluster('a', 'a', 'b', 'c')}\n${cluster('z', 'node [shape=box]', 'x [label=X]', 'x -> y')}\n${INVISIBLE}`,
  ],
];

const putBetween = (tail: string, head: string) => (g: ag.Agraph) => [
  removeEdge(tail, head)(g),
  g.addEdge(tail, 'x', { label: 'X' }),
  g.addEdge('x', head),
];

const REPLACED: Case[] = [
  [
    'new edges stand where the deleted one did',
    'a -> z;\n\n// Main\na -> b;\na -> c;',
    putBetween('a', 'b'),
    'a -> z;\n\n// Main\na -> x [label=X];\nx -> b;\na -> c;',
  ],
  [
    'the edges of a new node stand where those of a deleted one did',
    'a -> b\nc -> d\nb -> c\na -> d',
    (g) => [g.node('b')!.remove(), g.addEdge('a', 'x'), g.addEdge('x', 'c')],
    'a -> x\nc -> d\nx -> c\na -> d',
  ],
  [
    'a comment goes with the deleted edge',
    'a -> b // old\na -> c',
    putBetween('a', 'b'),
    'a -> c\na -> x [label=X]\nx -> b',
  ],
  [
    'a new edge joins no cluster that way',
    cluster('a', 'a -> b', 'b -> a'),
    putBetween('a', 'b'),
    `${cluster('a', 'b -> a')}\na -> x [label=X]\nx -> b`,
  ],
  [
    'a parallel edge follows its like',
    'a -> b\na -> c [x=1]',
    (g) => [removeEdge('a', 'b')(g), g.addEdge('a', 'c')],
    'b\na -> c [x=1]\na -> c',
  ],
];

describe.each([
  ['replacing edges', REPLACED],
  ['nodes', NODES],
  ['edges', EDGES],
  ['habits', HABITS],
  ['deleting, and sets', SETS],
  ['subgraphs', SUBGRAPHS],
])('%s in the natural order', (_, cases) => {
  test.each(cases)('%s', (_name, before, change, after) => {
    expect(editedLines(before, change, 'natural')).toBe(after);
  });
});

test('the program sees at once the values that a new object will have', () => {
  const source = `digraph { node [color=red]; ${cluster('a', 'a')} a -> b; node [color=blue]; ${INVISIBLE} }`;
  const [graph] = ag.editDot(source, { order: 'natural' }).graphs;
  expect([addToCluster('c')(graph).get('color'), graph.addEdge('b', 'a').get('style')]).toEqual(['red', undefined]);
});

test('an unknown order is refused', () => {
  expect(() => ag.editDot('graph {}', { order: 'neat' as 'exact' })).toThrow("order must be 'exact' or 'natural'");
});
