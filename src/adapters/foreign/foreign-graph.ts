// The common form of another program's graph. Each dialect of JSON yields it, and `buildForeignGraph` makes the graph.
import type { NamedValue } from '../../graph/attributes/index.js';
import type { Conventions } from './translation/conventions.js';

export interface ForeignNode {
  id: string;
  values: NamedValue[];
  /** The ID of the node that holds this one, which makes that node a cluster. */
  parent?: string | undefined;
}

export interface ForeignEdge {
  /** A node's ID, or else the `name` that one node has. Any other text makes a new node. */
  source: string;
  target: string;
  values: NamedValue[];
  key?: string | undefined;
  isUndirected?: boolean;
}

export interface ForeignSubgraph {
  name: string | null;
  values: NamedValue[];
  /** The index of an earlier subgraph. Without it, the parent is the graph itself. */
  parent: number | undefined;
  /** The IDs of its nodes. */
  nodes: string[];
  /** The indexes of its edges. */
  edges: number[];
}

/** The lists are gone through once, in this order. Make them lazy, and an error points at the item that is being read. */
export interface ForeignGraph {
  name?: string | null;
  isDirected: boolean;
  isStrict?: boolean;
  values?: NamedValue[];
  /** The values of each node, and of each edge, that has none of its own. */
  defaults?: { node: NamedValue[]; edge: NamedValue[] };
  /** Without a list of nodes, the edges make them and nothing is amiss. */
  nodes?: Iterable<ForeignNode> | undefined;
  /** A node may stand among them, as in an edge list. It gives its ID alone. */
  edges: Iterable<ForeignEdge | ForeignNode>;
  subgraphs?: Iterable<ForeignSubgraph>;
  /** About how many nodes and edges there are, so that progress can be shown. */
  size?: number;
  /** What the values mean to the program that wrote them. Null if they mean what they do in DOT. */
  conventions: Conventions | null;
}
