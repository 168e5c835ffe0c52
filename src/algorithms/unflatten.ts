// Makes a wide, flat drawing narrower, with the same results as Graphviz's unflatten.
import { valueNamed } from '../graph/attributes/index.js';
import { obtainEdge } from '../graph/edges.js';
import type { Agraph } from '../graph/graph.js';
import type { Agedge, Agnode } from '../graph/objects.js';

/**
 * Gives the edges between a node and its leaves a `minlen` of 1 to `longest` in turn, unless they have one.
 * @param takesFans Also for an edge to a node with one edge in and one out, as in `a -> { b c d } -> e`.
 */
export function staggerLeaves(graph: Agraph, longest: number, takesFans: boolean): void {
  const stagger = (edges: Agedge[]): void => {
    for (const [i, edge] of edges.entries()) {
      if (!hasLength(edge)) edge.set('minlen', String((i % longest) + 1));
    }
  };
  const degrees = new Map(graph.nodeList.toArray().map((node) => [node, degreesOf(node)]));
  const isLeaf = (node: Agnode): boolean => degrees.get(node)!.all === 1;
  const isInFan = (node: Agnode): boolean => degrees.get(node)!.all === 2 && degrees.get(node)!.in === 1;
  for (const [node, degree] of degrees) {
    if (degree.all < 2) continue;
    // As in unflatten, an edge that has a length uses up a turn on the way out, but not on the way in.
    stagger([...graph.inEdges(node)].filter((edge) => isLeaf(edge.tail) && !hasLength(edge)));
    stagger([...graph.outEdges(node)].filter(({ head }) => isLeaf(head) || (takesFans && isInFan(head))));
  }
}

/** Joins the nodes that have no edge with invisible edges, at most `longest` in a row. */
export function chainIsolatedNodes(graph: Agraph, longest: number): void {
  const isolated = graph.nodeList.toArray().filter((node) => degreesOf(node).all === 0);
  for (const [i, node] of isolated.entries()) {
    const startsChain = i % (longest + 1) === 0;
    const edge = startsChain ? null : obtainEdge(graph, isolated[i - 1]!, node, null);
    edge?.set('style', 'invis');
  }
}

function hasLength(edge: Agedge): boolean {
  return Boolean(valueNamed(edge, 'minlen'));
}

/** In the root graph. A loop counts once, as an edge in. */
function degreesOf(node: Agnode): { in: number; all: number } {
  const inward = node.root.incoming.at(node).size;
  const outward = [...node.root.outEdges(node)].filter(({ head }) => head !== node).length;
  return { in: inward, all: inward + outward };
}
