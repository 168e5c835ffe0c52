import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';

testDrawingRule(
  'inherited-title',
  [
    ['label="Site map"; subgraph cluster_a { p } subgraph cluster_b { q }', 'label'],
    ['digraph {\n  graph [label=All, labelloc=t]\n  { subgraph cluster_a { p } }\n}', 'label'],
    ['digraph {\r\n  label=All\r\n  subgraph cluster_a { p }\r\n}', 'label'],
    ['subgraph cluster_a { label=A; { cluster=true; p } }', 'label'],
  ],
  [
    'subgraph cluster_a { p } label="Site map"',
    'label=All; subgraph cluster_a { label=A; p } subgraph cluster_b { label=""; q }',
    'label="\\G"; subgraph cluster_a { p }',
    'label=""; subgraph cluster_a { p }',
    '{ label=Part; subgraph cluster_a { p } }',
    'label=Part; subgraph cluster_a { p } label=All',
    'label=All; subgraph cluster_a { } subgraph cluster_b { style=invis; p } { q }',
    'layout=circo; label=All; subgraph cluster_a { p }',
  ],
);

test('Graphviz draws the title once for the graph and once for each cluster', async () => {
  const { svg } = await drawn('digraph { label=All; subgraph cluster_a { p } subgraph cluster_b { q } }');
  expect(svg!.match(/>All</g)).toHaveLength(3);
});
