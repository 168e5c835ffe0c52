import type { Value } from '../text/value.js';

/** The root graph. */
export interface GraphRef {
  kind: 'graph';
  name: Value | null;
}

/** A subgraph, by the names that lead to it from the root. Null stands for an anonymous one. */
export interface SubgraphRef {
  kind: 'subgraph';
  path: (Value | null)[];
  /** With `match: 'label'`: what is drawn on each of them, or else its name. */
  labels?: string[];
}

/** A node. */
export interface NodeRef {
  kind: 'node';
  /** As the new graph has it, unless only the old one has the node. */
  name: Value;
  /** With `match: 'label'`: what is drawn, on one line. */
  label?: string;
}

/** An edge. */
export interface EdgeRef {
  kind: 'edge';
  tail: Value;
  head: Value;
  key: Value | null;
  directed: boolean;
  /** With `match: 'label'`: what is drawn on the ends. */
  tailLabel?: string;
  headLabel?: string;
}

/** What a {@link Change} is about. */
export type ObjectRef = GraphRef | SubgraphRef | NodeRef | EdgeRef;

/** An object that only one of the graphs has. */
export interface PresenceChange {
  type: 'added' | 'removed';
  object: ObjectRef;
  attributes: Record<string, Value>;
  /** The nodes of a subgraph. */
  nodes?: Value[];
  /** With `match: 'label'`: what is drawn on each of them. */
  nodeLabels?: string[];
}

/** An effective attribute with another value. Null is unset. */
export interface AttributeChange {
  type: 'attribute';
  object: ObjectRef;
  name: string;
  before: Value | null;
  after: Value | null;
}

/** The graph's own name, or its kind, such as `strict digraph`. */
export interface HeaderChange {
  type: 'name' | 'kind';
  object: GraphRef;
  before: Value | null;
  after: Value | null;
}

/** A node or an edge that has entered or left a subgraph that both graphs have. */
export interface MembershipChange {
  type: 'joined' | 'left';
  object: NodeRef | EdgeRef;
  subgraph: SubgraphRef;
}

/** An object that has another place among those of its kind. Places count from 1. */
export interface OrderChange {
  type: 'moved';
  object: ObjectRef;
  before: number;
  after: number;
}

/** One difference between two graphs. It is plain data, and so survives `JSON.stringify`. */
export type Change = PresenceChange | AttributeChange | HeaderChange | MembershipChange | OrderChange;
