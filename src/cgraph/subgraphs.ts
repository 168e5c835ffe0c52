import { edgesAmong } from '../graph/copy.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, type Flag } from '../graph/kinds.js';
import { assertLive, assertSameRoot } from '../graph/liveness.js';
import { includeEdge } from '../graph/membership.js';
import { idToken } from '../graph/disciplines/identity.js';
import { createSubgraph, deleteSubgraph, obtainSubgraph, subgraphNamed } from '../graph/subgraphs.js';
import type { Value } from '../text/value.js';
import { checkedId, checkedName, status } from './support/arguments.js';
import { withSequence } from './objects.js';

/** Finds a direct subgraph of `g` by name or, with `create`, makes it. A null name makes an anonymous one. */
export function agsubg(g: Agraph, name: Value | null, create: true | 1): Agraph;
export function agsubg(g: Agraph, name: Value | null, create?: Flag): Agraph | null;
export function agsubg(g: Agraph, name: Value | null, create: Flag = false): Agraph | null {
  assertLive(g, AGRAPH);
  const checked = checkedName(name);
  if (create) return obtainSubgraph(g, checked);
  return checked === null ? null : subgraphNamed(g, checked);
}

/** Finds a direct subgraph by ID or, with `create` and an ID discipline that agrees, makes it. */
export function agidsubg(g: Agraph, id: number, create: Flag = false): Agraph | null {
  const { naming } = assertLive(g, AGRAPH).state;
  checkedId(id);
  const found = naming.isCustom ? g.childrenByToken?.get(idToken(id)) : withSequence(g.children, id);
  if (found) return found;
  return create ? createSubgraph(g, naming.reserveId(AGRAPH, id)) : null;
}

/** The first direct subgraph, in creation order. */
export function agfstsubg(g: Agraph): Agraph | null {
  return assertLive(g, AGRAPH).children.first();
}

/** The next subgraph with the same parent. */
export function agnxtsubg(subg: Agraph): Agraph | null {
  return assertLive(subg, AGRAPH).parent?.children.after(subg) ?? null;
}

/** The graph that `g` is a subgraph of, or null for a root. */
export function agparent(g: Agraph): Agraph | null {
  return assertLive(g, AGRAPH).parent;
}

/** The number of direct subgraphs. */
export function agnsubg(g: Agraph): number {
  return assertLive(g, AGRAPH).children.size;
}

/** Deletes a direct subgraph of `g`, as `agclose` does. Returns 0, or -1 if `sub` is not one. */
export function agdelsubg(g: Agraph, sub: Agraph): number {
  const isChild = assertLive(sub, AGRAPH).parent === assertLive(g, AGRAPH);
  if (isChild) deleteSubgraph(sub);
  return status(isChild);
}

/** Adds to `g` the edges of `edgeset`, or else of the root, that have both ends in `g`. Returns how many were new. */
export function graphviz_node_induce(g: Agraph, edgeset: Agraph | null = null): number {
  const { root, nodeList, edgeList } = assertLive(g, AGRAPH);
  const source = assertSameRoot(g, edgeset ?? root, AGRAPH);
  const countBefore = edgeList.size;
  for (const edge of edgesAmong(source, new Set(nodeList.toArray()))) includeEdge(g, edge);
  return edgeList.size - countBefore;
}
