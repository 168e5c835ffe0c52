// The edges that Graphviz's tred deletes and its acyclic reverses. Where there is a choice, both go by the order of
// `agfstnode` and `agfstout`.
import type { Agraph } from '../graph/graph.js';
import type { Agedge } from '../graph/objects.js';
import { type GraphNetwork, networkFrom, NONE } from './network/network.js';
import { reduction } from './network/reduction.js';
import { DepthFirstSearch } from './network/searches.js';

function inScanOrder(graph: Agraph): GraphNetwork {
  const nodes = graph.nodeList.toArray();
  const edges = nodes.flatMap((node) => graph.outgoing.at(node).toArray());
  return networkFrom(nodes, edges, true);
}

/** The edges that close a cycle in a depth-first search, loops apart. With them reversed, no other cycle is left. */
export function backEdges(graph: Agraph): Agedge[] {
  const network = inScanOrder(graph);
  const found: Agedge[] = [];
  new DepthFirstSearch(network.links('downstream')).fromAll({
    meet(node, edge, target, isOnPath) {
      if (isOnPath && target !== node) found.push(network.edges[edge]!);
    },
  });
  return found;
}

/** The edges that other edges imply. With cycles there are many answers, and tred's takes a search from each node. */
export function impliedEdges(graph: Agraph, hasCycles: boolean): Agedge[] {
  const network = inScanOrder(graph);
  const isKept = hasCycles ? reductionBySearch(network) : reduction(network);
  return network.edges.filter((_edge, number) => !isKept[number]);
}

/** An edge goes if a search from its tail comes to its head by another node too, other than by closing a cycle. */
function reductionBySearch(network: GraphNetwork): Uint8Array {
  const links = network.links('downstream');
  const search = new DepthFirstSearch(links);
  const isKept = new Uint8Array(network.edges.length).fill(1);
  /** For each node, the last root that had an indirect path to it. */
  const bypassedFrom = new Int32Array(network.size).fill(NONE);
  for (let root = 0; root < network.size; root++) {
    const entered: number[] = [];
    search.from(root, {
      follows: (edge) => isKept[edge] === 1,
      enter(node, edge) {
        entered.push(node);
        if (edge !== NONE && network.tails[edge] !== root) bypassedFrom[node] = root;
      },
      meet(node, _edge, target, isOnPath) {
        if (!isOnPath && node !== root) bypassedFrom[target] = root;
      },
    });
    search.forget(entered);
    let previous = NONE;
    for (let index = links.starts[root]!; index < links.starts[root + 1]!; index++) {
      const target = links.targets[index]!;
      if (target === previous || bypassedFrom[target] === root) isKept[links.edges[index]!] = 0;
      previous = target;
    }
  }
  return isKept;
}
