import type { Agraph } from '../../graph/graph.js';
import type { Agnode } from '../../graph/objects.js';
import type { ValueChanges } from '../../source/editing/attribute-lists.js';
import type { Link } from './anatomy.js';

/** How one mention of an edge is to differ. With nothing in it, the edge only gets a statement of its own. */
export interface EdgeChange {
  /** Its ports and its key are among them. */
  values: ValueChanges;
  /** The wanted nodes, where the edge has been moved. */
  ends?: { tail: Agnode; head: Agnode };
  /** The wanted subgraphs to put around the statement, from the outside in. */
  within?: Agraph[];
}

export type Fate = 'kept' | 'dropped' | EdgeChange;

export type FateOf = (link: Link) => Fate;
