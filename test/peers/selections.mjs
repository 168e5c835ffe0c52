// Compares `shortest` and `hide` with what NetworkX finds, on seeded random graphs with loops and parallel edges.
import assert from 'node:assert/strict';
import { seededRandom } from '../../bench/random.mjs';
import { select } from '../../dist/algorithms.js';
import { readDot } from '../../dist/index.js';
import { python } from './networkx.mjs';

const CASES = 600;

/** It hides by taking out one node at a time and joining its neighbours, which is not agdot's method. */
const ORACLE = `
def hidden(g, nodes):
    g = g.copy()
    for node in nodes:
        before = g.predecessors(node) if g.is_directed() else g[node]
        g.add_edges_from([(a, b) for a in list(before) for b in list(g[node]) if g.is_directed() or a != b])
        g.remove_node(node)
    return g

def nearest(g, pairs):
    found = [list(nx.all_shortest_paths(g, a, b)) for a, b in pairs if nx.has_path(g, a, b)]
    return [path for paths in found for path in paths if len(path) == min(len(other[0]) for other in found)]

def shortest(g, sources, targets):
    paths = [path for b in targets for path in nearest(g, [(a, b) for a in sources])]
    paths += [path for a in sources for path in nearest(g, [(a, b) for b in targets])]
    kept = type(g)()
    for path in paths:
        nx.add_path(kept, path)
    return kept

def answer(case):
    g = nx.DiGraph() if case['directed'] else nx.Graph()
    g.add_nodes_from(case['nodes'])
    g.add_edges_from(case['edges'])
    asked = case['selection']
    g = hidden(g, asked.get('hide', []))
    if asked.get('shortest'):
        g = shortest(g, asked['downstream'], asked['upstream'])
    return {'nodes': list(g), 'edges': list(g.edges)}

print(json.dumps([answer(case) for case in json.load(sys.stdin)]))`;

function randomCase(random, number) {
  const size = 8 + random(25);
  const nodes = Array.from({ length: size }, (_, i) => `n${i}`);
  const edges = Array.from({ length: random(size * 3) }, () => [nodes[random(size)], nodes[random(size)]]);
  const someOf = (list, most) => Array.from({ length: 1 + random(most) }, () => list[random(list.length)]);
  const hide = number % 3 === 0 ? [] : [...new Set(someOf(nodes, size >> 1))];
  const visible = nodes.filter((node) => !hide.includes(node));
  const paths =
    number % 3 === 1 ? {} : { downstream: someOf(visible, 3), upstream: someOf(visible, 3), shortest: true };
  return { directed: number % 2 === 0, nodes, edges, selection: { hide, ...paths } };
}

function ourAnswer({ directed, nodes, edges, selection }) {
  const statements = [...nodes, ...edges.map((ends) => ends.join(directed ? ' -> ' : ' -- '))];
  const [graph] = readDot(`${directed ? 'digraph' : 'graph'} { ${statements.join('; ')} }`);
  const part = select(graph, { ...selection, onWarning() {} });
  return {
    nodes: [...part.nodes()].map(({ name }) => name),
    edges: [...part.edges()].map(({ tail, head }) => [tail.name, head.name]),
  };
}

/** NetworkX's graphs have no parallel edges, and no order that counts. */
function normalised({ nodes, edges }, directed) {
  const spelled = edges.map((ends) => (directed ? ends : ends.toSorted()).join(' '));
  return { nodes: nodes.toSorted(), edges: [...new Set(spelled)].sort() };
}

export function compareSelections() {
  const random = seededRandom(25);
  const cases = Array.from({ length: CASES }, (_, number) => randomCase(random, number));
  const answers = JSON.parse(python(ORACLE, JSON.stringify(cases)));
  assert.ok(answers.filter(({ edges }) => edges.length > 0).length > CASES / 2, 'most cases must keep some edges');
  for (const [i, one] of cases.entries()) {
    const ours = normalised(ourAnswer(one), one.directed);
    assert.deepEqual(ours, normalised(answers[i], one.directed), JSON.stringify(one));
  }
}
