import type { Agraph } from '../../../../graph/graph.js';
import { isCluster } from '../../../../graph/subgraphs.js';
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
