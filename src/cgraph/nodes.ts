import type { Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH, type Flag } from '../graph/kinds.js';
import { assertInsertable, assertLive, assertSameRoot } from '../graph/liveness.js';
import { includeNode } from '../graph/membership.js';
import { idToken } from '../graph/disciplines/identity.js';
import { findNode } from '../graph/methods/finding.js';
import { moveNodeBefore } from '../graph/node-order.js';
import { createNode, deleteNode, holdsNode, obtainNode, renameNode } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import type { Value } from '../text/value.js';
import { checkedId, checkedName, checkedValue, status } from './support/arguments.js';
import { withSequence } from './objects.js';

/**
 * Finds a node of `g` by name or, with `create`, adds it to `g` and the graphs above it. A null name makes an
 * anonymous node. Creating returns null only if an ID discipline refuses.
 */
export function agnode(g: Agraph, name: Value | null, create: true | 1): Agnode;
export function agnode(g: Agraph, name: Value | null, create?: Flag): Agnode | null;
export function agnode(g: Agraph, name: Value | null, create: Flag = false): Agnode | null {
  assertLive(g, AGRAPH);
  const checked = checkedName(name);
  if (create) return obtainNode(g, checked);
  return checked === null ? null : findNode(g, checked);
}

/** Finds a node by ID or, with `create`, adds it. Only an ID discipline lets a new node have an ID of your choice. */
export function agidnode(g: Agraph, id: number, create: Flag = false): Agnode | null {
  const { naming, nodesByToken } = assertLive(g, AGRAPH).state;
  checkedId(id);
  const node = naming.isCustom ? nodesByToken.get(idToken(id)) : withSequence(g.root.nodeList, id);
  if (node) return agsubnode(g, node, create);
  return create ? createNode(g, naming.reserveId(AGNODE, id)) : null;
}

/** Returns `n` if `g` holds it. With `create`, it first adds `n` to `g` and the graphs above it. */
export function agsubnode(g: Agraph, n: Agnode, create: true | 1): Agnode;
export function agsubnode(g: Agraph, n: Agnode, create?: Flag): Agnode | null;
export function agsubnode(g: Agraph, n: Agnode, create: Flag = false): Agnode | null {
  if (create) includeNode(g, assertInsertable(g, n, AGNODE));
  assertLive(n, AGNODE);
  assertLive(g, AGRAPH);
  return n.root === g.root && holdsNode(g, n) ? n : null;
}

/** The first node, in creation order. */
export function agfstnode(g: Agraph): Agnode | null {
  return assertLive(g, AGRAPH).nodeList.first();
}

/** The node after `n`. To delete while iterating, get the next node first. */
export function agnxtnode(g: Agraph, n: Agnode): Agnode | null {
  assertSameRoot(g, n, AGNODE);
  return holdsNode(g, n) ? g.nodeList.after(n) : null;
}

/** The last node. */
export function aglstnode(g: Agraph): Agnode | null {
  return assertLive(g, AGRAPH).nodeList.last();
}

/** The node before `n`. */
export function agprvnode(g: Agraph, n: Agnode): Agnode | null {
  assertSameRoot(g, n, AGNODE);
  return holdsNode(g, n) ? g.nodeList.before(n) : null;
}

/**
 * Moves `v` to just before `u` in the order of nodes, unless it comes earlier already. The nodes from `u` to `v` get
 * one another's `AGSEQ`. Returns 0.
 */
export function agnodebefore(u: Agnode, v: Agnode): number {
  const { root } = assertLive(u, AGNODE);
  assertInsertable(root, u, AGNODE);
  assertInsertable(root, v, AGNODE);
  if (u.seq < v.seq) moveNodeBefore(v, u);
  return 0;
}

/** Removes a node and its edges from `g` and the subgraphs under it. Returns 0, or -1 if `g` does not hold it. */
export function agdelnode(g: Agraph, n: Agnode): number {
  assertSameRoot(g, n, AGNODE);
  const isMember = holdsNode(g, n);
  if (isMember) deleteNode(g, n);
  return status(isMember);
}

/** The number of edges of `g` at `n`. A loop counts once in each direction. */
export function agdegree(g: Agraph, n: Agnode, countIn?: Flag, countOut?: Flag): number;
/** The same in the root graph, with the arguments that libcgraph's manual gives it. */
export function agdegree(n: Agnode, countIn?: Flag, countOut?: Flag): number;
export function agdegree(first: Agraph | Agnode, second?: Agnode | Flag, third?: Flag, fourth?: Flag): number {
  const omitsGraph = typeof second !== 'object' && assertLive(first).kind === AGNODE;
  if (omitsGraph) return degreeIn(first.root, first as Agnode, second, third);
  return degreeIn(first as Agraph, second as Agnode, third, fourth);
}

function degreeIn(g: Agraph, n: Agnode, countIn: Flag = true, countOut: Flag = true): number {
  assertSameRoot(g, n, AGNODE);
  return (countIn ? g.incoming.at(n).size : 0) + (countOut ? g.outgoing.at(n).size : 0);
}

/** Like `agdegree`, but a loop counts once. */
export function agcountuniqedges(g: Agraph, n: Agnode, countIn: Flag = true, countOut: Flag = true): number {
  const degree = degreeIn(g, n, countIn, countOut);
  return countIn && countOut ? degree - countLoops(g, n) : degree;
}

function countLoops(g: Agraph, n: Agnode): number {
  // Out-edges are ordered by their heads, so the loops stand together.
  const edges = g.outgoing.at(n);
  let edge = edges.firstFrom(({ head }) => head.seq - n.seq);
  let count = 0;
  while (edge?.head === n) {
    count++;
    edge = edges.after(edge);
  }
  return count;
}

/** Renames a node. Returns 0, or -1 if a node has that name already. */
export function agrelabel_node(n: Agnode, name: Value): number {
  const { root } = assertLive(n, AGNODE);
  assertInsertable(root, n, AGNODE);
  return status(renameNode(n, checkedValue(name, 'a name')));
}
