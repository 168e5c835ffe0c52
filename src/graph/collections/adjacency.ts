import { orderedBy } from './ordering.js';
import type { Sequenced, SequencedEdge } from './sequence.js';
import { SortedList } from './sorted-list.js';

const byHead = (a: SequencedEdge, b: SequencedEdge): number => a.head.seq - b.head.seq || a.seq - b.seq;
const byTail = (a: SequencedEdge, b: SequencedEdge): number => a.tail.seq - b.tail.seq || a.seq - b.seq;

/** With at least this many edges, sorting them all is quicker than inserting each. */
const MANY_EDGES = 1000;

/** The out-edges or the in-edges of each node in one graph, ordered by the other end as in libcgraph. */
export class Adjacency<Edge extends SequencedEdge> {
  private readonly lists = new Map<Sequenced, SortedList<Edge>>();
  private readonly noEdges = new SortedList<Edge>(byHead);

  /** @param edges In creation order. */
  constructor(
    private readonly direction: 'out' | 'in',
    edges: Edge[],
  ) {
    if (edges.length >= MANY_EDGES) this.addAll(edges);
    else for (const edge of edges) this.add(edge);
  }

  /** The caller must not change the list. */
  at(node: Edge['tail']): SortedList<Edge> {
    return this.lists.get(node) ?? this.noEdges;
  }

  add(edge: Edge): void {
    const node = this.nearEnd(edge);
    const list = this.lists.get(node) ?? this.newList(node);
    list.add(edge);
  }

  delete(edge: Edge): void {
    this.lists.get(this.nearEnd(edge))?.delete(edge);
  }

  /** Drops the list of a node that has left the graph. */
  forget(node: Edge['tail']): void {
    this.lists.delete(node);
  }

  /** Sorts by the numbers of the ends, copied out once: comparing the edges themselves would miss the cache. */
  private addAll(edges: Edge[]): void {
    const tails = new Uint32Array(edges.length);
    const heads = new Uint32Array(edges.length);
    edges.forEach(({ tail, head }, i) => {
      tails[i] = tail.seq;
      heads[i] = head.seq;
    });
    const [near, far] = this.direction === 'out' ? [tails, heads] : [heads, tails];
    const asCreated = near.map((_, i) => i);
    const order = orderedBy(near, orderedBy(far, asCreated));
    let list = this.noEdges;
    let listedEnd = -1;
    for (const i of order) {
      if (near[i] !== listedEnd) list = this.newList(this.nearEnd(edges[i]!));
      listedEnd = near[i]!;
      list.append(edges[i]!);
    }
  }

  private newList(node: Sequenced): SortedList<Edge> {
    const list = new SortedList<Edge>(this.direction === 'out' ? byHead : byTail);
    this.lists.set(node, list);
    return list;
  }

  private nearEnd(edge: Edge): Sequenced {
    return this.direction === 'out' ? edge.tail : edge.head;
  }
}
