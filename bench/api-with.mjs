// Builds a graph of a million edges with one library, walks it, and prints the CPU seconds of each step as JSON:
// node api-with.mjs LIBRARY
import { seededRandom } from './random.mjs';

const NODES = 100_000;
const EDGES = 1_000_000;

/** Each library's own way to do the steps. A walk returns how much it saw, and is left out where a library has none. */
const LIBRARIES = {
  async agdot() {
    const graph = (await import('agdot')).createGraph();
    return {
      addNode: (name, attributes) => graph.addNode(name, attributes),
      addEdge: (tail, head, attributes) => graph.addEdge(tail, head, attributes),
      weights: () => sum(graph.edges(), (edge) => Number(edge.get('weight'))),
      outEdges: () => sum(graph.nodes(), (node) => sum(graph.outEdges(node), (edge) => edge.head.name.length)),
      neighbors: () => sum(graph.nodes(), (node) => graph.neighbors(node).length),
    };
  },

  async graphology() {
    const graph = new (await import('graphology')).default({ type: 'directed', multi: true });
    const headLengths = (node) =>
      graph.reduceOutEdges(node, (total, _key, _values, _tail, head) => total + head.length, 0);
    return {
      addNode: (name, attributes) => graph.addNode(name, attributes),
      addEdge: (tail, head, attributes) => graph.addEdge(tail, head, attributes),
      weights: () => graph.reduceEdges((total, _key, { weight }) => total + weight, 0),
      outEdges: () => sum(graph.nodes(), headLengths),
      neighbors: () => sum(graph.nodes(), (node) => graph.neighbors(node).length),
    };
  },

  async 'ts-graphviz'() {
    const graph = (await import('ts-graphviz')).digraph();
    return {
      addNode: (name, attributes) => graph.createNode(name, attributes),
      addEdge: (tail, head, attributes) => graph.createEdge([tail, head], attributes),
      weights: () => sum(graph.edges, (edge) => edge.attributes.get('weight')),
    };
  },
};

function sum(items, valueOf) {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

function timed(step) {
  const before = process.cpuUsage();
  const seen = step();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, seen };
}

const { addNode, addEdge, ...walks } = await LIBRARIES[process.argv[2]]();
const names = Array.from({ length: NODES }, (_, i) => `n${i}`);
const random = seededRandom(17);

function build() {
  for (const name of names) addNode(name, { shape: 'box' });
  for (let i = 0; i < EDGES; i++) addEdge(names[random(NODES)], names[random(NODES)], { weight: random(10) });
}

const steps = Object.entries({ build, ...walks }).map(([name, step]) => [name, timed(step)]);
console.log(
  JSON.stringify({ steps: Object.fromEntries(steps), megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }),
);
