import { sortedValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { includeEdge, includeNode } from '../../graph/membership.js';
import { deleteNode } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import { progressThrough } from '../common/progress.js';
import type { ForeignOptions } from '../options.js';
import type { ForeignGraph, ForeignSubgraph } from './foreign-graph.js';
import { clusterNameOf, type Group } from './groups.js';
import { type Reading, TolerantBuilder } from './tolerant-builder.js';
import { translate } from './translation/translate.js';

/** Makes the graph, within the limits, and translates it if the options ask for that. */
export function buildForeignGraph(foreign: ForeignGraph, reading: Reading, options: ForeignOptions): Agraph {
  const { counts, notices } = reading;
  counts.startGraph();
  const desc = { directed: foreign.isDirected, strict: foreign.isStrict };
  const declaresNodes = foreign.nodes !== undefined;
  const builder = new TolerantBuilder(foreign.name ?? null, desc, reading, { declaresNodes });
  builder.setAll(builder.graph, foreign.values ?? []);
  for (const [name, value] of foreign.defaults?.node ?? []) builder.declare(AGNODE, name, value);
  for (const [name, value] of foreign.defaults?.edge ?? []) builder.declare(AGEDGE, name, value);

  const step = progressThrough(foreign.size ?? 0, foreign.size ? options : {});
  const parentIds = new Map<Agnode, string>();
  for (const { id, values, parent } of foreign.nodes ?? []) {
    counts.addNodes(1);
    const node = builder.addNode(id, id);
    builder.setAll(node, values);
    if (parent !== undefined) parentIds.set(node, parent);
    step();
  }
  for (const item of foreign.edges) {
    if ('id' in item) {
      builder.node(item.id);
      continue;
    }
    const { source, target, key, values, isUndirected } = item;
    counts.addEdges(1);
    const edge = builder.addEdge(builder.node(source), builder.node(target), key ?? null);
    if (isUndirected) builder.markUndirected(edge);
    builder.setAll(edge, values);
    step();
  }
  if (foreign.subgraphs) addSubgraphs(builder, foreign.subgraphs, reading);
  const groups = parentIds.size > 0 ? addClusters(builder, parentIds, reading) : [];
  const graph = builder.finish();
  if (options.translate && foreign.conventions) notices.translated(translate(graph, foreign.conventions, groups));
  return graph;
}

function addSubgraphs(builder: TolerantBuilder, listed: Iterable<ForeignSubgraph>, { counts }: Reading): void {
  const allEdges = builder.graph.edgeList.toArray();
  const subgraphs: Agraph[] = [];
  for (const { name, values, parent, nodes, edges } of listed) {
    counts.addObjects(1);
    const subgraph = builder.addSubgraph(parent === undefined ? builder.graph : subgraphs[parent]!, name);
    subgraphs.push(subgraph);
    builder.setAll(subgraph, values);
    for (const id of nodes) includeNode(subgraph, builder.node(id));
    for (const index of edges) includeEdge(subgraph, allEdges[index]!);
  }
}

/** Makes a cluster of each node that is a parent. No edge can end at a cluster, so where one does, the node stays too. */
function addClusters(builder: TolerantBuilder, parentIds: Map<Agnode, string>, { fail }: Reading): Group[] {
  const { graph } = builder;
  const parents = new Map([...parentIds].map(([node, id]) => [node, builder.node(id)]));
  const clusters = new Map<Agnode, Agraph>();

  function clusterOf(innermost: Agnode): Agraph {
    const missing = new Set<Agnode>();
    let node: Agnode | undefined = innermost;
    for (; node && !clusters.has(node); node = parents.get(node)) {
      if (missing.has(node)) fail(`the node ${cite(String(node.nameValue))} is inside itself`);
      missing.add(node);
    }
    let cluster = node ? clusters.get(node)! : graph;
    for (const parent of [...missing].reverse()) {
      cluster = builder.addSubgraph(cluster, clusterNameOf(String(parent.nameValue)));
      builder.setAll(cluster, sortedValues(parent));
      clusters.set(parent, cluster);
    }
    return cluster;
  }

  for (const [node, parent] of parents) includeNode(clusterOf(parent), node);
  const ends = new Set(graph.edgeList.toArray().flatMap(({ tail, head }) => [tail, head]));
  return [...clusters].map(([node, cluster]) => {
    const group = { id: String(node.nameValue), cluster, node: ends.has(node) ? node : null };
    if (group.node) includeNode(cluster, node);
    else deleteNode(graph, node);
    return group;
  });
}
