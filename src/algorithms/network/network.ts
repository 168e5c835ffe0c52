// A graph as numbers in typed arrays. Millions of edges are walked this way in a fraction of the time to read them.
import { indexerOf } from '../../graph/collections/sequence.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';

/** Which way a walk follows an edge: from tail to head, from head to tail, or either. */
export type Direction = 'downstream' | 'upstream' | 'either';

/** Receives the progress of a long computation. */
export type ProgressListener = (done: number, total: number) => void;

/** In place of the number of a node or an edge, or of a distance. */
export const NONE = -1;

/** Compressed sparse rows: the edges out of node `n` are at the indexes from `starts[n]` to before `starts[n + 1]`. */
export interface AdjacencyLists {
  readonly size: number;
  readonly starts: Int32Array;
  /** The edge at each index, in the order of their numbers. */
  readonly edges: Int32Array;
  /** The node that it leads to. */
  readonly targets: Int32Array;
}

/** Nodes that are numbered from 0 to before `size`, and the ends of each edge. */
export class Network {
  constructor(
    readonly size: number,
    readonly tails: Int32Array,
    readonly heads: Int32Array,
    readonly isDirected: boolean,
  ) {}

  /** An undirected edge is followed either way, whatever is asked. */
  links(direction: Direction): AdjacencyLists {
    const { size, tails, heads } = this;
    const goesDown = direction !== 'upstream' || !this.isDirected;
    const goesUp = direction !== 'downstream' || !this.isDirected;
    const starts = new Int32Array(size + 1);
    for (let edge = 0; edge < tails.length; edge++) {
      if (goesDown) starts[tails[edge]! + 1]!++;
      if (goesUp) starts[heads[edge]! + 1]!++;
    }
    for (let node = 0; node < size; node++) starts[node + 1]! += starts[node]!;

    const edges = new Int32Array(starts[size]!);
    const targets = new Int32Array(edges.length);
    const free = starts.slice();
    const add = (edge: number, from: number, to: number): void => {
      const index = free[from]!;
      free[from] = index + 1;
      edges[index] = edge;
      targets[index] = to;
    };
    for (let edge = 0; edge < tails.length; edge++) {
      if (goesDown) add(edge, tails[edge]!, heads[edge]!);
      if (goesUp) add(edge, heads[edge]!, tails[edge]!);
    }
    return { size, starts, edges, targets };
  }

  /** The same nodes with these edges alone, which are numbered by their index in the list. */
  withEdges(edges: ArrayLike<number>): Network {
    const tails = endsOf(edges, (edge) => this.tails[edge]!);
    const heads = endsOf(edges, (edge) => this.heads[edge]!);
    return new Network(this.size, tails, heads, this.isDirected);
  }
}

/** A network that knows which nodes and edges its numbers stand for. */
export class GraphNetwork extends Network {
  private indexer: ((node: Agnode) => number) | undefined;

  constructor(
    readonly nodes: readonly Agnode[],
    readonly edges: readonly Agedge[],
    { tails, heads, isDirected }: Pick<Network, 'tails' | 'heads' | 'isDirected'>,
  ) {
    super(nodes.length, tails, heads, isDirected);
  }

  /** For a node of the same root graph. `NONE` if the network does not have it. */
  numberOf(node: Agnode): number {
    this.indexer ??= indexerOf(this.nodes);
    return this.indexer(node);
  }

  /** The nodes with these numbers. */
  nodesAt(numbers: readonly number[]): Agnode[] {
    return numbers.map((number) => this.nodes[number]!);
  }

  /** The nodes whose numbers pass the first test, and those edges between them that pass the second. */
  keeping(keepsNode: (node: number) => boolean, keepsEdge?: (edge: number) => boolean): GraphNetwork {
    const newNumbers = new Int32Array(this.size).fill(NONE);
    const nodes: Agnode[] = [];
    for (let node = 0; node < this.size; node++) {
      if (!keepsNode(node)) continue;
      newNumbers[node] = nodes.length;
      nodes.push(this.nodes[node]!);
    }
    const kept: number[] = [];
    for (let edge = 0; edge < this.tails.length; edge++) {
      const hasEnds = newNumbers[this.tails[edge]!] !== NONE && newNumbers[this.heads[edge]!] !== NONE;
      if (hasEnds && keepsEdge?.(edge) !== false) kept.push(edge);
    }
    if (nodes.length === this.size && kept.length === this.edges.length) return this;
    const edges = kept.map((edge) => this.edges[edge]!);
    const tails = endsOf(kept, (edge) => newNumbers[this.tails[edge]!]!);
    const heads = endsOf(kept, (edge) => newNumbers[this.heads[edge]!]!);
    return new GraphNetwork(nodes, edges, { tails, heads, isDirected: this.isDirected });
  }
}

export function networkOf(graph: Agraph): GraphNetwork {
  const { nodeList, edgeList, desc } = assertLive(graph, AGRAPH);
  return networkFrom(nodeList.toArray(), edgeList.toArray(), Boolean(desc.directed));
}

/** @param nodes In creation order, with both ends of each edge among them. */
export function networkFrom(nodes: readonly Agnode[], edges: readonly Agedge[], isDirected: boolean): GraphNetwork {
  const numberOf = indexerOf(nodes);
  const tails = endsOf(edges, (edge) => numberOf(edge.tail));
  const heads = endsOf(edges, (edge) => numberOf(edge.head));
  return new GraphNetwork(nodes, edges, { tails, heads, isDirected });
}

function endsOf<Edge>(edges: ArrayLike<Edge>, endOf: (edge: Edge) => number): Int32Array {
  const ends = new Int32Array(edges.length);
  for (let i = 0; i < edges.length; i++) ends[i] = endOf(edges[i]!);
  return ends;
}
