import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { drawn } from '../support/graphviz.js';
import { edited } from './edited.js';

const HOST = `digraph {
  fontcolor=green
  node [shape=star, style=filled, fontsize=30, label=X]
  edge [style=dotted, dir=both, label=Y]
  host -> guest
}`;

/** The shapes, paint and text of each node, edge and cluster by its title, without their coordinates. */
async function looksOf(dot: string) {
  const { svg } = await drawn(dot);
  const groups = svg!.matchAll(/class="(?:node|edge|cluster)">\s*<title>(.*?)<\/title>(.*?)<\/g>/gs);
  return Object.fromEntries(
    [...groups].map(([, title, body]) => [title, body.replace(/ (?:c?[xy]|d|points)=".*?"/g, '')]),
  );
}

test.each([
  'digraph { a -> { b c }; node [shape=box]; d [label="\\N!"]; c -> d [color=red] }',
  'digraph { node [color=blue]; subgraph cluster_i { label=Inner; edge [label=E]; a -> b } b -> c }',
])('Graphviz draws %s in a cluster of an edited text as it does alone', async (other) => {
  const text = edited(HOST, (g) => g.addCluster('z').addGraph(ag.readGraph(other)), 'natural');
  expect(await looksOf(text)).toEqual({
    ...(await looksOf(HOST)),
    ...(await looksOf(other)),
    cluster_z: expect.any(String),
  });
});
