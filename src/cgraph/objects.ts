import { deleteEdge, holdsEdge } from '../graph/edges.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { isWithin } from '../graph/membership.js';
import { deleteNode, holdsNode } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import type { SortedList } from '../graph/collections/sorted-list.js';
import type { Value } from '../text/value.js';
import { agclose } from './graphs.js';

/** The root graph that the object lives in. */
export function agroot(obj: Agobj): Agraph {
  return assertLive(obj).root;
}

/** A graph itself, or the root of a node or an edge. */
export function agraphof(obj: Agobj): Agraph {
  assertLive(obj);
  return obj.kind === AGRAPH ? obj : obj.root;
}

/** Whether `g` holds the object. A graph holds itself and the subgraphs under it. */
export function agcontains(g: Agraph, obj: Agobj): boolean {
  if (assertLive(g, AGRAPH).root !== assertLive(obj).root) return false;
  if (obj.kind === AGRAPH) return isWithin(obj, g);
  return obj.kind === AGNODE ? holdsNode(g, obj) : holdsEdge(g, obj);
}

/** The name of a graph or a node, which is `%` and its ID if it is anonymous; the key of an edge, or null. */
export function agnameof(obj: Agraph | Agnode): Value;
export function agnameof(obj: Agobj): Value | null;
export function agnameof(obj: Agobj): Value | null {
  const { nameValue: name, kind } = assertLive(obj);
  if (name !== null || kind === AGEDGE) return name;
  return `%${AGID(obj)}`;
}

/** `agclose`, `agdelnode` or `agdeledge`, by the object's kind. Returns 0, or -1 if `g` does not hold it. */
export function agdelete(g: Agraph, obj: Agobj): number {
  if (!agcontains(g, obj)) return -1;
  if (obj.kind === AGRAPH && obj.parent !== g) return -1;
  if (obj.kind === AGRAPH) agclose(obj);
  else if (obj.kind === AGNODE) deleteNode(g, obj);
  else deleteEdge(g, obj);
  return 0;
}

/** `AGRAPH`, `AGNODE` or `AGEDGE`. */
export function AGTYPE(obj: Agobj): ObjectKind {
  return assertLive(obj).kind;
}

/** The same as `AGTYPE`. */
export function agobjkind(obj: Agobj): ObjectKind {
  return AGTYPE(obj);
}

/** The ID that the ID discipline gave the object or, without one, its sequence number. */
export function AGID(obj: Agobj): number {
  return assertLive(obj).extras?.id ?? obj.seq;
}

/** The object's place in the creation order of its kind, from 1. A root graph has 0. */
export function AGSEQ(obj: Agobj): number {
  return assertLive(obj).seq;
}

/** The object with that sequence number, in a list that is in creation order. */
export function withSequence<T extends Agobj>(list: SortedList<T>, seq: number): T | null {
  const found = list.firstFrom((object) => object.seq - seq);
  return found?.seq === seq ? found : null;
}
