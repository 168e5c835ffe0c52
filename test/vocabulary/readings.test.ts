import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { READERS, readingOf } from '../../src/vocabulary/values/readings.js';

const REALS = ['2pt', '2.5 px', '3,5', '-1', '0.005'];
const INTEGERS = ['3.7', '5x', '3e1'];
const BOOLEANS = ['off', 'none', 'YES', '2x'];
const LABELS = 'label=x, headlabel=h';

/** A graph with `$` where the setting goes, loose values, and a value that is read otherwise than all of them. */
const CASES: Record<string, [graph: string, loose: string[], other?: string]> = {
  fontsize: ['label=t; $; a [$]; a -> b [label=x, $]', REALS],
  labelfontsize: [`a -> b [${LABELS}, $]`, REALS],
  penwidth: ['subgraph cluster_a { $; a [$] } a -> b [$]', REALS],
  arrowsize: ['a -> b [$]', REALS],
  labeldistance: [`a -> b [${LABELS}, $]`, REALS],
  labelangle: [`a -> b [${LABELS}, $]`, REALS],
  width: ['a [$]; b [shape=point, $]', REALS],
  height: ['a [$]; b [shape=point, $]', REALS],
  nodesep: ['$; a; b', REALS],
  ranksep: ['$; a -> b -> c; b [height=2]', ['2in', '0.005', '0.01 equally', '2in equally']],
  minlen: ['a -> b [$]', [...INTEGERS, '-1']],
  peripheries: ['a [$]', INTEGERS],
  sides: ['a [shape=polygon, $]', INTEGERS],
  gradientangle: ['a [style=filled, fillcolor="red:blue", $]', INTEGERS],
  rotate: ['$; a', ['90deg', '90.5']],
  rankdir: ['$; a -> b', ['TD', 'lr', 'LR '], 'LR'],
  labelloc: ['label=g; $; subgraph cluster_a { a [height=2, $] }', ['middle', 'Top'], 't'],
  labeljust: ['label=g; $; subgraph cluster_a { a }', ['middle', 'Left'], 'l'],
  compound: ['$; subgraph cluster_b { b } a -> b [lhead=cluster_b]', BOOLEANS],
  concentrate: ['$; a -> b; a -> b', BOOLEANS],
  constraint: ['a -> b [$]', BOOLEANS],
  decorate: ['a -> b [label=x, $]', BOOLEANS],
  headclip: ['a -> b [$]', BOOLEANS],
  tailclip: ['a -> b [$]', BOOLEANS],
  regular: ['a [$]', BOOLEANS],
};

const graphviz = await instance();

test.each([...READERS.keys()])('a loose %s is drawn as its reading is', (name) => {
  const [graph, loose, other = '9'] = CASES[name];
  const draw = (value: string) => {
    const svg = graphviz.renderString(`digraph { ${graph.replaceAll('$', `${name}="${value}"`)} }`, { format: 'svg' });
    // Gradients are numbered through all the drawings of an instance.
    return svg.replace(/_l_\d+/g, '');
  };
  for (const value of loose) expect(draw(readingOf(name, value)), value).toBe(draw(value));
  expect(draw(other), 'the graph shows the attribute').not.toBe(draw(loose[0]));
});

test.each([
  ['fontsize', '12pt', '12'],
  ['fontsize', '0x10', '0x10'],
  ['fontsize', 'big', 'big'],
  ['ranksep', '0.01', '0.02'],
  ['ranksep', '0.01:1', '0.01:1'],
  ['ranksep', '0', '0'],
  ['minlen', '1.33', '1'],
  ['rankdir', 'TD', 'TB'],
  ['constraint', '', ''],
  ['label', '12pt', '12pt'],
])('%s=%j is read as %j', (name, text, reading) => expect(readingOf(name, text)).toBe(reading));
