// The components of a network. Each takes one depth-first search.
import { type Network, NONE } from './network.js';
import { DepthFirstSearch } from './searches.js';

/** Assigns nodes to components that are numbered from 0 to before `count`. */
export interface Partition {
  count: number;
  componentOf: Int32Array;
}

/** How many nodes each component has. */
export function sizesOf({ count, componentOf }: Partition): Int32Array {
  const sizes = new Int32Array(count);
  for (const component of componentOf) sizes[component]!++;
  return sizes;
}

/** The connected components, whatever the direction of the edges, in the order of their first nodes. */
export function connectedComponents(network: Network): Partition {
  const componentOf = new Int32Array(network.size);
  let count = 0;
  new DepthFirstSearch(network.links('either')).fromAll({
    enter(node, edge) {
      if (edge === NONE) count++;
      componentOf[node] = count - 1;
    },
  });
  return { count, componentOf };
}

/**
 * The strongly connected components, by Tarjan's method. It searches upstream, so that an edge between two components leads to
 * the higher number, and nodes that are in such an order already stay in it.
 */
export function strongComponents(network: Network): Partition {
  const componentOf = new Int32Array(network.size).fill(NONE);
  const stack: number[] = [];
  const indexes = new Int32Array(network.size);
  /** The lowLinks stack index that a node is known to reach. */
  const lowLinks = new Int32Array(network.size);
  let count = 0;
  new DepthFirstSearch(network.links('upstream')).fromAll({
    enter(node) {
      indexes[node] = stack.length;
      lowLinks[node] = stack.length;
      stack.push(node);
    },
    meet(node, _edge, target) {
      if (componentOf[target] === NONE) lowLinks[node] = Math.min(lowLinks[node]!, indexes[target]!);
    },
    leave(node, parent) {
      if (lowLinks[node]! < indexes[node]!) {
        lowLinks[parent] = Math.min(lowLinks[parent]!, lowLinks[node]!);
        return;
      }
      for (const member of stack.splice(indexes[node]!)) componentOf[member] = count;
      count++;
    },
  });
  return { count, componentOf };
}

/**
 * Gives each edge its block (biconnected component), by Hopcroft and Tarjan's method. Two edges share one if, whatever their direction, a cycle
 * that repeats no node holds both. A loop has `NONE`.
 */
export function biconnectedComponents(network: Network): Int32Array {
  const blocks = new Int32Array(network.tails.length).fill(NONE);
  const stack: number[] = [];
  /** For each node, the stack index of the edge that it was entered by. */
  const indexes = new Int32Array(network.size);
  const depths = new Int32Array(network.size);
  const lowLinks = new Int32Array(network.size);
  let depth = 0;
  let count = 0;
  new DepthFirstSearch(network.links('either')).fromAll({
    enter(node, edge) {
      depth++;
      depths[node] = depth;
      lowLinks[node] = depth;
      indexes[node] = stack.length;
      if (edge !== NONE) stack.push(edge);
    },
    meet(node, edge, target, isOnPath) {
      if (!isOnPath || target === node || edge === stack[indexes[node]!]) return;
      stack.push(edge);
      lowLinks[node] = Math.min(lowLinks[node]!, depths[target]!);
    },
    leave(node, parent) {
      depth--;
      if (parent === NONE) return;
      lowLinks[parent] = Math.min(lowLinks[parent]!, lowLinks[node]!);
      if (lowLinks[node]! < depths[parent]!) return;
      for (const edge of stack.splice(indexes[node]!)) blocks[edge] = count;
      count++;
    },
  });
  return blocks;
}

/** Returns a test of whether an edge lies on a cycle. A loop is a cycle, and so are two undirected parallel edges. */
export function cycleTest(network: Network): (edge: number) => boolean {
  const { tails, heads } = network;
  if (network.isDirected) {
    const { componentOf } = strongComponents(network);
    return (edge) => componentOf[tails[edge]!] === componentOf[heads[edge]!];
  }
  const blocks = biconnectedComponents(network);
  const sizes = new Int32Array(blocks.length);
  for (const block of blocks) {
    if (block !== NONE) sizes[block]!++;
  }
  return (edge) => blocks[edge] === NONE || sizes[blocks[edge]!]! > 1;
}
