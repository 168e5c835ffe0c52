import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'node-in-two-clusters',
  [
    ['{ x } subgraph cluster_a { x } subgraph cluster_b { x; { x } }', 'x'],
    ['subgraph cluster_a { y -> x; y -> z } subgraph cluster_b { x; z; w }', 'x'],
    ['subgraph cluster_a { y -> x } subgraph cluster_b { x -> v; x -> w }', 'x'],
    ['subgraph cluster_a { y -> x } subgraph cluster_b { x -> y }', 'x'],
    ['layout=fdp; subgraph cluster_a { x } subgraph cluster_b { y -> x }', 'x'],
  ],
  [
    'subgraph cluster_a { x; subgraph cluster_b { x } }',
    'subgraph cluster_a { x } { rank=same; x }',
    'subgraph cluster_a { x } subgraph cluster_b { y -> x; z -> x }',
    'subgraph cluster_a { x } subgraph cluster_b { y -> { x z } }',
    'subgraph cluster_a { w -> x } subgraph cluster_b { x -> y }',
    'layout=circo; subgraph cluster_a { x } subgraph cluster_b { x }',
  ],
);
