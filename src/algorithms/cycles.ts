import type { Agraph } from '../graph/graph.js';
import type { Agnode } from '../graph/objects.js';
import { cite, grouped } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { stronglyConnected } from './components.js';
import { cycleTest } from './network/connectivity.js';
import { networkOf } from './network/network.js';
import { cycleThrough } from './network/searches.js';

const MAX_NODES_NAMED = 20;

/**
 * The nodes of a cycle in order, each once, or null if there is none. It is a shortest cycle through the first edge
 * that lies on any. A loop is a cycle, and so are two parallel edges of an undirected graph.
 * @example
 * const [graph] = readDot('digraph { a -> b -> c -> b }');
 * findCycle(graph); // b, c
 */
export function findCycle(graph: Agraph): Agnode[] | null {
  const network = networkOf(graph);
  const isOnCycle = cycleTest(network);
  const first = network.tails.findIndex((_tail, edge) => isOnCycle(edge));
  if (first < 0) return null;
  return network.nodesAt(cycleThrough(network, network.links('upstream'), first));
}

/**
 * The nodes in an order in which each edge's tail comes before its head. If creation order is one, it is that.
 * @throws {@link DotError} that names a cycle, if there is one, and for an undirected graph.
 * @example
 * const [graph] = readDot('digraph { link -> run; compile -> link }');
 * topologicalSort(graph); // compile, link, run
 */
export function topologicalSort(graph: Agraph): Agnode[] {
  const cycle = findCycle(graph);
  if (!graph.desc.directed) throw refusal('wrong-direction', 'an undirected graph has no topological order');
  if (cycle) throw refusal('cycle', `there is no topological order, because of the cycle ${spelled(cycle)}`);
  return stronglyConnected(graph).flat();
}

function spelled(cycle: Agnode[]): string {
  const steps = cycle.slice(0, MAX_NODES_NAMED).map((node) => cite(node.name));
  if (cycle.length > steps.length) steps.push(`(${grouped(cycle.length - steps.length)} more)`);
  return [...steps, steps[0]].join(' -> ');
}
