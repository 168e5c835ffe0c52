import { seededRandom } from '../../bench/random.mjs';
import { select, type Selection } from '../../src/algorithms/index.js';
import { type Agedge, type Agnode, type Agraph, readDot, writeDot } from '../../src/index.js';

export const read = (text: string) => readDot(text)[0];
export const names = (nodes: Iterable<Agnode>) => [...nodes].map((node) => node.name).join(' ');
export const edgeNames = (graph: Agraph) =>
  [...graph.edges()].map(({ tail, head }) => `${tail.name}>${head.name}`).join(' ');

/** The body of the DOT that a selection gives, on one line. */
export const selected = (text: string, selection: Selection) =>
  writeDot(select(read(text), selection))
    .split(/\n */)
    .slice(1, -2)
    .join(' ');

/** Small graphs with loops and parallel edges. Each edge has its number as `id`. */
export function randomGraphs(kind: 'graph' | 'digraph', count = 150) {
  const random = seededRandom(5);
  return Array.from({ length: count }, () => {
    const size = 2 + random(7);
    const nodes = Array.from({ length: size }, (_, i) => `${i}`);
    const operator = kind === 'graph' ? '--' : '->';
    const edge = (_: unknown, id: number) => `${random(size)} ${operator} ${random(size)} [id=${id}]`;
    return read(`${kind} { ${[...nodes, ...Array.from({ length: random(size * 2 + 2) }, edge)].join('; ')} }`);
  });
}

/** The names that can be reached from a node, found in the slowest and plainest way. */
export function closure(graph: Agraph, from: string, without?: Agedge) {
  const found = new Set([from]);
  for (const name of found) {
    for (const edge of graph.edges()) {
      if (edge === without) continue;
      if (edge.tail.name === name) found.add(edge.head.name);
      if (edge.head.name === name && !graph.desc.directed) found.add(edge.tail.name);
    }
  }
  return [...found].sort();
}

export const liesOnCycle = (graph: Agraph, edge: Agedge) =>
  closure(graph, edge.head.name, edge).includes(edge.tail.name);

/** A path that is far longer than the stack is deep. */
export const LONG = 30_000;
export const longPath = (end = '') =>
  read(`digraph { ${Array.from({ length: LONG }, (_, i) => i).join(' -> ')} ${end} }`);
