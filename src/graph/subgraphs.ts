import { sameValue, textOf, type Value } from '../text/value.js';
import { descendants } from './descendants.js';
import { Agraph } from './graph.js';
import { AGRAPH } from './kinds.js';
import { isLive } from './liveness.js';
import { assignIdentity, type Identity, identityOf, tokenOf } from './disciplines/identity.js';
import { membersOf } from './membership.js';
import { finishDeletion } from './finish-deletion.js';
import { ownDefaults, valueNamed } from './attributes/index.js';

export function subgraphNamed(parent: Agraph, name: Value): Agraph | null {
  const token = parent.state.naming.probe(AGRAPH, name);
  return token === null ? null : (parent.childrenByToken?.get(token) ?? null);
}

/** Finds or creates a subgraph. Null if the ID discipline refuses. */
export function obtainSubgraph(parent: Agraph, name: Value | null): Agraph | null {
  const found = name === null ? null : subgraphNamed(parent, name);
  return found ?? createSubgraph(parent, parent.state.naming.reserve(AGRAPH, name));
}

/** @param identity Null where the ID discipline has refused one, and then no subgraph is made. */
export function createSubgraph(parent: Agraph, identity: Identity | null): Agraph | null {
  if (!identity) return null;
  const subgraph = new Agraph(parent.state, parent.desc, parent);
  assignIdentity(subgraph, identity);
  enterChild(parent, subgraph, identity);
  parent.children.append(subgraph);
  parent.state.placer?.created(subgraph);
  parent.state.hooks?.inserted(subgraph, subgraph);
  parent.state.naming.register(subgraph);
  return subgraph;
}

/** No sibling may have the name. Returns false if the ID discipline refuses it. */
export function renameGraph(graph: Agraph, name: Value): boolean {
  const { parent, state } = graph;
  const identity = state.naming.reserve(AGRAPH, name);
  if (!identity) return false;
  const old = identityOf(graph);
  if (old.token !== null) parent?.childrenByToken?.delete(old.token);
  assignIdentity(graph, identity);
  if (parent) enterChild(parent, graph, identity);
  state.naming.release(AGRAPH, old);
  return true;
}

function enterChild(parent: Agraph, subgraph: Agraph, { token }: Identity): void {
  if (token === null) return;
  parent.childrenByToken ??= new Map();
  parent.childrenByToken.set(token, subgraph);
}

/** Deletes a subgraph and those under it, innermost first. Their nodes and edges stay in the parent. */
export function deleteSubgraph(subgraph: Agraph): void {
  // A callback may add subgraphs on the way, which takes another round.
  while (isLive(subgraph)) {
    for (const graph of childrenFirst(subgraph)) {
      if (isLiveLeaf(graph)) graph.state.hooks?.deleting(graph, graph);
      // The callback may have deleted it, or given it a subgraph.
      if (isLiveLeaf(graph)) detach(graph);
    }
  }
}

function isLiveLeaf(graph: Agraph): boolean {
  return isLive(graph) && graph.children.size === 0;
}

/** Siblings stay in order, which they would not in `descendants` reversed. */
function childrenFirst(graph: Agraph): Agraph[] {
  const order: Agraph[] = [];
  const pending = [graph];
  while (pending.length > 0) {
    const next = pending.pop()!;
    order.push(next);
    for (const child of next.children.toArray()) pending.push(child);
  }
  return order.reverse();
}

function detach(subgraph: Agraph): void {
  const { parent } = subgraph;
  const { membership } = subgraph.state;
  const token = tokenOf(subgraph);
  parent?.children.delete(subgraph);
  if (token !== null) parent?.childrenByToken?.delete(token);
  if (membership) {
    for (const member of membersOf(subgraph)) membership.delete(member, subgraph);
  }
  finishDeletion(subgraph);
}

/**
 * Graphviz reads a value as true if it is `true`, `yes` or a number other than 0. Any number of subgraphs may inherit
 * one value, so to keep that quick, a number with over 1,000 leading zeros counts as false.
 */
export function isTrue(value: Value | undefined): boolean {
  return value !== undefined && /^(?:true$|yes$|0{0,1000}[1-9])/i.test(textOf(value));
}

export function isClusterName(name: Value): boolean {
  return /^cluster/i.test(textOf(name));
}

/** Whether layout engines draw the subgraph as a box. */
export function isCluster(graph: Agraph): boolean {
  return graph.parent !== null && (isClusterName(graph.nameValue ?? '') || isTrue(valueNamed(graph, 'cluster')));
}

/** Graphviz's used-by codes for this graph: G the root, S a subgraph, C a cluster. */
export function usedByCodesOf(graph: Agraph): string {
  if (!graph.parent) return 'G';
  return isCluster(graph) ? 'SC' : 'S';
}

/** All subgraphs of `graph`, at any depth. */
export function allSubgraphs(graph: Agraph): Agraph[] {
  return descendants(graph).slice(1);
}

/** Whether a subgraph has no effect on the drawing, nor on the values of anything. */
export function hasNoEffect(graph: Agraph): boolean {
  const { parent, state } = graph;
  if (!parent || graph.nameValue !== null || graph.children.size > 0 || graph.edgeList.size > 0) return false;
  if (isCluster(graph) || state.tables.some(({ kind }) => ownDefaults(graph, kind).length > 0)) return false;
  // Within a rank, a part of that rank says nothing new.
  const rank = valueNamed(graph, 'rank');
  return !rank || (parent.parent !== null && !isCluster(parent) && sameValue(rank, valueNamed(parent, 'rank')));
}
