import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { findings } from '../../../../support/rules.js';

testDrawingRule(
  'unused-default',
  [
    ['a; node [shape=box]; a', 'shape'],
    ['digraph {\n  a -> b\n  edge [color=red, style=bold]\n}', 'color=red, style'],
    ['{ edge [color=red] } a -> b', 'color'],
    ['{ edge [color=red]; a; b } a -> b', 'color'],
    ['node [color=red]; a; node [color=tan]; a', 'color'],
    ['node [shape=box]; subgraph cluster_a { a; node [shape=oval] }', 'shape'],
    [
      'a -> b; edge [color=red, style=bold, dir=back, penwidth=2, weight=2, minlen=2]',
      'color=red, style=bold, dir=back, penwidth=2, weight=2, minlen',
    ],
    ['a -> b; { node [shape=box]; a -> b }', 'shape'],
    ['a -> b; subgraph cluster_a { node [shape=box]; a }', 'shape'],
    ['subgraph cluster_a { a; node [shape=box] }', 'shape'],
    ['a; node [shape=box /* square */]', 'shape'],
  ],
  [
    'node [shape=box]; { a }',
    'a; node [shape=""]',
    'node [shape=box, shape=oval]; a',
    'edge [fontname=Arial]; a',
    'a -> b; edge [fontname=Arial]',
    'a; node [shape=ellipse, fontsize=14]',
    'node [shape=box]; node [shape=oval]; a',
    'node [color=red]; a; node [color=tan, shape=box]',
    'node [shape=box]; subgraph cluster_a { node [shape=oval]; a }',
    'a [shape=oval]; node [shape=box]',
    'a; b; { node [shape=box]; edge [color=red]; a -> b }',
    'a; subgraph cluster_a { b; { node [shape=box] } }',
  ],
);

test('a default above statements that are commented out is no mistake', () => {
  expect(findings('unused-default', 'a -> b\nnode [shape=box]\nedge [color=blue]\n// c -> d')).toEqual([]);
});
