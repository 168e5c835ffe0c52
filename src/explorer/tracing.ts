// Which objects of a picture light up with a node or an edge.
import { Network, NONE } from '../algorithms/network/network.js';
import { breadthFirst } from '../algorithms/network/searches.js';
import type { MarkedEdge } from './marks.js';

/** `both` is all that is upstream or downstream. */
export type Reach = 'neighbours' | 'upstream' | 'downstream' | 'both';

export class EdgeTracer {
  private readonly numbers = new Map<string, number>();
  private readonly network: Network;

  constructor(
    private readonly edges: readonly MarkedEdge[],
    isDirected: boolean,
  ) {
    const tails = Int32Array.from(edges, ({ tail }) => this.numberFor(tail));
    const heads = Int32Array.from(edges, ({ head }) => this.numberFor(head));
    this.network = new Network(this.numbers.size, tails, heads, isDirected);
  }

  /** The marks of the object, and of the edges and nodes that it reaches. An edge reaches its ends. */
  from(mark: string, reach: Reach): Set<string> {
    const node = this.numbers.get(mark);
    const isTraced =
      node === undefined ? (edge: number) => this.edges[edge]!.edge === mark : this.edgesReachedFrom(node, reach);
    const traced = this.edges.filter((_, edge) => isTraced(edge));
    return new Set([mark, ...traced.flatMap(({ edge, tail, head }) => [edge, tail, head])]);
  }

  private edgesReachedFrom(node: number, reach: Reach): (edge: number) => boolean {
    const { network } = this;
    const { tails, heads } = network;
    if (reach === 'neighbours') return (edge) => tails[edge] === node || heads[edge] === node;
    const below = breadthFirst(network.links('downstream'), reach === 'upstream' ? [] : [node]).distances;
    const above = breadthFirst(network.links('upstream'), reach === 'downstream' ? [] : [node]).distances;
    return (edge) => below[tails[edge]!] !== NONE || above[heads[edge]!] !== NONE;
  }

  private numberFor(mark: string): number {
    if (!this.numbers.has(mark)) this.numbers.set(mark, this.numbers.size);
    return this.numbers.get(mark)!;
  }
}
