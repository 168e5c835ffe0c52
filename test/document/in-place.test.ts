import { describe, expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { type Case, edited, editedLines, firstSubgraph, setOnNode } from './edited.js';

const r = String.raw;
const green = (g: ag.Agraph) => g.restyle('node', { color: 'green' });
const renameCluster = (g: ag.Agraph) => firstSubgraph(g).rename('cluster_z');
const label = (value: string) => setOnNode('a', 'label', value);

const RESTYLING: Case[] = [
  [
    'a new default and an exception to it',
    'a\nb',
    (g) => green(g).node('b')!.set({ color: 'red' }),
    'node [color=green]\na\nb [color=red]',
  ],
  ['a default is replaced', 'node [color=red] // x\na', green, 'node [color=green] // x\na'],
  [
    'only the first of two is',
    'node [color=red]\na\nnode [color=blue]\nb',
    green,
    'node [color=green]\na\nnode [color=blue]\nb',
  ],
  ['a new one joins the list at the top', 'node [x=1]\na [color=red]', green, 'node [x=1, color=green]\na [color=red]'],
  ['a new one goes above the first node', 'x=1\na\nnode [y=1]', green, 'x=1\nnode [color=green]\na\nnode [y=1]'],
  [
    'the first of two is taken away',
    'node [color=red]\na\nnode [color=blue]\nb',
    (g) => g.restyle('node', { color: undefined }),
    'a\nnode [color=blue]\nb',
  ],
  [
    'clusters follow their graph',
    'fontname=Arial\nsubgraph cluster_a { a }',
    (g) => g.restyle('graph', { fontname: 'Inter' }),
    'fontname=Inter\nsubgraph cluster_a { a }',
  ],
];

const RENAMING: Case[] = [
  [
    'each header and each reference to a cluster changes',
    'subgraph "cluster_a" { a }\nedge [lhead=cluster_a]\nb -> a\nedge [lhead=""]\na -> b [ltail=cluster_a]\nsubgraph cluster_a {}',
    renameCluster,
    'subgraph "cluster_z" { a }\nedge [lhead=cluster_z]\nb -> a\nedge [lhead=""]\na -> b [ltail=cluster_z]\nsubgraph cluster_z {}',
  ],
  ['bare braces get a header', '{ a }', renameCluster, 'subgraph cluster_z { a }'],
  ['a keyword gets a name', 'subgraph\n{ a }', renameCluster, 'subgraph cluster_z\n{ a }'],
  ['the root follows its node', 'root=a\na -> b', (g) => g.node('a')!.rename('z'), 'root=z\nz -> b'],
];

const LINES = r`a [label="one\l" + // x${'\n'}  "two\l" +${'\n'}  "three\l"]`;
const CONTINUED = 'a [label="the quick \\\nbrown fox \\\njumps over"]';

const LABELS: Case[] = [
  ['a word of a joined label', LINES, label(r`one\lsix\lthree\l`), LINES.replace('two', 'six')],
  ['its first and last lines', LINES, label(r`1\ltwo\l3\l`), LINES.replace('one', '1').replace('three', '3')],
  ['two lines in a row', LINES, label(r`one\l2\l3\l`), LINES.replace('two', '2').replace('three', '3')],
  ['a line more', LINES, label(r`one\ltwo\lthree\lfour\l`), LINES.replace('"]', r`" +${'\n'}  "four\l"]`)],
  ['a line less', LINES, label(r`one\ltwo\l`), LINES.replace(r` +${'\n'}  "three\l"`, '')],
  ['a line less after a comment', LINES, label(r`one\lthree\l`), LINES.replace(r`two\l`, '')],
  ['a word before a line', LINES, label(r`one\lor two\lthree\l`), LINES.replace('two', 'or two')],
  [
    'a word of a continued label',
    CONTINUED,
    label('the quick "red" fox jumps over'),
    CONTINUED.replace('brown', r`\"red\"`),
  ],
  ['a word at its end', CONTINUED, label('the quick brown fox jumps over it'), CONTINUED.replace('over', 'over it')],
  [
    'words on two of its lines',
    CONTINUED,
    label('a quick brown dog jumps over'),
    CONTINUED.replace('the', 'a').replace('fox', 'dog'),
  ],
];

describe.each(['exact', 'natural'] as const)('in the %s order', (order) => {
  describe.each([
    ['restyle', RESTYLING],
    ['rename', RENAMING],
    ['only what differs changes', LABELS],
  ])('%s', (_, cases) => {
    test.each(cases)('%s', (_name, before, change, after) => {
      expect(editedLines(before, change, order)).toBe(after);
    });
  });

  test('a graph is renamed in its header', () => {
    const rename = (source: string) => edited(source, (g) => g.rename('new name'), order);
    expect(['graph G { a }', 'graph{a}'].map(rename)).toEqual(['graph "new name" { a }', 'graph "new name"{a}']);
  });

  test('an added graph is one block', () => {
    const other = ag.readGraph('digraph { node [shape=box]; x [label=X]; x -> y }');
    expect(editedLines('  a -> b', (g) => g.addCluster('c').addGraph(other), order)).toBe(
      '  a -> b\n  subgraph cluster_c {\n    node [shape=box]\n    x [label=X]\n    x -> y\n  }',
    );
  });
});
