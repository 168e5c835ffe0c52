// Puts marks on the objects of a graph, and reads them back.
import type { Agobj, Agraph } from '../graph/graph.js';
import { allSubgraphs, isCluster } from '../graph/subgraphs.js';
import { type MarkedEdge, markIn } from './marks.js';

export function clustersOf(graph: Agraph): Agraph[] {
  return allSubgraphs(graph).filter(isCluster);
}

/** The clusters, then the nodes, then the edges. */
export function drawnObjects(graph: Agraph): Agobj[] {
  return [...clustersOf(graph), ...graph.nodeList.toArray(), ...graph.edgeList.toArray()];
}

export function addMark(object: Agobj, mark: string): void {
  object.set('class', `${classesOf(object)} ${mark}`.trimStart());
}

/** Empty if it has none. */
export function markOn(object: Agobj): string {
  return markIn(classesOf(object)) ?? '';
}

export function markedEdgesOf(graph: Agraph): MarkedEdge[] {
  const edges = graph.edgeList.toArray();
  return edges.map((edge) => ({ edge: markOn(edge), tail: markOn(edge.tail), head: markOn(edge.head) }));
}

function classesOf(object: Agobj): string {
  return String(object.get('class') ?? '');
}
