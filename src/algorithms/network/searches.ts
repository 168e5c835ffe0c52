import { type AdjacencyLists, type Network, NONE } from './network.js';

export interface SearchResult {
  /** The nodes that were reached, nearest first. */
  order: number[];
  /** For each node, how many edges away it is, or `NONE`. */
  distances: Int32Array;
  /** For each node, the edge that it was reached by, or `NONE`. */
  parentEdges: Int32Array;
}

/** @param follows Says which edges may be taken. */
export function breadthFirst(
  { size, starts, edges, targets }: AdjacencyLists,
  sources: Iterable<number>,
  depth = Infinity,
  follows?: (edge: number, from: number, to: number) => boolean,
): SearchResult {
  const order = [...new Set(sources)];
  const distances = new Int32Array(size).fill(NONE);
  const parentEdges = new Int32Array(size).fill(NONE);
  for (const source of order) distances[source] = 0;
  // The list grows while it is walked.
  for (const node of order) {
    if (distances[node]! >= depth) break;
    for (let index = starts[node]!; index < starts[node + 1]!; index++) {
      const target = targets[index]!;
      if (distances[target] !== NONE || follows?.(edges[index]!, node, target) === false) continue;
      distances[target] = distances[node]! + 1;
      parentEdges[target] = edges[index]!;
      order.push(target);
    }
  }
  return { order, distances, parentEdges };
}

/**
 * For each node, how many steps it is from the nearest source, or `NONE` if that is more than `depth`.
 * @param isFree Marks with 1 the nodes that it takes no step to enter.
 */
export function distancesFrom(
  { size, starts, targets }: AdjacencyLists,
  sources: readonly number[],
  depth: number,
  isFree: Uint8Array,
): Int32Array {
  const distances = new Int32Array(size).fill(NONE);
  for (const source of sources) distances[source] = 0;
  let level = [...sources];
  for (let distance = 0; level.length > 0; distance++) {
    const nextLevel: number[] = [];
    // The level grows while it is walked.
    for (const node of level) {
      for (let index = starts[node]!; index < starts[node + 1]!; index++) {
        const target = targets[index]!;
        if (distances[target] !== NONE) continue;
        if (isFree[target]) {
          distances[target] = distance;
          level.push(target);
        } else if (distance < depth) {
          distances[target] = distance + 1;
          nextLevel.push(target);
        }
      }
    }
    level = nextLevel;
  }
  return distances;
}

/** The nodes of a shortest cycle through an edge that lies on one, in order from its tail. */
export function cycleThrough({ tails, heads }: Network, upstream: AdjacencyLists, first: number): number[] {
  // Searching back from the edge's tail leaves each node with its next step towards it.
  const start = tails[first]!;
  const { parentEdges } = breadthFirst(upstream, [start], Infinity, (edge) => edge !== first);
  const cycle = [start];
  let node = heads[first]!;
  while (node !== start) {
    cycle.push(node);
    const edge = parentEdges[node]!;
    node = tails[edge] === node ? heads[edge]! : tails[edge]!;
  }
  return cycle;
}

/** The callbacks of a depth-first search. For its root, `edge` and `parent` are `NONE`. */
export interface Visitor {
  /** Says which edges may be taken. */
  follows?(edge: number): boolean;
  enter?(node: number, edge: number): void;
  /** An edge leads to a node that was entered before. `isOnPath` if that node has not been left yet. */
  meet?(node: number, edge: number, target: number, isOnPath: boolean): void;
  leave?(node: number, parent: number): void;
}

const UNSEEN = 0;
const ON_PATH = 1;
const LEFT = 2;

/** Searches depth first, with a stack of its own, so that no path is too long. */
export class DepthFirstSearch {
  private readonly states: Uint8Array;
  /** For each node on the path, the index of the next link to try. */
  private readonly indexes: Int32Array;

  constructor(private readonly links: AdjacencyLists) {
    this.states = new Uint8Array(links.size);
    this.indexes = new Int32Array(links.size);
  }

  /** Starts from each node in turn that no earlier search has reached. */
  fromAll(visitor: Visitor): void {
    for (let root = 0; root < this.links.size; root++) {
      if (this.states[root] === UNSEEN) this.from(root, visitor);
    }
  }

  from(root: number, visitor: Visitor): void {
    const { states, indexes } = this;
    const { starts, edges, targets } = this.links;
    const path: number[] = [];
    const enter = (node: number, edge: number): void => {
      states[node] = ON_PATH;
      indexes[node] = starts[node]!;
      path.push(node);
      visitor.enter?.(node, edge);
    };
    enter(root, NONE);
    while (path.length > 0) {
      const node = path.at(-1)!;
      const index = indexes[node]!;
      if (index === starts[node + 1]) {
        states[node] = LEFT;
        path.pop();
        visitor.leave?.(node, path.at(-1) ?? NONE);
        continue;
      }
      indexes[node] = index + 1;
      const edge = edges[index]!;
      const target = targets[index]!;
      if (visitor.follows?.(edge) === false) continue;
      if (states[target] === UNSEEN) enter(target, edge);
      else visitor.meet?.(node, edge, target, states[target] === ON_PATH);
    }
  }

  /** Lets a later search enter these nodes again. */
  forget(nodes: readonly number[]): void {
    for (const node of nodes) this.states[node] = UNSEEN;
  }
}
