// What a file says of one graph. An edge may stand before its nodes, so nothing is built until the graph ends.
import type { NamedValue } from '../../graph/attributes/index.js';
import type { ObjectKind } from '../../graph/kinds.js';
import type { Span } from '../../text/diagnostic.js';
import type { Value } from '../../text/value.js';
import type { Graphics } from './yed/graphics.js';

export interface Key {
  name: string;
  /** The kinds of object that it is for. */
  kinds: ObjectKind[];
  /** The value of each object that has none of its own. */
  fallback?: string;
  /** Whether agdot wrote its values for other programs, from what the file says elsewhere. */
  isDerived?: boolean;
}

/** What holds the content of `data` elements. */
export interface Owner {
  values: NamedValue[];
  graphics?: Graphics;
}

export interface NodeOutline extends Span, Owner {
  id: string;
  name: Value | null;
  order: number;
  /** The node whose nested graph it stands in. */
  group: NodeOutline | null;
  /** Whether it has a nested graph, which makes it a cluster. */
  isGroup: boolean;
  /** The IDs of the other subgraphs that hold it. */
  holders: string | undefined;
}

export interface EdgeOutline extends Span, Owner {
  source: string;
  target: string;
  key: Value | null;
  isDirected: boolean;
  holders: string | undefined;
}

export interface Scope {
  values: NamedValue[];
  defaults: [Key, Value][];
}

export interface SubgraphOutline extends Span, Scope {
  id: string;
  name: Value | null;
  parent: string | undefined;
}

export interface GraphOutline extends Scope {
  /** Whether agdot wrote it. Then it has nothing to mend or to translate. */
  isOwn: boolean;
  name: Value | null;
  isDirected: boolean;
  isStrict: boolean;
  allowsLoops: boolean;
  hasUndecodedCharset: boolean;
  /** In the order of the file, so a group comes before what is in it. */
  nodes: NodeOutline[];
  edges: EdgeOutline[];
  subgraphs: SubgraphOutline[];
  declared: Key[];
}
