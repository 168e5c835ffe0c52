// The reduction inside strongly connected parts. The fewest edges that would do are NP-hard to find, so this settles
// for a set from which none can be spared.
import type { Partition } from './connectivity.js';
import { type Links, type Network, NONE, type Progress } from './network.js';
import { breadthFirst } from './searches.js';

/** The edges that keep each part strongly connected. The network has no loop, and no edge from one part to another. */
export function thinCycles(network: Network, parts: Partition, onProgress?: Progress): number[] {
  const candidates = treeEdges(network, parts);
  const sparse = network.withEdges(candidates);
  const isDropped = new Uint8Array(candidates.length);
  const forward = new Frontier(sparse.links('downstream'), isDropped);
  const backward = new Frontier(sparse.links('upstream'), isDropped);
  // The later edges go first.
  for (let edge = candidates.length - 1; edge >= 0; edge--) {
    isDropped[edge] = 1;
    forward.restart(sparse.tails[edge]!);
    backward.restart(sparse.heads[edge]!);
    if (!meet(forward, backward)) isDropped[edge] = 0;
    onProgress?.(candidates.length - edge, candidates.length);
  }
  return candidates.filter((_edge, place) => !isDropped[place]);
}

/** The ways from one node of each part to all the others, and back: under two edges for each node. */
function treeEdges(network: Network, { count, partOf }: Partition): number[] {
  const roots = new Int32Array(count);
  for (let node = network.size - 1; node >= 0; node--) roots[partOf[node]!] = node;
  const outward = breadthFirst(network.links('downstream'), roots).arrivals;
  const inward = breadthFirst(network.links('upstream'), roots).arrivals;
  const edges = new Set([...outward, ...inward]);
  edges.delete(NONE);
  return [...edges].sort((a, b) => a - b);
}

/** Searching from both ends in turn finds a way sooner, and gives up as soon as either end is shut in. */
function meet(forward: Frontier, backward: Frontier): boolean {
  while (!forward.isSpent && !backward.isSpent) {
    const hasMet = forward.cost <= backward.cost ? forward.advance(backward) : backward.advance(forward);
    if (hasMet) return true;
  }
  return false;
}

/** A breadth-first search that goes one node at a time, and can start again at no cost. */
class Frontier {
  /** For each node, the last round that reached it. */
  private readonly rounds: Int32Array;
  private round = 0;
  private queue: number[] = [];
  private passed = 0;
  private linksTried = 0;

  constructor(
    private readonly links: Links,
    private readonly isDropped: Uint8Array,
  ) {
    this.rounds = new Int32Array(links.size);
  }

  get isSpent(): boolean {
    return this.passed === this.queue.length;
  }

  /** How many links it will have tried after the next step. This lets the other end go before a hub. */
  get cost(): number {
    const node = this.queue[this.passed]!;
    return this.linksTried + this.links.starts[node + 1]! - this.links.starts[node]!;
  }

  restart(node: number): void {
    this.round++;
    this.rounds[node] = this.round;
    this.queue = [node];
    this.passed = 0;
    this.linksTried = 0;
  }

  /** Follows the links of the next node, and returns whether one leads to a node that `other` has reached. */
  advance(other: Frontier): boolean {
    const { starts, edges, targets } = this.links;
    const node = this.queue[this.passed]!;
    this.linksTried = this.cost;
    this.passed++;
    for (let place = starts[node]!; place < starts[node + 1]!; place++) {
      const target = targets[place]!;
      if (this.isDropped[edges[place]!] || this.rounds[target] === this.round) continue;
      if (other.rounds[target] === other.round) return true;
      this.rounds[target] = this.round;
      this.queue.push(target);
    }
    return false;
  }
}
