import assert from 'node:assert/strict';
import { createGraph } from '../../dist/index.js';
import { readCsv, writeCsvTables } from '../../dist/formats.js';
import { python } from './networkx.mjs';

const NAMES = ['a, b', 'say "hi"', 'two\nlines', 'x;y\tz', 'café', '#tag'];
const ENDS = NAMES.map((name, i) => [name, NAMES[(i + 1) % NAMES.length]]);

const READ = `import csv, igraph, io
tables = json.load(sys.stdin)
edges, nodes = (list(csv.DictReader(io.StringIO(tables[name], newline=''))) for name in ['edges', 'nodes'])
g = igraph.Graph.DictList(nodes, edges, directed=True, vertex_name_attr='id')
print(json.dumps([g.vs['id'], [g.vs[edge.tuple]['id'] for edge in g.es], g.es['label']]))`;

const WRITE = `import csv
out = csv.writer(sys.stdout, **json.loads(sys.stdin.readline()))
out.writerows([['Source', 'Target'], *json.loads(sys.stdin.readline())])`;

const endsIn = (bytes) => [...readCsv(bytes)[0].edges()].map(({ tail, head }) => [tail.name, head.name]);

export function tryCsv() {
  const graph = createGraph();
  for (const [tail, head] of ENDS) graph.addEdge(tail, head, { label: '=1+1' });
  graph.addNode('lonely');
  const read = JSON.parse(python(READ, JSON.stringify(writeCsvTables(graph))));
  assert.deepEqual(read, [[...NAMES, 'lonely'], ENDS, ENDS.map(() => "'=1+1")]);

  for (const dialect of [{ dialect: 'excel' }, { dialect: 'excel-tab' }, { dialect: 'unix', delimiter: ';' }]) {
    assert.deepEqual(endsIn(python(WRITE, `${JSON.stringify(dialect)}\n${JSON.stringify(ENDS)}\n`)), ENDS);
  }
  const path = python('nx.write_edgelist(nx.path_graph(3), sys.stdout.buffer, data=False)');
  assert.equal(endsIn(path).join(' '), '0,1 1,2');
}
