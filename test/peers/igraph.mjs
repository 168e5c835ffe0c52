import assert from 'node:assert/strict';
import { readDot } from '../../dist/index.js';
import { writeGraphml } from '../../dist/formats.js';
import { python, WEIGHTED } from './networkx.mjs';

const REPORT = `import igraph
g = igraph.Graph.Read_GraphML(sys.stdin)
path = g.get_shortest_paths(0, to=2, weights='weight')[0]
print(json.dumps({'path': g.vs[path]['id'], **{name: g.vs[name] for name in ['id', 'label', 'code', 'cluster', 'cluster_label']}}))`;

export function tryIgraph() {
  const flat = writeGraphml(readDot(WEIGHTED), { flat: true });
  assert.deepEqual(JSON.parse(python(REPORT, flat)), {
    path: ['a', 'b', 'c'],
    id: ['a', 'b', 'c', 'lonely'],
    label: ['Aachen', '', '', ''],
    code: ['', '007', '', ''],
    cluster: ['cluster_west', 'cluster_inner', '', ''],
    cluster_label: ['West & co', 'West & co', '', ''],
  });
}
