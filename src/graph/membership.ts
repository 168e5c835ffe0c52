// Which subgraphs hold a node or an edge. A subgraph's members are always members of its parent.
import { descendants } from './descendants.js';
import type { Agraph } from './graph.js';
import type { Agedge, Agnode } from './objects.js';

type Member = Agnode | Agedge;

/** The subgraphs that hold each member. Built on the first deletion, so that none has to search every subgraph. */
export class Holders {
  private readonly graphs = new Map<Member, Set<Agraph>>();

  constructor(root: Agraph) {
    for (const graph of descendants(root).slice(1)) {
      for (const node of graph.nodeList.toArray()) this.add(node, graph);
      for (const edge of graph.edgeList.toArray()) this.add(edge, graph);
    }
  }

  add(member: Member, graph: Agraph): void {
    const graphs = this.graphs.get(member);
    if (graphs) graphs.add(graph);
    else this.graphs.set(member, new Set([graph]));
  }

  delete(member: Member, graph: Agraph): void {
    const graphs = this.graphs.get(member);
    if (graphs?.delete(graph) && graphs.size === 0) this.graphs.delete(member);
  }

  of(member: Member): Agraph[] {
    return [...(this.graphs.get(member) ?? [])];
  }
}

export function isWithin(graph: Agraph, ancestor: Agraph): boolean {
  let current: Agraph | null = graph;
  while (current && current !== ancestor) current = current.parent;
  return current !== null;
}

/** `graph`, which must hold the member, and the subgraphs under it that do. */
export function holdersWithin(graph: Agraph, member: Member): Agraph[] {
  if (graph.children.size === 0) return [graph];
  const holders = (graph.state.holders ??= new Holders(graph.root)).of(member);
  return [graph, ...holders.filter((holder) => holder !== graph && (!graph.parent || isWithin(holder, graph)))];
}

export function includeNode(graph: Agraph, node: Agnode): void {
  for (let holder = graph; holder.parent && holder.nodeList.add(node); holder = holder.parent) {
    graph.state.holders?.add(node, holder);
  }
}

export function includeEdge(graph: Agraph, edge: Agedge): void {
  includeNode(graph, edge.tail);
  includeNode(graph, edge.head);
  includeEdgeAlone(graph, edge);
}

/** Its ends must be members already. */
export function includeEdgeAlone(graph: Agraph, edge: Agedge): void {
  for (let holder = graph; holder.parent && holder.edgeList.add(edge); holder = holder.parent) {
    indexEdge(holder, edge);
  }
}

export function indexEdge(graph: Agraph, edge: Agedge): void {
  graph.outIndex?.add(edge);
  graph.inIndex?.add(edge);
  if (graph.parent) graph.state.holders?.add(edge, graph);
}

export function excludeNode(graph: Agraph, node: Agnode): void {
  for (const holder of holdersWithin(graph, node)) {
    holder.nodeList.delete(node);
    holder.outIndex?.forget(node);
    holder.inIndex?.forget(node);
    graph.state.holders?.delete(node, holder);
  }
}

export function excludeEdge(graph: Agraph, edge: Agedge): void {
  for (const holder of holdersWithin(graph, edge)) {
    holder.edgeList.delete(edge);
    holder.outIndex?.delete(edge);
    holder.inIndex?.delete(edge);
    graph.state.holders?.delete(edge, holder);
  }
}
