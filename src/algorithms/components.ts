import type { Agraph } from '../graph/graph.js';
import type { Agnode } from '../graph/objects.js';
import { connectedComponents, type Partition, strongComponents } from './network/connectivity.js';
import { type GraphNetwork, networkOf } from './network/network.js';

/**
 * The groups of nodes that edges join, whatever their direction. Groups and nodes come in creation order.
 * @example
 * const [graph] = readDot('digraph { a -> b; c -> b; d }');
 * components(graph); // [a, b, c], [d]
 */
export function components(graph: Agraph): Agnode[][] {
  const network = networkOf(graph);
  return grouped(network, connectedComponents(network));
}

/**
 * The groups of nodes that can all reach each other. A node on no cycle is a group of its own. Each edge between
 * groups leads to a later one, and the nodes of a group come in creation order.
 * @example
 * const [graph] = readDot('digraph { a -> b -> c -> b }');
 * stronglyConnected(graph); // [a], [b, c]
 */
export function stronglyConnected(graph: Agraph): Agnode[][] {
  const network = networkOf(graph);
  return grouped(network, strongComponents(network));
}

function grouped({ nodes }: GraphNetwork, { count, componentOf }: Partition): Agnode[][] {
  const groups = Array.from({ length: count }, (): Agnode[] => []);
  for (const [number, node] of nodes.entries()) groups[componentOf[number]!]!.push(node);
  return groups;
}
