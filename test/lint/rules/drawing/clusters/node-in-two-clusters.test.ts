import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'node-in-two-clusters',
  [
    ['{ x } subgraph cluster_a { x } subgraph cluster_b { x; { x } }', 'x'],
    ['subgraph cluster_a { x } subgraph cluster_b { y -> x }', 'x'],
  ],
  [
    'subgraph cluster_a { x; subgraph cluster_b { x } }',
    'subgraph cluster_a { x } { rank=same; x }',
    'layout=circo; subgraph cluster_a { x } subgraph cluster_b { x }',
  ],
);
