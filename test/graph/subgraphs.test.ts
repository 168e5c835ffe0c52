import { expect, test } from 'vitest';
import { allSubgraphs, usedByCodesOf } from '../../src/graph/subgraphs.js';
import { names, read } from '../support/graphs.js';

test.each([
  ['subgraph cluster_a {}', 'SC'],
  ['subgraph CLUSTER {}', 'SC'],
  ['{ cluster=true }', 'SC'],
  ['{ cluster=Yes }', 'SC'],
  ['{ cluster=02 }', 'SC'],
  ['{ cluster=0 }', 'S'],
  ['{ cluster=truest }', 'S'],
  ['subgraph my_cluster {}', 'S'],
])('%s is of the kind %s', (text, places) => {
  const [child] = read(`graph { ${text} }`).subgraphs();
  expect(usedByCodesOf(child)).toBe(places);
});

test('a root is no cluster, whatever its name', () => {
  expect(usedByCodesOf(read('graph cluster {}'))).toBe('G');
});

test('all subgraphs come parents first, and siblings in order', () => {
  const g = read('graph { subgraph a { subgraph b {} subgraph c {} } subgraph d {} }');
  expect(names(allSubgraphs(g))).toEqual(['a', 'b', 'c', 'd']);
});
