// Finds the connections that run through hidden nodes.
import type { Agedge, Agnode } from '../../graph/objects.js';
import { type AdjacencyLists, type GraphNetwork, NONE } from '../network/network.js';
import { breadthFirst } from '../network/searches.js';
import type { WalkResult } from './walks.js';

/** A path between two kept nodes that no edge joins. All the nodes between them are hidden. */
export interface HiddenPath {
  tail: Agnode;
  head: Agnode;
  firstEdge: Agedge;
  lastEdge: Agedge;
}

/** There may be far more paths than edges, so they are not stored: each loop over them searches again. */
export class HiddenPaths implements Iterable<HiddenPath> {
  private readonly links: AdjacencyLists;
  /** Marks with 1 the hidden nodes from which hidden ones alone lead to a kept one. */
  private readonly leadsOut: Uint8Array;

  /** @param kept Keeps no hidden node. */
  constructor(
    private readonly network: GraphNetwork,
    isHidden: Uint8Array,
    private readonly kept: WalkResult,
  ) {
    this.links = network.links('downstream');
    const exits = [...isHidden.keys()].filter(kept.keepsNode);
    const { distances } = breadthFirst(
      network.links('upstream'),
      exits,
      Infinity,
      (_edge, _from, to) => isHidden[to] === 1,
    );
    this.leadsOut = isHidden.map((_, node) => Number(distances[node]! > 0));
  }

  /** One path for each pair of ends, in the order of the tails. */
  *[Symbol.iterator](): Iterator<HiddenPath> {
    const { size } = this.network;
    const seenFrom = new Int32Array(size).fill(NONE);
    for (let tail = 0; tail < size; tail++) {
      if (this.kept.keepsNode(tail)) yield* this.pathsFrom(tail, seenFrom);
    }
  }

  /** How many paths there are, or `most` if there are more. */
  countUpTo(most: number): number {
    const paths = this[Symbol.iterator]();
    let count = 0;
    while (count < most && !paths.next().done) count++;
    return count;
  }

  /** @param seenFrom For each node, the last tail whose search came to it. */
  private pathsFrom(tail: number, seenFrom: Int32Array): HiddenPath[] {
    const { starts, edges, targets } = this.links;
    const { network, leadsOut } = this;
    const queue: { node: number; firstEdge: number }[] = [];
    for (let index = starts[tail]!; index < starts[tail + 1]!; index++) {
      const node = targets[index]!;
      if (leadsOut[node] && seenFrom[node] !== tail) queue.push({ node, firstEdge: edges[index]! });
      seenFrom[node] = tail;
    }
    const paths: HiddenPath[] = [];
    // The queue grows while it is walked.
    for (const { node, firstEdge } of queue) {
      for (let index = starts[node]!; index < starts[node + 1]!; index++) {
        const next = targets[index]!;
        if (seenFrom[next] === tail) continue;
        seenFrom[next] = tail;
        if (leadsOut[next]) queue.push({ node: next, firstEdge });
        if (!this.isWanted(tail, next)) continue;
        paths.push({
          tail: network.nodes[tail]!,
          head: network.nodes[next]!,
          firstEdge: network.edges[firstEdge]!,
          lastEdge: network.edges[edges[index]!]!,
        });
      }
    }
    return paths;
  }

  /** An undirected path is found from both ends, and one that turns back is no loop. */
  private isWanted(tail: number, head: number): boolean {
    if (!this.network.isDirected && head <= tail) return false;
    return this.kept.keepsNode(head) && this.kept.keepsEdge(tail, head);
  }
}
