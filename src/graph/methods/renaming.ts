// rename. The attributes that refer to an object by its name follow it.
import { cite } from '../../text/display.js';
import { sameValue, type Value } from '../../text/value.js';
import { replaceEverywhere } from '../attributes/index.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../kinds.js';
import { assertInsertable, describe } from '../liveness.js';
import { nodeNamed, renameNode } from '../nodes.js';
import type { Agnode } from '../objects.js';
import { allSubgraphs, isClusterName, renameGraph } from '../subgraphs.js';
import { refuse } from './adding.js';
import { type Name, nameFrom } from './arguments.js';
import { clusterName } from './finding.js';

/** The attributes of an edge that name a cluster. */
export const CLUSTER_REFERENCES: readonly string[] = ['lhead', 'ltail'];

export function setNodeName(node: Agnode, newName: Name): void {
  const { root, nameValue: old } = assertInsertable(node.root, node, AGNODE);
  const name = nameFrom(newName, "a node's name");
  if (sameValue(old, name)) return;
  if (nodeNamed(root, name)) throw taken(node, name, 'node');
  const isRenamed = renameNode(node, name);
  if (!isRenamed) refuse('node', name);
  if (old !== null) replaceEverywhere(root, AGRAPH, 'root', old, name);
}

export function setGraphName(graph: Agraph, newName: Name): void {
  const { root, parent, nameValue: old } = assertInsertable(graph, graph, AGRAPH);
  const given = nameFrom(newName, "a graph's name");
  const name = parent && isClusterName(old ?? '') ? clusterName(given) : given;
  if (sameValue(old, name)) return;
  const subgraphs = parent ? allSubgraphs(root) : [];
  const firstNamed = (wanted: Value): Agraph | undefined =>
    subgraphs.find(({ nameValue }) => sameValue(nameValue, wanted));
  if (firstNamed(name)) throw taken(graph, name, 'subgraph');

  // Of two clusters with one name, Graphviz clips edges at the first.
  const isReferredTo = old !== null && firstNamed(old) === graph;
  const isRenamed = renameGraph(graph, name);
  if (!isRenamed) refuse('graph', name);
  if (!isReferredTo) return;
  for (const attribute of CLUSTER_REFERENCES) replaceEverywhere(root, AGEDGE, attribute, old, name);
}

function taken(object: Agobj, name: Value, kind: string): Error {
  return new Error(`${describe(object)} cannot be renamed to ${cite(String(name))}: another ${kind} has that name`);
}
