// The parts that a network falls into. Each takes one depth-first search.
import { type Network, NONE } from './network.js';
import { DepthFirstSearch } from './searches.js';

/** Sorts nodes into parts that are numbered from 0 to before `count`. */
export interface Partition {
  count: number;
  partOf: Int32Array;
}

/** The connected parts, whatever the direction of the edges, in the order of their first nodes. */
export function connectedParts(network: Network): Partition {
  const partOf = new Int32Array(network.size);
  let count = 0;
  new DepthFirstSearch(network.links('either')).fromAll({
    enter(node, edge) {
      if (edge === NONE) count++;
      partOf[node] = count - 1;
    },
  });
  return { count, partOf };
}

/**
 * The strongly connected parts, by Tarjan's method. It searches upstream, so that an edge between two parts leads to
 * the higher number, and nodes that are in such an order already stay in it.
 */
export function strongParts(network: Network): Partition {
  const partOf = new Int32Array(network.size).fill(NONE);
  const unplaced: number[] = [];
  const places = new Int32Array(network.size);
  /** The earliest place among the unplaced nodes that a node is known to lead to. */
  const lowest = new Int32Array(network.size);
  let count = 0;
  new DepthFirstSearch(network.links('upstream')).fromAll({
    enter(node) {
      places[node] = unplaced.length;
      lowest[node] = unplaced.length;
      unplaced.push(node);
    },
    meet(node, _edge, target) {
      if (partOf[target] === NONE) lowest[node] = Math.min(lowest[node]!, places[target]!);
    },
    leave(node, parent) {
      if (lowest[node]! < places[node]!) {
        lowest[parent] = Math.min(lowest[parent]!, lowest[node]!);
        return;
      }
      for (const member of unplaced.splice(places[node]!)) partOf[member] = count;
      count++;
    },
  });
  return { count, partOf };
}

/**
 * Gives each edge a block, by Hopcroft and Tarjan's method. Two edges share one if, whatever their direction, a cycle
 * that repeats no node holds both. A loop has `NONE`.
 */
export function blocksOf(network: Network): Int32Array {
  const blocks = new Int32Array(network.tails.length).fill(NONE);
  const unplaced: number[] = [];
  /** For each node, where the edge that it was entered by stands among the unplaced edges. */
  const places = new Int32Array(network.size);
  const depths = new Int32Array(network.size);
  const lowest = new Int32Array(network.size);
  let depth = 0;
  let count = 0;
  new DepthFirstSearch(network.links('either')).fromAll({
    enter(node, edge) {
      depth++;
      depths[node] = depth;
      lowest[node] = depth;
      places[node] = unplaced.length;
      if (edge !== NONE) unplaced.push(edge);
    },
    meet(node, edge, target, isOnPath) {
      if (!isOnPath || target === node || edge === unplaced[places[node]!]) return;
      unplaced.push(edge);
      lowest[node] = Math.min(lowest[node]!, depths[target]!);
    },
    leave(node, parent) {
      depth--;
      if (parent === NONE) return;
      lowest[parent] = Math.min(lowest[parent]!, lowest[node]!);
      if (lowest[node]! < depths[parent]!) return;
      for (const edge of unplaced.splice(places[node]!)) blocks[edge] = count;
      count++;
    },
  });
  return blocks;
}

/** Returns a test of whether an edge lies on a cycle. A loop is a cycle, and so are two undirected parallel edges. */
export function cycleTest(network: Network): (edge: number) => boolean {
  const { tails, heads } = network;
  if (network.isDirected) {
    const { partOf } = strongParts(network);
    return (edge) => partOf[tails[edge]!] === partOf[heads[edge]!];
  }
  const blocks = blocksOf(network);
  const sizes = new Int32Array(blocks.length);
  for (const block of blocks) {
    if (block !== NONE) sizes[block]!++;
  }
  return (edge) => blocks[edge] === NONE || sizes[blocks[edge]!]! > 1;
}
