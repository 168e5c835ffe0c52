import type { Agraph } from '../../graph/graph.js';
import type { Agnode } from '../../graph/objects.js';
import { isClusterName } from '../../graph/subgraphs.js';

/** What is a node with others inside it to another program, and a cluster in DOT. */
export interface Group {
  id: string;
  cluster: Agraph;
  /** The node in the cluster at which the group's edges end, if it has any. */
  node: Agnode | null;
}

export function clusterNameOf(id: string): string {
  return isClusterName(id) ? id : `cluster_${id}`;
}
