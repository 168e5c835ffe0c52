import type { Agcbdisc, Agcbmethods } from './disciplines.js';
import type { Agobj, Agraph } from '../graph.js';
import { KIND_NAMES } from '../kinds.js';
import type { Agsym } from '../attributes/index.js';

/** What one call of `agpushdisc` has pushed. */
export interface CallbackFrame {
  disc: Agcbdisc;
  state: unknown;
}

type Method = 'ins' | 'mod' | 'del';

/** What has happened to one object while callbacks were held. */
interface HeldEvent {
  method: Method;
  graph: Agraph;
  /** For `mod`: the symbol of each attribute that changed, by its declaration. */
  symbols: Map<Agsym, Agsym>;
}

const METHOD_ORDER: Record<Method, number> = { ins: 0, mod: 1, del: 2 };

/** Insertions come first, then changes, then deletions; each by kind, and then in creation order. */
function inDeliveryOrder([a, eventOfA]: [Agobj, HeldEvent], [b, eventOfB]: [Agobj, HeldEvent]): number {
  return METHOD_ORDER[eventOfA.method] - METHOD_ORDER[eventOfB.method] || a.kind - b.kind || a.seq - b.seq;
}

/** @param symbol The attribute that changed, which `mod` needs. */
export function callMethod(frame: CallbackFrame, method: Method, graph: Agraph, object: Agobj, symbol?: Agsym): void {
  const methods = frame.disc[KIND_NAMES[object.kind]] as Agcbmethods<Agobj, unknown> | undefined;
  if (method !== 'mod') methods?.[method]?.(graph, object, frame.state);
  else if (symbol) methods?.mod?.(graph, object, frame.state, symbol);
}

/**
 * A root graph's callbacks. They run when the graph is consistent, after an insertion or a change and before a
 * deletion, so one that throws leaves it consistent.
 */
export class Hooks {
  /** Oldest first, which is the order that libcgraph calls them in. Replaced, never changed, so callbacks may pop. */
  stack: readonly CallbackFrame[] = [];
  isHolding = false;
  private readonly held = new Map<Agobj, HeldEvent>();
  /** A `del` callback may delete its own object, and is not called again for that. */
  private readonly beingDeleted = new Set<Agobj>();
  private releasesUnderWay = 0;

  inserted(graph: Agraph, object: Agobj): void {
    if (this.isHolding) this.held.set(object, { method: 'ins', graph, symbols: new Map() });
    else this.call('ins', graph, object);
  }

  modified(graph: Agraph, object: Agobj, symbol: Agsym): void {
    if (!this.isHolding) {
      this.call('mod', graph, object, symbol);
      return;
    }
    const event = this.held.get(object) ?? { method: 'mod', graph, symbols: new Map<Agsym, Agsym>() };
    if (event.method === 'mod') event.symbols.set(symbol.declaration, symbol);
    this.held.set(object, event);
  }

  deleting(graph: Agraph, object: Agobj): void {
    if (this.isHolding) {
      this.held.set(object, { method: 'del', graph, symbols: new Map() });
    } else if (!this.beingDeleted.has(object)) {
      this.held.delete(object);
      this.beingDeleted.add(object);
      try {
        this.call('del', graph, object);
      } finally {
        this.beingDeleted.delete(object);
      }
    }
  }

  /** Delivers what was held. If a callback throws, the events after it wait for the next release. */
  release(): void {
    this.isHolding = false;
    const events = [...this.held].sort(inDeliveryOrder);
    this.releasesUnderWay++;
    try {
      for (const [object, event] of events) this.deliver(object, event);
    } finally {
      this.releasesUnderWay--;
    }
  }

  /** A held callback is told about objects that have been deleted since, and needs to see their names. */
  mayInspect(object: Agobj): boolean {
    return this.releasesUnderWay > 0 && !object.root.state.isClosed;
  }

  private deliver(object: Agobj, { method, graph, symbols }: HeldEvent): void {
    // An earlier callback may have deleted the object, or released the events itself.
    if (!this.held.has(object)) return;
    this.held.delete(object);
    if (method !== 'mod') this.call(method, graph, object);
    for (const symbol of symbols.values()) this.call(method, graph, object, symbol);
  }

  private call(method: Method, graph: Agraph, object: Agobj, symbol?: Agsym): void {
    for (const frame of this.stack) callMethod(frame, method, graph, object, symbol);
  }
}
