import type { Agcbdisc, Agcbmethods } from './disciplines.js';
import type { Agobj, Agraph } from '../graph.js';
import { KIND_NAMES } from '../kinds.js';
import type { Agsym } from '../attributes/index.js';

export interface Frame {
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

export function callMethod(frame: Frame, method: Method, graph: Agraph, object: Agobj, symbol?: Agsym): void {
  const methods = frame.disc[KIND_NAMES[object.kind]] as Agcbmethods<Agobj, unknown> | undefined;
  if (method === 'mod') methods?.mod?.(graph, object, frame.state, symbol!);
  else methods?.[method]?.(graph, object, frame.state);
}

/**
 * A root graph's callbacks. They run when the graph is consistent, after an insertion or a change and before a
 * deletion, so one that throws leaves it consistent.
 */
export class Hooks {
  /** Oldest first, which is the order that libcgraph calls them in. Replaced, never changed, so callbacks may pop. */
  stack: readonly Frame[] = [];
  isHolding = false;
  private readonly held = new Map<Agobj, HeldEvent>();
  private readonly beingDeleted = new Set<Agobj>();
  private releasing = 0;

  inserted(graph: Agraph, object: Agobj): void {
    if (this.isHolding) this.held.set(object, { method: 'ins', graph, symbols: new Map() });
    else this.call('ins', graph, object);
  }

  modified(graph: Agraph, object: Agobj, symbol: Agsym): void {
    if (!this.isHolding) return this.call('mod', graph, object, symbol);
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
    const events = [...this.held].sort(
      ([a, first], [b, second]) =>
        METHOD_ORDER[first.method] - METHOD_ORDER[second.method] || a.kind - b.kind || a.seq - b.seq,
    );
    this.releasing++;
    try {
      for (const [object, { method, graph, symbols }] of events) {
        if (!this.held.delete(object)) continue;
        for (const symbol of method === 'mod' ? symbols.values() : [undefined])
          this.call(method, graph, object, symbol);
      }
    } finally {
      this.releasing--;
    }
  }

  /** A held callback is told about objects that have been deleted since, and needs to see their names. */
  mayInspect(object: Agobj): boolean {
    return this.releasing > 0 && !object.root.state.isClosed;
  }

  private call(method: Method, graph: Agraph, object: Agobj, symbol?: Agsym): void {
    for (const frame of this.stack) callMethod(frame, method, graph, object, symbol);
  }
}
