import { identityOf } from '../disciplines/naming.js';
import type { Agedge, Agnode } from '../objects.js';

const PACKED_RANGE = 2 ** 26;

type ByEnds = Map<number | string, Agedge>;

function pairKey(tail: Agnode, head: Agnode): number | string {
  const fits = tail.seq < PACKED_RANGE && head.seq < PACKED_RANGE;
  return fits ? tail.seq * PACKED_RANGE + head.seq : `${tail.seq} ${head.seq}`;
}

/** Finds a root's edges in O(1): by key, and in a strict graph by their ends. */
export class EdgeIndex {
  /** libcgraph lets a subgraph of a strict graph add a parallel edge if it has a new key. */
  hasParallels = false;
  /** The one edge with a token, or else those with it by their ends. */
  private readonly byToken = new Map<string, Agedge | ByEnds>();
  private readonly byEnds: ByEnds | null;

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
    const found = this.byToken.get(token);
    if (found instanceof Map) return found.get(pairKey(tail, head)) ?? null;
    return found?.tail === tail && found.head === head ? found : null;
  }

  add(edge: Agedge): void {
    if (this.byEnds) {
      const { size } = this.byEnds;
      this.hasParallels ||= this.byEnds.set(pairKey(edge.tail, edge.head), edge).size === size;
    }
    const token = edge.extras && identityOf(edge).token;
    if (token === null) return;
    const found = this.byToken.get(token);
    const others = found instanceof Map ? found : found && new Map([[pairKey(found.tail, found.head), found]]);
    this.byToken.set(token, others?.set(pairKey(edge.tail, edge.head), edge) ?? edge);
  }

  delete(edge: Agedge): void {
    this.byEnds?.delete(pairKey(edge.tail, edge.head));
    const { token } = identityOf(edge);
    if (token === null) return;
    const found = this.byToken.get(token);
    if (found instanceof Map) found.delete(pairKey(edge.tail, edge.head));
    if (!(found instanceof Map) || found.size === 0) this.byToken.delete(token);
  }
}
