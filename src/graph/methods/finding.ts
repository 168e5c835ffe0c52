// The methods that look objects up.
import { cite } from '../../text/display.js';
import { textOf, type Value } from '../../text/value.js';
import { findEdge } from '../edges.js';
import type { Agraph } from '../graph.js';
import { AGNODE } from '../kinds.js';
import { assertLive, assertSameRoot, describe } from '../liveness.js';
import { holdsNode, nodeNamed } from '../nodes.js';
import type { Agedge, Agnode } from '../objects.js';
import { isClusterName, subgraphNamed } from '../subgraphs.js';
import { isName, type Name, nameFrom, optionalName } from './arguments.js';

export function findNode(graph: Agraph, name: Name): Agnode | null {
  const node = nodeNamed(assertLive(graph), nameFrom(name, "a node's name"));
  return node && holdsNode(graph, node) ? node : null;
}

function resolveNode(graph: Agraph, node: Agnode | Name): Agnode | null {
  return isName(node) ? findNode(graph, node) : assertSameRoot(graph, node, AGNODE);
}

export function existingNode(graph: Agraph, nodeOrName: Agnode | Name): Agnode {
  const node = resolveNode(graph, nodeOrName);
  if (node) return node;
  throw new Error(`${describe(graph)} has no node ${cite(String(nodeOrName))}`);
}

export function findEdgeBetween(graph: Agraph, tail: Agnode | Name, head: Agnode | Name, key: unknown): Agedge | null {
  const from = resolveNode(graph, tail);
  const to = resolveNode(graph, head);
  const checkedKey = optionalName(key, "an edge's key");
  return from && to && findEdge(graph, from, to, checkedKey);
}

/** The name by which every version of Graphviz knows a cluster. */
export function clusterName(name: Value): Value {
  return isClusterName(name) ? name : `cluster_${textOf(name)}`;
}

export function findSubgraph(graph: Agraph, name: Name): Agraph | null {
  const checked = nameFrom(name, "a subgraph's name");
  return nearestSubgraph(assertLive(graph), checked) ?? nearestSubgraph(graph, clusterName(checked));
}

function nearestSubgraph(graph: Agraph, name: Value): Agraph | null {
  // The loop reaches the parents that are added on the way, level by level.
  const parents = [graph];
  for (const parent of parents) {
    const found = subgraphNamed(parent, name);
    if (found) return found;
    for (const child of parent.children.toArray()) {
      if (child.children.size > 0) parents.push(child);
    }
  }
  return null;
}

export function neighborsOf(graph: Agraph, nodeOrName: Agnode | Name): Agnode[] {
  const node = existingNode(graph, nodeOrName);
  const outEdges = graph.outgoing.at(node).toArray();
  const inEdges = graph.incoming.at(node).toArray();
  const heads = outEdges.map(({ head }) => head);
  const tails = inEdges.map(({ tail }) => tail);
  return [...new Set(heads.concat(tails))];
}
