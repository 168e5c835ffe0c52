import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readDot } from '../../dist/index.js';
import { readGraphml, readJson, toJson, writeGraphml, writeNodeLink } from '../../dist/formats.js';

/** Runs a program in Debian's Python, which is where python3-networkx installs. */
export function python(program, input = '') {
  const script = `import json, sys\nimport networkx as nx\n${program}`;
  return execFileSync('/usr/bin/python3', ['-c', script], { input });
}

const OURS =
  String.raw`digraph {
  label="R&D"; node [shape=box];
  subgraph cluster_a { label=Outer; "café"; subgraph cluster_b { lonely [label="<a> \"b\"` +
  '\r\n' +
  String.raw`c"] } }
  { rank=same; "café"; db }
  "café" -> db [weight=2]; "café" -> db [key=second, label=<<b>x</b>>];
}`;

const THEIRS = String.raw`
g = nx.MultiDiGraph(owner='me')
g.add_node('café', size=1.5, note='a < b & "c"')
g.add_node(2**63 + 1, count=3)
g.add_edge('café', 2**63 + 1, weight=2)
g.add_edge('café', 2**63 + 1, key='spare')
`;
const BIG = '9223372036854775809';

export function tryNetworkx() {
  const dump = `g = nx.read_graphml(sys.stdin.buffer)
print(json.dumps([g.graph['label'], dict(g.nodes(data=True)), list(g.edges(data=True))]))`;
  const [label, nodes, edges] = JSON.parse(python(dump, writeGraphml(readDot(OURS))));
  assert.equal(label, 'R&D');
  assert.deepEqual(nodes.café, { shape: 'box' });
  assert.deepEqual(nodes.lonely, { shape: 'box', label: '<a> "b"\r\nc' });
  assert.deepEqual(nodes.cluster_a, { label: 'Outer' });
  assert.deepEqual(edges, [
    ['café', 'db', { weight: 2 }],
    ['café', 'db', { label: '<b>x</b>' }],
  ]);

  const asGraphml = readGraphml(python(`${THEIRS}nx.write_graphml(g, sys.stdout.buffer)`));
  const asNodeLink = readJson(python(`${THEIRS}print(json.dumps(nx.node_link_data(g)))`));
  for (const [graph] of [asGraphml, asNodeLink]) {
    const data = toJson(graph);
    assert.equal(data.options.type, 'directed');
    assert.deepEqual(data.attributes, { owner: 'me' });
    assert.deepEqual(data.nodes, [
      { key: 'café', attributes: { note: 'a < b & "c"', size: '1.5' } },
      { key: BIG, attributes: { count: '3' } },
    ]);
    assert.deepEqual(data.edges, [
      { source: 'café', target: BIG, name: '0', attributes: { weight: '2' } },
      { source: 'café', target: BIG, name: 'spare' },
    ]);
  }
}

/** The cheapest way from a to c is the longer one. */
export const WEIGHTED = `digraph roads {
  subgraph cluster_west { label="West & co"; a [label=Aachen, size=3]; subgraph cluster_inner { b [code=007] } }
  a -> b [weight=1]; b -> c [weight=0.5]; a -> c [weight=2.0]; lonely;
}`;

export function tryNetworkxAlgorithms() {
  const [graph] = readDot(WEIGHTED);
  const report = `print(json.dumps([nx.dijkstra_path(g, 'a', 'c'), g.size('weight'), list(g), g.nodes['a'], g.nodes['b']['code']]))`;
  const fromGraphml = 'g = nx.read_graphml(sys.stdin.buffer)';
  // NetworkX 3.6 looks under `edges` unless it is told.
  const fromNodeLink = `data = json.load(sys.stdin)
g = nx.node_link_graph(data) if nx.__version__ < '3.4' else nx.node_link_graph(data, edges='links')
assert g.name == 'roads' and type(g) is nx.DiGraph`;
  const run = (program, input) => JSON.parse(python(`${program}\n${report}`, input));
  const expected = (a) => [['a', 'b', 'c'], 3.5, ['a', 'b', 'c', 'lonely'], { label: 'Aachen', size: 3, ...a }, '007'];

  assert.deepEqual(run(fromNodeLink, writeNodeLink(graph)), expected({}));
  const cluster = { cluster: 'cluster_west', cluster_label: 'West & co' };
  assert.deepEqual(run(fromGraphml, writeGraphml(graph, { flat: true })), expected(cluster));
  assert.deepEqual(run(fromGraphml, writeGraphml(graph)).slice(0, 2), [['a', 'b', 'c'], 3.5]);
  // yEd itself is not free software. NetworkX reads its labels and shapes.
  const [, , , drawn] = run(fromGraphml, writeGraphml(readDot(WEIGHTED.replace('label=Aachen,', '')), { yed: true }));
  assert.deepEqual([drawn.label, drawn.shape_type], ['a', 'ellipse']);
}
