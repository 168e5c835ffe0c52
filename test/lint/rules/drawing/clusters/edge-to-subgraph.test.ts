import { expect, test } from 'vitest';
import { testDrawingRule } from '../../../../support/drawing-rules.js';
import { findings } from '../../../../support/rules.js';

testDrawingRule(
  'edge-to-subgraph',
  [
    ['subgraph cluster_db { main; replica } app -> cluster_db', 'cluster_db'],
    ['compound=true; cluster_db -> app [color=red]; web -> cluster_db []; subgraph cluster_db { main }', 'cluster_db'],
    ['subgraph db { cluster=true; main } app -> db', 'db'],
    ['subgraph cluster_db { main } app -> cluster_db -> disk', 'cluster_db'],
    ['subgraph cluster_db { main } subgraph cluster_app { app -> cluster_db }', 'cluster_db'],
    ['subgraph cluster_db { cluster_db -> main }', 'cluster_db'],
    ['layout=neato; subgraph cluster_db { main } app -> cluster_db', 'cluster_db'],
    ['subgraph workers { w1; w2 } boss -> workers', 'workers', 'subgraph workers {}'],
    ['boss -> workers; subgraph workers { w1; w2 }', 'workers'],
    ['subgraph cluster_db { main } app -> { cluster_db cache }', 'cluster_db'],
    ['subgraph cluster_db { main } { rank=same; app; cluster_db }', 'cluster_db'],
    ['subgraph workers { w1; w2 } boss -> workers:n', 'workers'],
  ],
  [
    'graph { layout=fdp; subgraph cluster_db { main } app -- cluster_db }',
    'subgraph cluster_db { cluster_db [style=invis]; main } app -> cluster_db',
    'subgraph cluster_db { cluster_db; main } app -> cluster_db',
    'subgraph db { db -> disk } app -> db',
    'subgraph db { disk } db; app -> db',
    'subgraph cluster_db { disk } cluster_db',
    'subgraph db { } app -> db',
  ],
);

test('a finding in a later graph points into that graph', () => {
  const source = 'digraph { s } digraph { subgraph s { a } b -> s }';
  expect(findings('edge-to-subgraph', source).map(({ start }) => start)).toEqual([source.lastIndexOf('s')]);
});
