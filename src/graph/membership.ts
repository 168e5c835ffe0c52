// Which subgraphs hold a node or an edge. A subgraph's members are always members of its parent.
import { MembershipIndex } from './collections/membership-index.js';
import { descendants } from './descendants.js';
import type { Agobj, Agraph } from './graph.js';
import type { Agedge, Agnode } from './objects.js';
import { AGNODE, AGRAPH, type ObjectKind } from './kinds.js';

export type Member = Agnode | Agedge;

/** Built on the first deletion or move, so that reading a file does not pay for it. */
function buildMembershipIndex(root: Agraph): MembershipIndex<Member, Agraph> {
  const index = new MembershipIndex<Member, Agraph>();
  for (const subgraph of descendants(root).slice(1)) {
    for (const member of membersOf(subgraph)) index.add(member, subgraph);
  }
  return index;
}

/** The graph's nodes and then its edges, each in creation order. */
export function membersOf(graph: Agraph): Member[] {
  return [...graph.nodeList.toArray(), ...graph.edgeList.toArray()];
}

/** Whether `graph` is `ancestor` or lies under it. */
export function isWithin(graph: Agraph, ancestor: Agraph): boolean {
  let current: Agraph | null = graph;
  while (current && current !== ancestor) current = current.parent;
  return current !== null;
}

/** `graph`, which must hold the member, and the subgraphs under it that do. */
export function graphsHolding(graph: Agraph, member: Member): Agraph[] {
  if (graph.children.size === 0) return [graph];
  const { root, state } = graph;
  state.membership ??= buildMembershipIndex(root);
  const subgraphs = state.membership.subgraphsHolding(member);
  if (graph === root) return [root, ...subgraphs];
  return [graph, ...subgraphs.filter((subgraph) => subgraph !== graph && isWithin(subgraph, graph))];
}

/** Adds a node of the root to `graph` and the subgraphs above it. */
export function includeNode(graph: Agraph, node: Agnode): void {
  for (let holder = graph; holder.parent; holder = holder.parent) {
    const isNew = holder.nodeList.add(node);
    if (!isNew) return;
    graph.state.membership?.add(node, holder);
  }
}

/** Adds an edge of the root, and its ends, to `graph` and the subgraphs above it. */
export function includeEdge(graph: Agraph, edge: Agedge): void {
  includeNode(graph, edge.tail);
  includeNode(graph, edge.head);
  includeEdgeAlone(graph, edge);
}

/** Its ends must be members already. */
export function includeEdgeAlone(graph: Agraph, edge: Agedge): void {
  for (let holder = graph; holder.parent; holder = holder.parent) {
    const isNew = holder.edgeList.add(edge);
    if (!isNew) return;
    indexEdge(holder, edge);
  }
}

/** Enters a new member of `graph` in those of its indexes that have been built. */
export function indexEdge(graph: Agraph, edge: Agedge): void {
  graph.outIndex?.add(edge);
  graph.inIndex?.add(edge);
  if (graph.parent) graph.state.membership?.add(edge, graph);
}

export function unindexEdge(graph: Agraph, edge: Agedge): void {
  graph.outIndex?.delete(edge);
  graph.inIndex?.delete(edge);
  graph.state.membership?.delete(edge, graph);
}

/** Takes a node, which has no edges left there, out of `graph` and the subgraphs under it. */
export function excludeNode(graph: Agraph, node: Agnode): void {
  for (const holder of graphsHolding(graph, node)) {
    holder.nodeList.delete(node);
    holder.outIndex?.forget(node);
    holder.inIndex?.forget(node);
    graph.state.membership?.delete(node, holder);
  }
}

/** Takes an edge out of `graph` and the subgraphs under it. */
export function excludeEdge(graph: Agraph, edge: Agedge): void {
  for (const holder of graphsHolding(graph, edge)) {
    holder.edgeList.delete(edge);
    unindexEdge(holder, edge);
  }
}

/** The graph with all its subgraphs, or its nodes, or its edges. */
export function objectsOf(graph: Agraph, kind: ObjectKind): Agobj[] {
  if (kind === AGRAPH) return descendants(graph);
  return kind === AGNODE ? graph.nodeList.toArray() : graph.edgeList.toArray();
}
