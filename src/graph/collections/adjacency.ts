import type { Sequenced, SequencedEdge } from './sequence.js';
import { SortedList } from './sorted-list.js';

const byHead = (a: SequencedEdge, b: SequencedEdge): number => a.head.seq - b.head.seq || a.seq - b.seq;
const byTail = (a: SequencedEdge, b: SequencedEdge): number => a.tail.seq - b.tail.seq || a.seq - b.seq;

/** The out-edges or the in-edges of each node in one graph, ordered by the other end as in libcgraph. */
export class Adjacency<Edge extends SequencedEdge> {
  private readonly lists = new Map<Sequenced, SortedList<Edge>>();
  private readonly noEdges = new SortedList<Edge>(byHead);

  constructor(
    private readonly direction: 'out' | 'in',
    edges: Edge[],
  ) {
    for (const edge of edges) this.add(edge);
  }

  /** The caller must not change the list. */
  at(node: Edge['tail']): SortedList<Edge> {
    return this.lists.get(node) ?? this.noEdges;
  }

  add(edge: Edge): void {
    const node = this.nearEnd(edge);
    let list = this.lists.get(node);
    if (!list) {
      list = new SortedList<Edge>(this.direction === 'out' ? byHead : byTail);
      this.lists.set(node, list);
    }
    list.add(edge);
  }

  delete(edge: Edge): void {
    this.lists.get(this.nearEnd(edge))?.delete(edge);
  }

  /** Drops the list of a node that has left the graph. */
  forget(node: Edge['tail']): void {
    this.lists.delete(node);
  }

  private nearEnd(edge: Edge): Sequenced {
    return this.direction === 'out' ? edge.tail : edge.head;
  }
}
