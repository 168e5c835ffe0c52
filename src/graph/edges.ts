import { noteGrowth } from '../text/growth.js';
import { sameValue, type Value } from '../text/value.js';
import type { Agraph } from './graph.js';
import { AGEDGE } from './kinds.js';
import { isLive } from './liveness.js';
import { excludeEdge, graphsHolding, includeEdge, includeEdgeAlone, indexEdge } from './membership.js';
import { assignIdentity, type Identity, identityOf, tokenOf } from './disciplines/identity.js';
import { Agedge, type Agnode } from './objects.js';
import { finishDeletion } from './finish-deletion.js';

export function holdsEdge(graph: Agraph, edge: Agedge): boolean {
  return graph.parent ? graph.edgeList.has(edge) : isLive(edge);
}

/** Equal for the same ends, which in an undirected graph may be either way round. */
export function endsKey(tail: Agnode, head: Agnode): string {
  return tail.root.desc.directed || tail.seq < head.seq ? `${tail.seq} ${head.seq}` : `${head.seq} ${tail.seq}`;
}

/** The edge from `tail` to `head` with that token or, given none, the oldest. */
function findOriented(graph: Agraph, tail: Agnode, head: Agnode, token: string | null): Agedge | null {
  const index = graph.state.edgeIndex;
  if (token === null && !index.knowsEnds) {
    const edge = graph.outgoing.at(tail).firstFrom((other) => other.head.seq - head.seq);
    return edge?.head === head ? edge : null;
  }
  const edge = token === null ? index.between(tail, head) : index.withToken(tail, head, token);
  return edge && holdsEdge(graph, edge) ? edge : null;
}

/** Like `findOriented`, but in an undirected graph the ends may be either way round. */
export function findByToken(graph: Agraph, tail: Agnode, head: Agnode, token: string | null): Agedge | null {
  const edge = findOriented(graph, tail, head, token);
  if (edge || graph.desc.directed) return edge;
  return findOriented(graph, head, tail, token);
}

/** The edge of `graph` with that key or, given none, any edge between the nodes. */
export function findEdge(graph: Agraph, tail: Agnode, head: Agnode, key: Value | null): Agedge | null {
  if (key === null) return findByToken(graph, tail, head, null);
  const token = graph.state.naming.probe(AGEDGE, key);
  return token === null ? null : findByToken(graph, tail, head, token);
}

/**
 * Finds the edge that a key or strictness identifies, or else creates one. Null if the graph forbids it.
 * @param holdsEnds Spares two searches, where the caller knows that both nodes are members of `graph`.
 */
export function obtainEdge(
  graph: Agraph,
  tail: Agnode,
  head: Agnode,
  key: Value | null,
  holdsEnds = false,
): Agedge | null {
  if (key !== null || graph.desc.strict) {
    let edge = findEdge(graph, tail, head, key);
    if (graph.parent) edge ??= findEdge(graph.root, tail, head, key);
    if (edge) {
      includeEdge(graph, edge);
      return edge;
    }
  }
  if (!allowsEdge(graph, tail, head)) return null;
  return createEdge(graph, tail, head, graph.state.naming.reserve(AGEDGE, key), holdsEnds);
}

/** Like libcgraph, this looks for a parallel edge only in `graph` itself and only in the same direction. */
export function allowsEdge(graph: Agraph, tail: Agnode, head: Agnode): boolean {
  if (graph.desc.no_loop && tail === head) return false;
  return !graph.desc.strict || findOriented(graph, tail, head, null) === null;
}

/** @param identity Null where the ID discipline has refused one, and then no edge is made. */
export function createEdge(
  graph: Agraph,
  tail: Agnode,
  head: Agnode,
  identity: Identity | null,
  holdsEnds = false,
): Agedge | null {
  noteGrowth();
  if (!identity) return null;
  const { root, state } = graph;
  state.edgeCount++;
  const edge = new Agedge(tail, head, state.edgeCount, state.tables[AGEDGE].snapshot(graph));
  if (identity.token !== null) assignIdentity(edge, identity);
  root.edgeList.append(edge);
  indexEdge(root, edge);
  state.edgeIndex.add(edge);
  if (graph !== root) {
    if (holdsEnds) includeEdgeAlone(graph, edge);
    else includeEdge(graph, edge);
  }
  state.placer?.created(edge);
  state.hooks?.inserted(graph, edge);
  if (identity.id !== null) state.naming.register(edge);
  return edge;
}

/** Takes an edge out of `graph` and the subgraphs under it; from a root graph, for good. */
export function deleteEdge(graph: Agraph, edge: Agedge): void {
  if (graph.parent) {
    excludeEdge(graph, edge);
    return;
  }
  graph.state.hooks?.deleting(graph, edge);
  // A callback may have deleted it already.
  if (!isLive(edge)) return;
  excludeEdge(graph, edge);
  graph.state.edgeIndex.delete(edge);
  finishDeletion(edge);
}

/** Whether another edge from `tail` to `head` is in the way: in a strict graph any, and else one with the same key. */
function wouldDuplicate(edge: Agedge, tail: Agnode, head: Agnode): boolean {
  const { root } = edge;
  const isAnother = (found: Agedge | null): boolean => found !== null && found !== edge;
  if (root.desc.strict && isAnother(findOriented(root, tail, head, null))) return true;
  const token = tokenOf(edge);
  return token !== null && isAnother(findOriented(root, tail, head, token));
}

/**
 * Returns false where the graph's kind or the edge's key would make it a duplicate.
 * @param staysIn Says which of its subgraphs keep the edge, and so gain its new ends. Default: all.
 */
export function moveEdge(
  edge: Agedge,
  tail: Agnode,
  head: Agnode,
  staysIn: (holder: Agraph) => boolean = () => true,
): boolean {
  const { root } = edge;
  if (tail === edge.tail && head === edge.head) return true;
  if (root.desc.no_loop && tail === head) return false;
  if (wouldDuplicate(edge, tail, head)) return false;
  if (!root.desc.directed && wouldDuplicate(edge, head, tail)) return false;

  const holders = graphsHolding(root, edge).filter(staysIn);
  excludeEdge(root, edge);
  root.state.edgeIndex.delete(edge);
  // The ends are read-only to all other code, because the indexes are ordered by them.
  Object.assign(edge, { tail, head });
  root.edgeList.add(edge);
  indexEdge(root, edge);
  root.state.edgeIndex.add(edge);
  for (const holder of holders) includeEdge(holder, edge);
  return true;
}

/** Returns false if another edge between the same nodes has that key, or the ID discipline refuses it. */
export function rekeyEdge(edge: Agedge, key: Value | null): boolean {
  const { state } = edge.root;
  if (sameValue(edge.nameValue, key)) return true;
  if (key !== null && findEdge(edge.root, edge.tail, edge.head, key)) return false;
  const identity = state.naming.reserve(AGEDGE, key);
  if (!identity) return false;
  const old = identityOf(edge);
  state.edgeIndex.delete(edge);
  assignIdentity(edge, identity);
  state.edgeIndex.add(edge);
  state.naming.release(AGEDGE, old);
  return true;
}
