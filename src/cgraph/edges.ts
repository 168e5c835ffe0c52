import {
  allowsEdge,
  createEdge,
  deleteEdge,
  findByToken,
  findEdge,
  holdsEdge,
  moveEdge,
  obtainEdge,
  rekeyEdge,
} from '../graph/edges.js';
import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type Flag } from '../graph/kinds.js';
import { assertInsertable, assertLive, assertSameRoot } from '../graph/liveness.js';
import { includeEdge } from '../graph/membership.js';
import { idToken } from '../graph/disciplines/identity.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { Value } from '../text/value.js';
import { checkedId, checkedName, status } from './support/arguments.js';
import { withSequence } from './objects.js';

/** The attribute that holds the port of an edge's tail. */
export const TAILPORT_ID = 'tailport';
/** The attribute that holds the port of an edge's head. */
export const HEADPORT_ID = 'headport';

/**
 * Finds an edge from `t` to `h`, by key if `name` is not null, or with `create` makes one. Without a key, `create`
 * always makes a new edge unless the graph is strict. Returns null where a strict or loop-free graph forbids it.
 */
export function agedge(
  g: Agraph,
  t: Agnode,
  h: Agnode,
  name: Value | null = null,
  create: Flag = false,
): Agedge | null {
  assertInsertable(g, t, AGNODE);
  assertInsertable(g, h, AGNODE);
  const key = checkedName(name);
  return create ? obtainEdge(g, t, h, key) : findEdge(g, t, h, key);
}

/** Finds an edge by its ends and ID or, with `create` and an ID discipline that agrees, makes it. */
export function agidedge(g: Agraph, t: Agnode, h: Agnode, id: number, create: Flag = false): Agedge | null {
  assertInsertable(g, t, AGNODE);
  assertInsertable(g, h, AGNODE);
  checkedId(id);
  const { root, state } = g;
  const edge = state.naming.isCustom ? findByToken(root, t, h, idToken(id)) : withSequence(root.edgeList, id);
  if (edge && joins(edge, t, h)) return agsubedge(g, edge, create);
  if (!create || !allowsEdge(g, t, h)) return null;
  return createEdge(g, t, h, state.naming.reserveId(AGEDGE, id));
}

/** Whether the edge goes from `t` to `h` or, in an undirected graph, the other way. */
function joins({ tail, head, root }: Agedge, t: Agnode, h: Agnode): boolean {
  if (tail === t && head === h) return true;
  return !root.desc.directed && tail === h && head === t;
}

/** Returns `e` if `g` holds it. With `create`, it first adds `e` and its ends to `g` and the graphs above it. */
export function agsubedge(g: Agraph, e: Agedge, create: true | 1): Agedge;
export function agsubedge(g: Agraph, e: Agedge, create?: Flag): Agedge | null;
export function agsubedge(g: Agraph, e: Agedge, create: Flag = false): Agedge | null {
  if (create) includeEdge(g, assertInsertable(g, e, AGEDGE));
  assertLive(e, AGEDGE);
  assertLive(g, AGRAPH);
  return e.root === g.root && holdsEdge(g, e) ? e : null;
}

/** The node that the edge leaves. */
export function agtail(e: Agedge): Agnode {
  return assertLive(e, AGEDGE).tail;
}

/** The node that the edge enters. */
export function aghead(e: Agedge): Agnode {
  return assertLive(e, AGEDGE).head;
}

/** Returns `e`. In C it gives the edge's other half; here an edge is one object. */
export function agopp(e: Agedge): Agedge {
  return assertLive(e, AGEDGE);
}

/** The same as `e === f`. */
export function ageqedge(e: Agedge, f: Agedge): boolean {
  return assertLive(e, AGEDGE) === assertLive(f, AGEDGE);
}

/** The same as `agtail`. */
export const AGTAIL: (e: Agedge) => Agnode = agtail;
/** The same as `aghead`. */
export const AGHEAD: (e: Agedge) => Agnode = aghead;
/** The same as `agopp`. */
export const AGOPP: (e: Agedge) => Agedge = agopp;
/** Returns `e`. In C it gives the half of the edge that its head holds. */
export const AGMKIN: (e: Agedge) => Agedge = agopp;
/** Returns `e`. In C it gives the half of the edge that its tail holds. */
export const AGMKOUT: (e: Agedge) => Agedge = agopp;
/** The same as `ageqedge`. */
export const AGEQEDGE: (e: Agedge, f: Agedge) => boolean = ageqedge;

/** The first edge out of `n`. Out-edges are ordered by their heads' creation, then by their own. */
export function agfstout(g: Agraph, n: Agnode): Agedge | null {
  assertSameRoot(g, n, AGNODE);
  return g.outgoing.at(n).first();
}

/** The next edge with the same tail. */
export function agnxtout(g: Agraph, e: Agedge): Agedge | null {
  assertSameRoot(g, e, AGEDGE);
  return g.outgoing.at(e.tail).after(e);
}

/** The first edge into `n`. In-edges are ordered by their tails' creation, then by their own. */
export function agfstin(g: Agraph, n: Agnode): Agedge | null {
  assertSameRoot(g, n, AGNODE);
  return g.incoming.at(n).first();
}

/** The next edge with the same head. */
export function agnxtin(g: Agraph, e: Agedge): Agedge | null {
  assertSameRoot(g, e, AGEDGE);
  return g.incoming.at(e.head).after(e);
}

/** The first edge at `n`: its out-edges come first, then its in-edges. A loop comes once. */
export function agfstedge(g: Agraph, n: Agnode): Agedge | null {
  return agfstout(g, n) ?? agfstin(g, n);
}

/** The edge at `n` after `e`. */
export function agnxtedge(g: Agraph, e: Agedge, n: Agnode): Agedge | null {
  assertSameRoot(g, n, AGNODE);
  const isOut = agtail(e) === n;
  if (!isOut && e.head !== n) throw new Error('agnxtedge needs an edge that touches the node');
  const out = isOut ? agnxtout(g, e) : null;
  if (out) return out;
  let next = isOut ? agfstin(g, n) : agnxtin(g, e);
  // Loops have come already, among the out-edges.
  while (next?.tail === n) next = agnxtin(g, next);
  return next;
}

/** Removes an edge from `g` and the subgraphs under it. Returns 0, or -1 if `g` does not hold it. */
export function agdeledge(g: Agraph, e: Agedge): number {
  assertSameRoot(g, e, AGEDGE);
  const isMember = holdsEdge(g, e);
  if (isMember) deleteEdge(g, e);
  return status(isMember);
}

/**
 * Gives an edge other ends. It keeps its identity, order, attributes and records, and its subgraphs gain the new
 * ends. Returns 0, or -1 if it would duplicate an edge in a strict graph or one with the same key.
 * @example
 * const [g] = readDot('digraph { a -> b [color=red] }');
 * const [edge] = g.edges();
 * agsetends(edge, edge.head, edge.tail); // b -> a [color=red]
 */
export function agsetends(e: Agedge, t: Agnode, h: Agnode): number {
  const { root } = assertLive(e, AGEDGE);
  assertInsertable(root, e, AGEDGE);
  assertInsertable(root, t, AGNODE);
  assertInsertable(root, h, AGNODE);
  return status(moveEdge(e, t, h));
}

/**
 * Changes an edge's key; null removes it. Returns 0, or -1 if an edge between the same nodes has that key.
 * @example
 * const [g] = readDot('digraph { a -> b }');
 * const [edge] = g.edges();
 * agsetkey(edge, 'main');
 * agedge(g, edge.tail, edge.head, 'main') === edge; // true
 */
export function agsetkey(e: Agedge, key: Value | null): number {
  const { root } = assertLive(e, AGEDGE);
  assertInsertable(root, e, AGEDGE);
  return status(rekeyEdge(e, checkedName(key)));
}
