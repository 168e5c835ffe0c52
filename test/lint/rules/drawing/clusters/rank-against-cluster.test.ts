import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { drawn } from '../../../../support/graphviz.js';
import { whole } from '../../../../support/rules.js';

testDrawingRule(
  'rank-against-cluster',
  [
    ['subgraph cluster_w { lb -> app } subgraph cluster_d { db } { rank=same; app; db }', 'rank'],
    ['{ rank=same; a; b } subgraph cluster_w { a -> b -> c }', 'rank'],
    ['subgraph cluster_w { a -> b } { rank=min; b }', 'rank'],
    ['subgraph cluster_w { subgraph cluster_v { a } { rank=same; a; b } }', 'rank'],
    ['{ rank=same; subgraph cluster_l { p -> q } subgraph cluster_r { s -> t } }', 'rank'],
    ['subgraph cluster_row { rank=same; p -> q }', 'rank'],
    ['newrank=false; subgraph cluster_row { rank=same; p -> q }', 'rank', 'true'],
    ['subgraph cluster_row { rank=same; p; q } p -> q', 'rank'],
    ['subgraph cluster_row { rank=sink; p } p -> q', 'rank'],
    ['rank=same; subgraph cluster_row { p -> q }', 'rank'],
  ],
  [
    'newrank=true; subgraph cluster_w { lb -> app } subgraph cluster_d { db } { rank=same; app; db }',
    'newrank=true; subgraph cluster_row { rank=same; p -> q }',
    'subgraph cluster_row { { rank=same; p -> q } }',
    'subgraph cluster_row { rank=same; { p -> q } }',
    'subgraph cluster_row { rank=same; p }',
    'subgraph cluster_row { rank=same; p; q } a -> p; a -> b -> q',
    'subgraph cluster_w { a } { rank=same; b; c }',
    'subgraph cluster_w { a } { rank=level; a; b }',
    'clusterrank=global; subgraph cluster_w { a } { rank=same; a; b }',
    'layout=fdp; subgraph cluster_w { a } { rank=same; a; b }',
  ],
);

test.each([
  'subgraph cluster_w { a } { rank=same; a; b }',
  '{ rank=same; a; b } subgraph cluster_w { a }',
  '{ rank=same; subgraph cluster_w { a } b }',
])('Graphviz draws the cluster of %j only with newrank', async (text) => {
  expect((await drawn(whole(text))).svg).not.toContain('class="cluster"');
  expect((await drawn(whole(`newrank=true; ${text}`))).svg).toContain('class="cluster"');
});
