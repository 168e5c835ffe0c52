import type { Value } from '../../text/value.js';

type Attributes = Record<string, Value | number | boolean | undefined>;
/** The attributes of a root graph. */
export type GraphAttributes = Attributes;
/** The attributes of a subgraph. */
export type SubgraphAttributes = Attributes;
/** The attributes of a cluster. */
export type ClusterAttributes = Attributes;
/** The attributes of a node. */
export type NodeAttributes = Attributes;
/** The attributes of an edge. */
export type EdgeAttributes = Attributes;
