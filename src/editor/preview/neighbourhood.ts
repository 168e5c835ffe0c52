// The part of a graph that a preview draws in place of the whole.
import { select } from '../../algorithms/index.js';
import { dropDanglingReferences } from '../../algorithms/selection/rewriting/dangling-references.js';
import { copyGraph } from '../../graph/copy.js';
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { counted, grouped } from '../../text/display.js';

export interface Neighbourhood {
  part: Agraph;
  /** A sentence on what it lacks. Empty if it has all that is next to the centre. */
  omission: string;
}

/** A rank of more is too wide to read, however quick its layout is. */
const MOST_NEIGHBOURS_OF_A_HUB = 40;

export function sizeOf(graph: Agraph): number {
  return graph.state.nodeCount + graph.state.edgeCount;
}

/** It reaches less far, and at last takes only some neighbours, if that is what it takes not to be too big. */
export function neighbourhoodOf(graph: Agraph, around: Agnode, depth: number, maxObjects: number): Neighbourhood {
  for (let reach = depth; reach >= 1; reach--) {
    const part = select(graph, { around, depth: reach });
    if (sizeOf(part) <= maxObjects) return { part, omission: '' };
  }
  const incoming = oneEdgeEach(graph.inEdges(around), 'tail');
  const outgoing = oneEdgeEach(graph.outEdges(around), 'head');
  // Each neighbour brings an edge.
  const room = Math.min(Math.floor((maxObjects - 1) / 2), MOST_NEIGHBOURS_OF_A_HUB);
  const taken = incoming.slice(0, Math.max(room - outgoing.length, Math.floor(room / 2)));
  const part = copyGraph(graph, { nodes: [around], edges: [...taken, ...outgoing].slice(0, room) });
  dropDanglingReferences(part, graph);

  const all = new Set([around, ...incoming.map(({ tail }) => tail), ...outgoing.map(({ head }) => head)]);
  const share = `${grouped(part.nodeList.size - 1)} of its ${counted(all.size - 1, 'neighbour')}`;
  return { part, omission: part.nodeList.size < all.size ? `Only ${share} fit.` : 'Only some of the edges fit.' };
}

function oneEdgeEach(edges: Iterable<Agedge>, end: 'tail' | 'head'): Agedge[] {
  return [...new Map(Array.from(edges, (edge) => [edge[end], edge])).values()];
}
