import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'unused-default',
  [
    ['a; node [shape=box]; a', 'shape'],
    ['digraph {\n  a -> b\n  edge [color=red, style=bold]\n}', 'color=red, style'],
    ['{ edge [color=red] } a -> b', 'color'],
    ['node [shape=box]; node [shape=oval]; a', 'shape'],
    ['node [shape=box, color=red]; node [shape=oval]; a', 'shape'],
    ['node [color=red]; a; node [color=tan]', 'color'],
    [
      'a; edge [color=red, style=bold, dir=back, penwidth=2, weight=2, minlen=2]',
      'color=red, style=bold, dir=back, penwidth=2, weight=2, minlen',
    ],
    ['a -> b; subgraph cluster_a { node [shape=box]; a }', 'shape'],
    ['subgraph cluster_a { a; node [shape=box] }', 'shape'],
    ['a; node [shape=box /* square */]', 'shape'],
  ],
  ['node [shape=box]; { a }', 'a; node [shape=""]', 'node [shape=box, shape=oval]; a'],
);
