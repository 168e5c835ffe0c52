import { noteGrowth } from '../text/growth.js';
import type { Value } from '../text/value.js';
import { deleteEdge } from './edges.js';
import type { Agraph } from './graph.js';
import { AGNODE } from './kinds.js';
import { isLive } from './liveness.js';
import { excludeNode, includeNode } from './membership.js';
import { assignIdentity, type Identity, identityOf, tokenOf } from './disciplines/identity.js';
import { Agnode } from './objects.js';
import { finishDeletion } from './finish-deletion.js';

/** The node of that name anywhere in the root graph. */
export function nodeNamed({ state }: Agraph, name: Value): Agnode | null {
  const token = state.naming.probe(AGNODE, name);
  return token === null ? null : state.nodesByToken.get(token);
}

export function holdsNode(graph: Agraph, node: Agnode): boolean {
  return graph.parent ? graph.nodeList.has(node) : isLive(node);
}

/** Finds or creates a node and makes it a member of `graph`. Null if the ID discipline refuses. */
export function obtainNode(graph: Agraph, name: Value | null): Agnode | null {
  const node = name === null ? null : nodeNamed(graph, name);
  // `!node` would fetch the node from memory, which most edges in a file have no other reason to do.
  if (node === null) return createNode(graph, graph.state.naming.reserve(AGNODE, name));
  includeNode(graph, node);
  return node;
}

/** @param identity Null where the ID discipline has refused one, and then no node is made. */
export function createNode(graph: Agraph, identity: Identity | null): Agnode | null {
  noteGrowth();
  if (!identity) return null;
  const { root, state } = graph;
  state.nodeCount++;
  const node = new Agnode(root, identity.name, state.nodeCount, state.tables[AGNODE].snapshot(graph));
  if (identity.id !== null) assignIdentity(node, identity);
  if (identity.token !== null) state.nodesByToken.add(identity.token, node);
  root.nodeList.append(node);
  includeNode(graph, node);
  state.placer?.created(node);
  state.hooks?.inserted(graph, node);
  if (identity.id !== null) state.naming.register(node);
  return node;
}

/** Takes a node and its edges out of `graph` and the subgraphs under it; from a root graph, for good. */
export function deleteNode(graph: Agraph, node: Agnode): void {
  const { hooks, naming, hasScannedEdges } = graph.state;
  // Callbacks and an ID discipline see the order of deletion, which is that of the indexes.
  const mayScan = !hooks && !naming.isCustom && !hasScannedEdges && !(graph.outIndex && graph.inIndex);
  if (mayScan) deleteEdgesByScan(graph, node);
  else deleteEdgesAt(graph, node);
  if (graph.parent) {
    excludeNode(graph, node);
    return;
  }
  if (isLive(node)) graph.state.hooks?.deleting(graph, node);
  // A callback may have given the node new edges, or deleted it already.
  if (!mayScan) deleteEdgesAt(graph, node);
  if (!isLive(node)) return;
  excludeNode(graph, node);
  const token = tokenOf(node);
  if (token !== null) graph.state.nodesByToken.delete(token);
  finishDeletion(node);
}

/** One scan of the edges costs far less than the two indexes, which pay off only over several deletions. */
function deleteEdgesByScan(graph: Agraph, node: Agnode): void {
  graph.state.hasScannedEdges = true;
  for (const edge of graph.edgeList.toArray()) {
    if (edge.tail === node || edge.head === node) deleteEdge(graph, edge);
  }
}

function deleteEdgesAt(graph: Agraph, node: Agnode): void {
  while (isLive(node)) {
    const edge = graph.outgoing.at(node).first() ?? graph.incoming.at(node).first();
    if (!edge) return;
    deleteEdge(graph, edge);
  }
}

/** Returns false if the name is taken or the ID discipline refuses it. */
export function renameNode(node: Agnode, name: Value): boolean {
  const { state } = node.root;
  if (nodeNamed(node.root, name)) return false;
  const identity = state.naming.reserve(AGNODE, name);
  if (!identity) return false;
  const old = identityOf(node);
  if (old.token !== null) state.nodesByToken.delete(old.token);
  assignIdentity(node, identity);
  if (identity.token !== null) state.nodesByToken.add(identity.token, node);
  state.naming.release(AGNODE, old);
  return true;
}
