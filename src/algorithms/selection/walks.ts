// Which nodes `downstream`, `upstream` and `around` keep.
import type { Agnode } from '../../graph/objects.js';
import { biconnectedComponents } from '../network/connectivity.js';
import { type Direction, type GraphNetwork, Network, NONE } from '../network/network.js';
import { breadthFirst, type SearchResult } from '../network/searches.js';

/** The nodes that each walk starts from, or null if it was not asked for. */
export interface Walks {
  downstream: ReadonlySet<Agnode> | null;
  upstream: ReadonlySet<Agnode> | null;
  around: ReadonlySet<Agnode> | null;
  depth: number;
}

export function walk(network: GraphNetwork, { downstream, upstream, around, depth }: Walks): GraphNetwork {
  if (!downstream && !upstream && !around) return network;
  const numbersOf = (nodes: ReadonlySet<Agnode>): number[] =>
    network.nodes.filter((node) => nodes.has(node)).map(network.numberOf);
  const reach = (nodes: ReadonlySet<Agnode>, direction: Direction): SearchResult =>
    breadthFirst(network.links(direction), numbersOf(nodes), depth);

  const kept: number[][] = [];
  if (downstream && upstream) {
    const between = onPaths(reach(downstream, 'downstream'), reach(upstream, 'upstream'), depth);
    const passable = network.isDirected ? null : onSimplePaths(network, numbersOf(downstream), numbersOf(upstream));
    kept.push(passable ? between.filter((node) => passable.has(node)) : between);
  } else if (downstream) {
    kept.push(reach(downstream, 'downstream').order);
  } else if (upstream) {
    kept.push(reach(upstream, 'upstream').order);
  }
  // A path goes only upstream or only downstream. Mixing the two would reach nearly every node through a shared one.
  if (around) kept.push(reach(around, 'downstream').order, reach(around, 'upstream').order);

  const isKept = new Uint8Array(network.size);
  for (const node of kept.flat()) isKept[node] = 1;
  return network.keepingNodes((node) => isKept[node] === 1);
}

/** The nodes on a path of at most `depth` edges from a source to a target. */
function onPaths(fromSources: SearchResult, toTargets: SearchResult, depth: number): number[] {
  return fromSources.order.filter((node) => {
    const rest = toTargets.distances[node]!;
    return rest !== NONE && fromSources.distances[node]! + rest <= depth;
  });
}

/**
 * Without direction, a walk could go up any dead end and back, so only paths that repeat no node count. Join the sources
 * to a new node and the targets to another: with an edge between those two, each such path closes into a cycle.
 */
function onSimplePaths({ size, tails, heads }: Network, sources: number[], targets: number[]): Set<number> {
  const start = size;
  const end = size + 1;
  const allTails = Int32Array.from([start, ...sources, ...targets, ...tails]);
  const allHeads = Int32Array.from([end, ...sources.map(() => start), ...targets.map(() => end), ...heads]);
  const blocks = biconnectedComponents(new Network(size + 2, allTails, allHeads, false));
  const nodes = new Set<number>();
  for (const [edge, block] of blocks.entries()) {
    if (block === blocks[0]) nodes.add(allTails[edge]!).add(allHeads[edge]!);
  }
  return nodes;
}
