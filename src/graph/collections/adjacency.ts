import type { Agedge, Agnode } from '../objects.js';
import { SortedList } from './sorted-list.js';

const byHead = (a: Agedge, b: Agedge): number => a.head.seq - b.head.seq || a.seq - b.seq;
const byTail = (a: Agedge, b: Agedge): number => a.tail.seq - b.tail.seq || a.seq - b.seq;

/** The out-edges or the in-edges of each node in one graph, ordered by the other end as in libcgraph. */
export class Adjacency {
  private readonly lists = new Map<Agnode, SortedList<Agedge>>();
  private readonly none = new SortedList(byHead);

  constructor(
    private readonly direction: 'out' | 'in',
    edges: Agedge[],
  ) {
    for (const edge of edges) this.add(edge);
  }

  /** Only to be read. */
  at(node: Agnode): SortedList<Agedge> {
    return this.lists.get(node) ?? this.none;
  }

  add(edge: Agedge): void {
    const node = this.direction === 'out' ? edge.tail : edge.head;
    let list = this.lists.get(node);
    if (!list) this.lists.set(node, (list = new SortedList(this.direction === 'out' ? byHead : byTail)));
    list.add(edge);
  }

  delete(edge: Agedge): void {
    this.lists.get(this.direction === 'out' ? edge.tail : edge.head)?.delete(edge);
  }

  forget(node: Agnode): void {
    this.lists.delete(node);
  }
}
