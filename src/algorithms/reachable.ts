import type { Agraph } from '../graph/graph.js';
import { AGNODE } from '../graph/kinds.js';
import { assertSameRoot, describe } from '../graph/liveness.js';
import { holdsNode, nodeNamed } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import { cite, listed } from '../text/display.js';
import { checkedDepth, listOf } from './arguments.js';
import { type Direction, networkOf } from './network/network.js';
import { breadthFirst } from './network/searches.js';

/** Options of {@link reachable}. */
export interface ReachableOptions {
  /** Default: `downstream`, from tail to head. An undirected edge is always followed either way. */
  direction?: Direction;
  /** The most edges to follow in a row. Default: no limit. */
  depth?: number;
}

const DIRECTIONS: readonly Direction[] = ['downstream', 'upstream', 'either'];

/**
 * The nodes that edges lead to from a node, or from any of several: those nodes themselves, and then the nearest first.
 * @param from Nodes, or their exact names.
 * @example
 * const [graph] = readDot('digraph { a -> b -> c -> d }');
 * reachable(graph, 'b'); // b, c, d
 * reachable(graph, 'd', { direction: 'upstream', depth: 1 }); // d, c
 */
export function reachable(
  graph: Agraph,
  from: Agnode | string | Iterable<Agnode | string>,
  options: ReachableOptions = {},
): Agnode[] {
  const { direction = 'downstream', depth } = options;
  if (!DIRECTIONS.includes(direction)) {
    throw new RangeError(`direction must be ${listed(DIRECTIONS, 'or')}, not ${cite(String(direction))}`);
  }
  const network = networkOf(graph);
  const sources = listOf(from).map((start) => network.numberOf(memberOf(graph, start)));
  const { order } = breadthFirst(network.links(direction), sources, checkedDepth(depth));
  return network.nodesAt(order);
}

function memberOf(graph: Agraph, start: Agnode | string): Agnode {
  const node = typeof start === 'string' ? nodeNamed(graph, start) : assertSameRoot(graph, start, AGNODE);
  if (node && holdsNode(graph, node)) return node;
  const missing = typeof start === 'string' ? `node ${cite(start)}` : describe(start);
  throw new RangeError(`${describe(graph)} has no ${missing}`);
}
