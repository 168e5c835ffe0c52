// The reduction inside strongly connected components. The fewest edges that would do are NP-hard to find, so this settles
// for a minimal set.
import type { Partition } from './connectivity.js';
import { type AdjacencyLists, type Network, NONE, type ProgressListener } from './network.js';
import { breadthFirst } from './searches.js';

/** The edges that keep each component strongly connected. The network has no loop, and no edge from one component to another. */
export function reduceWithinComponents(
  network: Network,
  components: Partition,
  onProgress?: ProgressListener,
): number[] {
  const candidates = treeEdges(network, components);
  const sparse = network.withEdges(candidates);
  const isDropped = new Uint8Array(candidates.length);
  const forward = new IncrementalSearch(sparse.links('downstream'), isDropped);
  const backward = new IncrementalSearch(sparse.links('upstream'), isDropped);
  // Try to drop the later edges first.
  for (let edge = candidates.length - 1; edge >= 0; edge--) {
    isDropped[edge] = 1;
    forward.restart(sparse.tails[edge]!);
    backward.restart(sparse.heads[edge]!);
    if (!meet(forward, backward)) isDropped[edge] = 0;
    onProgress?.(candidates.length - edge, candidates.length);
  }
  return candidates.filter((_edge, index) => !isDropped[index]);
}

/** The tree edges from one node of each component to all the others, and back: under two edges for each node. */
function treeEdges(network: Network, { count, componentOf }: Partition): number[] {
  const roots = new Int32Array(count);
  for (let node = network.size - 1; node >= 0; node--) roots[componentOf[node]!] = node;
  const outward = breadthFirst(network.links('downstream'), roots).parentEdges;
  const inward = breadthFirst(network.links('upstream'), roots).parentEdges;
  const edges = new Set([...outward, ...inward]);
  edges.delete(NONE);
  return [...edges].sort((a, b) => a - b);
}

/** Bidirectional search: it finds a path sooner, and gives up as soon as either side has nowhere to go. */
function meet(forward: IncrementalSearch, backward: IncrementalSearch): boolean {
  while (!forward.isExhausted && !backward.isExhausted) {
    const hasMet = forward.cost <= backward.cost ? forward.advance(backward) : backward.advance(forward);
    if (hasMet) return true;
  }
  return false;
}

/** A breadth-first search that goes one node at a time, and can start again at no cost. */
class IncrementalSearch {
  /** For each node, the last round that reached it. */
  private readonly rounds: Int32Array;
  private round = 0;
  private queue: number[] = [];
  private passed = 0;
  private linksTried = 0;

  constructor(
    private readonly links: AdjacencyLists,
    private readonly isDropped: Uint8Array,
  ) {
    this.rounds = new Int32Array(links.size);
  }

  get isExhausted(): boolean {
    return this.passed === this.queue.length;
  }

  /** How many links it will have tried after the next step. The cheaper side goes next, which puts off hubs. */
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
  advance(other: IncrementalSearch): boolean {
    const { starts, edges, targets } = this.links;
    const node = this.queue[this.passed]!;
    this.linksTried = this.cost;
    this.passed++;
    for (let index = starts[node]!; index < starts[node + 1]!; index++) {
      const target = targets[index]!;
      if (this.isDropped[edges[index]!] || this.rounds[target] === this.round) continue;
      if (other.rounds[target] === other.round) return true;
      this.rounds[target] = this.round;
      this.queue.push(target);
    }
    return false;
  }
}
