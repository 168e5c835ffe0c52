import { identityOf } from './naming.js';
import type { Agedge, Agnode } from './objects.js';

const PACKED_RANGE = 2 ** 26;

function pairKey(tail: Agnode, head: Agnode): number | string {
  const fits = tail.seq < PACKED_RANGE && head.seq < PACKED_RANGE;
  return fits ? tail.seq * PACKED_RANGE + head.seq : `${tail.seq} ${head.seq}`;
}

/** Finds a root's edges in O(1): by key, and in a strict graph by their ends. */
export class EdgeIndex {
  /** libcgraph lets a subgraph of a strict graph add a parallel edge if it has a new key. */
  hasParallels = false;
  private readonly byToken = new Map<string, Agedge>();
  private readonly byEnds: Map<number | string, Agedge> | null;

  constructor(isStrict: boolean) {
    this.byEnds = isStrict ? new Map() : null;
  }

  /** Whether `between` knows every edge. */
  get knowsEnds(): boolean {
    return this.byEnds !== null && !this.hasParallels;
  }

  between(tail: Agnode, head: Agnode): Agedge | null {
    return this.byEnds?.get(pairKey(tail, head)) ?? null;
  }

  withToken(tail: Agnode, head: Agnode, token: string): Agedge | null {
    return this.byToken.get(`${pairKey(tail, head)}:${token}`) ?? null;
  }

  add(edge: Agedge): void {
    if (this.byEnds) {
      const { size } = this.byEnds;
      this.hasParallels ||= this.byEnds.set(pairKey(edge.tail, edge.head), edge).size === size;
    }
    const token = edge.extras && identityOf(edge).token;
    if (token !== null) this.byToken.set(`${pairKey(edge.tail, edge.head)}:${token}`, edge);
  }

  delete(edge: Agedge): void {
    this.byEnds?.delete(pairKey(edge.tail, edge.head));
    const { token } = identityOf(edge);
    if (token !== null) this.byToken.delete(`${pairKey(edge.tail, edge.head)}:${token}`);
  }
}
