import type { Agdisc } from '../graph/disciplines/disciplines.js';
import type { Agraph } from '../graph/graph.js';
import { type Agdesc, AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { closeGraph, createRoot } from '../graph/roots.js';
import type { Value } from '../text/value.js';
import { AgIdDisc } from './disciplines.js';
import { checkedName } from './support/arguments.js';
import { applyPrototype } from './support/prototype.js';

/** A directed graph. */
export const Agdirected: Agdesc = { directed: true, strict: false, no_loop: false };
/** A directed graph without parallel edges. */
export const Agstrictdirected: Agdesc = { directed: true, strict: true, no_loop: false };
/** An undirected graph. */
export const Agundirected: Agdesc = { directed: false, strict: false, no_loop: false };
/** An undirected graph without parallel edges. */
export const Agstrictundirected: Agdesc = { directed: false, strict: true, no_loop: false };

/** Creates a root graph. A null name makes it anonymous. */
export function agopen(name: Value | null, kind: Agdesc, disc?: Agdisc | null): Agraph {
  if (typeof kind !== 'object' || (kind as unknown) === null) {
    throw new TypeError('agopen needs a kind, such as Agdirected');
  }
  // A graph needs no table of IDs to do what the default discipline does.
  const disciplines = disc?.id === AgIdDisc ? { ...disc, id: null } : disc;
  const graph = createRoot(checkedName(name), kind, disciplines ?? {});
  applyPrototype(graph);
  return graph;
}

/** Deletes a root graph with all that is in it, or a subgraph, whose nodes and edges stay in its parent. Returns 0. */
export function agclose(g: Agraph): number {
  closeGraph(assertLive(g, AGRAPH));
  return 0;
}

/** The number of nodes. */
export function agnnodes(g: Agraph): number {
  return assertLive(g, AGRAPH).nodeList.size;
}

/** The number of edges. */
export function agnedges(g: Agraph): number {
  return assertLive(g, AGRAPH).edgeList.size;
}

/** Whether edges have a direction. */
export function agisdirected(g: Agraph): boolean {
  return Boolean(assertLive(g, AGRAPH).desc.directed);
}

/** Whether edges have no direction. */
export function agisundirected(g: Agraph): boolean {
  return !agisdirected(g);
}

/** Whether parallel edges are merged. A strict graph allows loops. */
export function agisstrict(g: Agraph): boolean {
  return Boolean(assertLive(g, AGRAPH).desc.strict);
}

/** Whether the graph is strict and was opened with `no_loop`. */
export function agissimple(g: Agraph): boolean {
  return agisstrict(g) && Boolean(g.desc.no_loop);
}
