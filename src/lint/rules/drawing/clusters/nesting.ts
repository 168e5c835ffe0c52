import type { Agraph } from '../../../../graph/graph.js';
import type { Agedge } from '../../../../graph/objects.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import type { SourceIndex } from '../../../../source/origins/index.js';
import type { Span } from '../../../../text/diagnostic.js';
import { cite } from '../../../../text/display.js';

/** `scope` if it is a cluster, and else the nearest cluster that holds it. */
export function clusterAround(scope: Agraph): Agraph | null {
  let graph: Agraph | null = scope;
  while (graph && !isCluster(graph)) graph = graph.parent;
  return graph;
}

/** A cluster as a message names it. `cluster=true` makes one without a name. */
export function citeCluster({ name }: Agraph): string {
  return name === null ? 'a cluster' : `the cluster ${cite(name)}`;
}

/** Where a finding about a subgraph points: at its name, or else at how it opens. */
export function headerOf(subgraph: Agraph, index: SourceIndex): Span {
  const { syntax } = index.blocksOf(subgraph)[0]!;
  const { start, end } = syntax.id ?? { start: syntax.start, end: syntax.body.start + 1 };
  return { start, end };
}

/** The edges between the nodes of a subgraph, wherever they are written. */
export function edgesAmong({ root, nodeList }: Agraph): Agedge[] {
  const edges = nodeList.toArray().flatMap((node) => [...root.outEdges(node)]);
  return edges.filter(({ head }) => nodeList.has(head));
}
