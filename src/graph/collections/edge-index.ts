import { type Identified, tokenOf } from '../disciplines/identity.js';
import type { Sequenced, SequencedEdge } from './sequence.js';

/** Two sequence numbers below this fit in one exact number. */
const PACKED_RANGE = 2 ** 26;

type ByEnds<Edge> = Map<number | string, Edge>;

function pairKey(tail: Sequenced, head: Sequenced): number | string {
  const fits = tail.seq < PACKED_RANGE && head.seq < PACKED_RANGE;
  return fits ? tail.seq * PACKED_RANGE + head.seq : `${tail.seq} ${head.seq}`;
}

/** Finds a root's edges in O(1): by key, and in a strict graph by their ends. */
export class EdgeIndex<Edge extends SequencedEdge & Identified> {
  /** libcgraph lets a subgraph of a strict graph add a parallel edge if it has a new key. */
  hasParallels = false;
  /** Most tokens are on one edge. Where several edges have the same, they are told apart by their ends. */
  private readonly byToken = new Map<string, Edge | ByEnds<Edge>>();
  /** Null unless the graph is strict. */
  private readonly byEnds: ByEnds<Edge> | null;

  constructor(isStrict: boolean) {
    this.byEnds = isStrict ? new Map() : null;
  }

  /** Whether `between` knows every edge. */
  get knowsEnds(): boolean {
    return this.byEnds !== null && !this.hasParallels;
  }

  between(tail: Edge['tail'], head: Edge['head']): Edge | null {
    return this.byEnds?.get(pairKey(tail, head)) ?? null;
  }

  withToken(tail: Edge['tail'], head: Edge['head'], token: string): Edge | null {
    const found = this.byToken.get(token);
    if (found instanceof Map) return found.get(pairKey(tail, head)) ?? null;
    return found?.tail === tail && found.head === head ? found : null;
  }

  add(edge: Edge): void {
    if (this.byEnds) {
      // Comparing sizes spares a second look-up for each edge.
      const sizeBefore = this.byEnds.size;
      this.byEnds.set(pairKey(edge.tail, edge.head), edge);
      if (this.byEnds.size === sizeBefore) this.hasParallels = true;
    }
    const token = edge.extras === null ? null : tokenOf(edge);
    if (token !== null) this.addWithToken(edge, token);
  }

  delete(edge: Edge): void {
    const ends = pairKey(edge.tail, edge.head);
    this.byEnds?.delete(ends);
    const token = tokenOf(edge);
    if (token === null) return;
    const found = this.byToken.get(token);
    if (found instanceof Map) {
      found.delete(ends);
      if (found.size > 0) return;
    }
    this.byToken.delete(token);
  }

  private addWithToken(edge: Edge, token: string): void {
    const found = this.byToken.get(token);
    if (!found) {
      this.byToken.set(token, edge);
      return;
    }
    const sharers: ByEnds<Edge> = found instanceof Map ? found : new Map([[pairKey(found.tail, found.head), found]]);
    sharers.set(pairKey(edge.tail, edge.head), edge);
    this.byToken.set(token, sharers);
  }
}
