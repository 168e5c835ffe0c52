import { testDrawingRule } from '../../../../support/drawing-rules.js';

testDrawingRule(
  'missed-default',
  [
    ['a -> b; { node [color=red]; a; c }', 'a'],
    ['a -> b; subgraph cluster_k { node [style=filled, fillcolor=red]; c; a [label=A]; b }', 'a'],
    ['node [shape=box]; a; subgraph cluster_k { node [shape=circle]; a; c }', 'a'],
    ['node [shape=box]; a -> b; node [shape=circle]; a; c', 'a'],
    ['a -> b; { rank=same; node [shape=box]; a, c }', 'a'],
    ['start -> a; subgraph cluster_k { node [style=filled]; a -> b }', 'a'],
  ],
  [
    '{ node [color=red]; a; c } a -> b',
    'a -> b; { node [color=red]; a -> c }',
    'a -> b; { node [color=red]; a [color=blue]; c }',
    'a -> b; { node [color=red]; a }',
    'a [shape=box]; subgraph cluster_k { node [style=filled]; a -> b }',
    'subgraph cluster_j { a -> c } subgraph cluster_k { node [style=filled]; a -> b }',
    'a -> b; { node [style=rectangle]; a; c }',
    'a -> b; { node [shape=ellipse]; a; c }',
    'a -> b; node [color=red]; c; { rank=same; a; c }',
    'a -> b; { node [style=invis]; a; spacer }',
    'node [color=red]; a -> b; { node [color=red]; a; c }',
    'node [shape=doublecircle]; end; node [shape=circle]; start; end',
    'node [shape=box]; a -> b; { rank=same; node [shape=plain]; 2001; a }',
  ],
);
