import type { NamedValue } from './attributes/index.js';
import type { Agobj, Agraph } from './graph.js';
import type { AGEDGE, AGNODE } from './kinds.js';
import type { Agedge, Agnode } from './objects.js';

/**
 * A new object takes the defaults that hold at the end of its graph. Where the graph has a text in which its statement
 * will go elsewhere, a placer gives it the defaults of that place instead.
 */
export interface Placer {
  /** Called before any callback hears of the object. */
  created(object: Agobj): void;
  /** What a new node or edge would get in a graph. Undefined where that is just what it would without a placer. */
  defaultsIn(graph: Agraph, kind: typeof AGNODE | typeof AGEDGE): NamedValue[] | undefined;
  /** `addEdge` or `setEnds` has made a node only as the end of an edge. */
  createdForEdge(node: Agnode, edge: Agedge): void;
  /** `addNode` has made a node a member of a graph. */
  joined(node: Agnode, graph: Agraph): void;
}
