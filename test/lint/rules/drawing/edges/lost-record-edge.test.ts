import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';
import { findings, whole } from '../../../../support/rules.js';

testDrawingRule(
  'lost-record-edge',
  [
    ['node [shape=record]; { rank=same; p -> q -> r }', 'p -> q'],
    ['q [shape=Mrecord]; { rank=same; p; q } { p } -> { q }', '{ p } -> { q }'],
  ],
  [
    'node [shape=record]; p -> q',
    'node [shape=record]; { rank=same; p -> p; q } { rank=same }',
    'r [shape=record]; { rank=same; p -> q; r }',
    'node [shape=record]; splines=ortho; { rank=same; p -> q }',
    'node [shape=record]; layout=neato; { rank=same; p -> q }',
  ],
);

test.each([
  ['{ rank=same; p -> q }', true],
  ['{ rank=same; p; r } { rank=same; r; q } p -> q', true],
  ['{ rank=min; p } { rank=source; q } p -> q', true],
  ['{ rank=min; p } { rank=max; q } p -> q', false],
  ['subgraph cluster_a { { rank=same; p -> q } }', true],
  ['subgraph cluster_a { rank=same; p -> q }', false],
  ['newrank=true; subgraph cluster_a { rank=same; p -> q }', true],
  ['a -> p; p -> q [minlen=0]', true],
  ['p -> a -> q; p -> q [minlen=0]', false],
  ['p -> q [constraint=false]', true],
  ['p -> q; q -> p [constraint=false]', false],
  ['{ rank=same; p [shape=box]; q; r [shape=box] } p -> q; p -> r', false],
  ['{ rank=same; p [shape=box]; r [shape=box]; q } p -> q; p -> r', true],
  ['splines=curved; { rank=same; p -> q }', false],
])('lint and Graphviz agree on whether an edge is lost in %j', async (text, isLost) => {
  const source = whole(`node [shape=record]; ${text}`);
  expect((await drawn(source)).complaints.join().includes('lost')).toBe(isLost);
  expect(findings('lost-record-edge', source)).toHaveLength(Number(isLost));
});
