import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'empty-cluster',
  [
    ['subgraph cluster_store { label=Store } a -> b', 'cluster_store'],
    ['digraph {\n  subgraph cluster_a {\n    subgraph cluster_b {\n    }\n  }\n  spacer_2\n}', 'cluster_b'],
    ['subgraph cluster_a { label=A } subgraph cluster_b { label=B }', 'cluster_a'],
    ['{ cluster=true } a', '{'],
  ],
  [
    'subgraph cluster_a { label=A } subgraph cluster_a { a }',
    'subgraph cluster_a { { a } }',
    'subgraph cluster_a { style=invis } subgraph b { } a',
    'layout=fdp; subgraph cluster_a { label=A } a',
    'clusterrank=none; subgraph cluster_a { label=A } a',
  ],
);
