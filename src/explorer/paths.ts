// The way between two nodes, whichever was picked first.
import { GraphNetwork, NONE } from '../algorithms/network/network.js';
import { breadthFirst } from '../algorithms/network/searches.js';
import { walk } from '../algorithms/selection/walks.js';
import type { Agnode } from '../graph/objects.js';

export interface Paths {
  /** `mixed` goes along some arrows and against others. */
  way: 'forwards' | 'backwards' | 'mixed';
  /** The nearest to the start first. */
  nodes: number[];
  edges: number[];
  /** How many edges each path has. */
  length: number;
}

/** All the shortest paths, or just one if they have more than `most` nodes. Null if nothing joins the two. */
export function pathsBetween(network: GraphNetwork, from: Agnode, to: Agnode, most: number): Paths | null {
  const { nodes, edges, tails, heads } = network;
  const undirected = new GraphNetwork(nodes, edges, { tails, heads, isDirected: false });
  const tries = [
    ['forwards', network, from, to],
    ['backwards', network, to, from],
    ['mixed', undirected, from, to],
  ] as const;
  for (const [way, walked, start, end] of tries) {
    const paths = shortestPaths(walked, start, end, most);
    if (paths) return { way, ...paths };
  }
  return null;
}

function shortestPaths(network: GraphNetwork, from: Agnode, to: Agnode, most: number): Omit<Paths, 'way'> | null {
  const { size, tails, heads } = network;
  const start = network.numberOf(from);
  const end = network.numberOf(to);
  const walks = { downstream: new Set([from]), upstream: new Set([to]), around: null, depth: Infinity, shortest: true };
  const { keepsNode, keepsEdge } = walk(network, new Uint8Array(size), walks);
  if (!keepsNode(end)) return null;

  const edges = [...tails.keys()].filter((edge) => keepsEdge(tails[edge]!, heads[edge]!));
  const { order, distances, parentEdges } = breadthFirst(network.withEdges(edges).links('downstream'), [start]);
  const length = distances[end]!;
  if (order.length <= most) return { nodes: order, edges, length };

  const single = { nodes: [end], edges: [] as number[], length };
  let node = end;
  while (parentEdges[node] !== NONE) {
    const edge = edges[parentEdges[node]!]!;
    node = tails[edge] === node ? heads[edge]! : tails[edge]!;
    single.nodes.push(node);
    single.edges.push(edge);
  }
  single.nodes.reverse();
  return single;
}
