import { expect, test } from 'vitest';
import { drawn } from '../../../support/graphviz.js';
import { findings, testRule, whole } from '../../../support/rules.js';

testRule(
  'invalid-value',
  [
    ['a [style="filled,\\\ndahsed"]', 'dahsed', 'dashed'],
    ['a [style="filled," + "dahsed"]', '"filled," + "dahsed"', '"filled,dashed"'],
    ['a [shape=<elipse>]', '<elipse>', '<ellipse>'],
    ['a [width=wide]', 'wide'],
    ['a [fontsize="12pt"]', '"12pt"', '12'],
    ['a [penwidth=-1]', '-1', '0'],
    ['compound=ture', 'ture', 'true'],
    ['rankdir=TD', 'TD', 'TB'],
    ['a [shape=elipse]', 'elipse', 'ellipse'],
    ['a -> b [arrowhead=diamnod]', 'diamnod', 'diamond'],
    ['a [style="filled,dahsed"]', 'dahsed', 'dashed'],
    ['a [pos="1;2"]', '"1;2"'],
    ['a [color=grene]', 'grene', 'green'],
    ['a -> b [color="red:bleu;0.5"]', 'bleu', 'blue'],
    ['a -> b [color="red;0.7:blue;0.7"]', '0.7'],
    ['a [colorscheme=blues3, color=4]', '4'],
    ['a [colorscheme=blue9]', 'blue9', 'blues9'],
    ['a [width="2cm"]', '"2cm"', '0.787'],
    ['a [shape=dot]', 'dot', 'point'],
    ['ratio=x', 'x'],
    ['splines=orthogonal', 'orthogonal', 'ortho'],
    ['a [style=filled, fillcolor=12]', '12'],
    ['node [color=hotpink1]; { { a [colorscheme=svg] } }', 'hotpink1', '"/x11/hotpink1"'],
    ['a [colorscheme=blues3, color=none]', 'none', 'transparent'],
    ['edge [style=invisible]; { a -> b }', 'invisible', 'invis'],
    ['subgraph cluster_a { style="rounded , filled"; a }', 'rounded ', 'rounded'],
    ['a [fontcolor="red:blue"]', ':blue', ''],
    ['node [style=striped]; a [shape=box]; b', 'striped'],
  ],
  [
    'a [width=0, shape=Mrecord, style="rounded, filled", pos="1,2!"]',
    'a [color="#ff000080", fillcolor="0.5 0.5 1", fontcolor="/blues9/3"]',
    'node [color=3]; a [colorscheme=set19]',
    'a -> b [arrowhead=olboxrvee, constraint=no]',
    'a [shape=""]',
    'a [shape=point, width=0.005, style=invisible]',
    'node [shape=box, style=striped]; a [fillcolor="red;0.5"]',
    'a -> b [color="#ff0000 : #0000ff"]',
    'a [colorscheme=blues3, color=red]',
    'color=3; subgraph cluster_a { colorscheme=blues3; a }',
    'node [colorscheme=blues3, color=3]',
  ],
);

test.each([
  ['a [fillcolor=bleu]', 'warning'],
  ['node [fillcolor=bleu]; a; b [style=filled]; c', 'error'],
  ['node [shape=bx]; a [shape=box]', 'warning'],
  ['a [color=bleu, style=invis]', 'warning'],
  ['a -> b [arrowtail=x]', 'warning'],
  ['a -> b [arrowtail=x, dir=both]', 'error'],
  ['a [colorscheme=blue9, color=3]', 'error'],
  ['a -> b [color="red:blue", fillcolor=bleu]', 'warning'],
  ['a [colorscheme=blues3, color=" red"]', 'warning'],
  ['mode=x', 'warning'],
  ['mode=x; layout=neato', 'error'],
  ['layout=fdp; a [pos=x]', 'error'],
  ['layout=x', 'error'],
])('%j is a %s', (text, severity) => {
  expect(findings('invalid-value', text).map((finding) => finding.severity)).toEqual([severity]);
});

test('the option `engine` tells whether Graphviz would speak up', () => {
  expect(findings('invalid-value', 'overlap=x', { engine: 'neato' })[0].severity).toBe('error');
});

test.each([
  ['a [style="wedged,diagonals", fillcolor=bleu]', false],
  ['a [style=wedged, fillcolor="red:bleu"]', true],
  ['a [style="wedged,filled", fillcolor=bleu]', true],
  ['a [shape=point, style=x]', false],
  ['a [label=<<font color="red">x</font>>, fontcolor=bleu]', false],
  ['splines=none; a -> b [color=bleu]', false],
  ['subgraph cluster_a { color=bleu }', false],
  ['subgraph cluster_a { color=bleu; peripheries=0; a }', false],
  ['subgraph cluster_a { color=bleu; peripheries=0; style=filled; a }', true],
  ['subgraph cluster_a { bgcolor=bleu; style=filled; fillcolor=red; a }', false],
  ['layout=circo; subgraph cluster_a { color=bleu; a }', false],
])('%j is an error only if Graphviz speaks', async (text, speaks) => {
  expect((await drawn(whole(text))).complaints.length > 0).toBe(speaks);
  expect(findings('invalid-value', text).map(({ severity }) => severity)).toEqual([speaks ? 'error' : 'warning']);
});
