// The steps that make new objects: the clusters of groups, collapsed clusters and derived edges. They work on a copy.
import { EffectiveValues } from '../../../graph/attributes/index.js';
import { indexerOf } from '../../../graph/collections/sequence.js';
import { copyGraph } from '../../../graph/copy.js';
import type { Agraph } from '../../../graph/graph.js';
import { includeNode } from '../../../graph/membership.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { allSubgraphs, deleteSubgraph, obtainSubgraph } from '../../../graph/subgraphs.js';
import { plainLabel } from '../../../vocabulary/builders/plain-label.js';
import { type GraphNetwork, NONE } from '../../network/network.js';
import type { HiddenPath } from '../hidden-paths.js';
import { type Cluster, Group, nodesOf } from '../patterns/groups.js';
import { collapseClusters, leaveOtherSubgraphs } from './collapse.js';
import { addDerivedEdges } from './derived-edges.js';
import { bundlesOf, mergeValues } from './merge-edges.js';

export interface Rewrite {
  groups: readonly Group[];
  collapse: ReadonlySet<Cluster> | null;
  hiddenPaths: Iterable<HiddenPath> | null;
  /** Changes the graph itself in place of a copy. The part must be all of it. */
  isInPlace: boolean;
}

export interface Rewritten {
  graph: Agraph;
  /** The edges with higher sequence numbers are derived. */
  lastOwnEdge: number;
}

/** A new graph with this part of `graph`, rewritten. */
export function rewritten(graph: Agraph, part: GraphNetwork, rewrite: Rewrite): Rewritten {
  const { groups, collapse, hiddenPaths, isInPlace } = rewrite;
  const subgraphs = allSubgraphs(graph);
  // Groups take their nodes out of other clusters, and a cluster comes before those inside it.
  const claims = claimsOf(part, [...groups, ...subgraphs.filter((subgraph) => collapse?.has(subgraph))]);
  const collapsed = [...claims].filter(([cluster]) => collapse?.has(cluster));
  const representatives = new Int32Array(part.size).fill(NONE);
  for (const [, members] of collapsed) {
    for (const member of members) representatives[member] = members[0]!;
  }

  const bundles = bundlesOf(part, representatives);
  const copied = collapse ? thinned(part, representatives, bundles) : part;
  const kept = isInPlace ? subgraphs : stillHolding(subgraphs, copied, groups);
  const root = isInPlace ? graph : copyGraph(graph, { nodes: copied.nodes, edges: copied.edges, subgraphs: kept });
  const copy = new PartCopy(root, copied, kept);
  copy.mergeBundles(bundles.map((bundle) => bundle.map((edge) => part.edges[edge]!)));
  for (const [cluster, members] of claims) {
    if (cluster instanceof Group) copy.addGroup(cluster, part.nodesAt(members));
  }
  const collapses = collapsed.map(([cluster, members]) => ({
    cluster: copy.clusterOf(cluster),
    name: cluster.name ?? 'cluster',
    number: cluster instanceof Group ? 1 : cluster.seq,
    members: copy.nodesOf(part.nodesAt(members)),
    size: members.length,
  }));
  if (collapse) collapseClusters(root, collapses);

  const lastOwnEdge = root.state.edgeCount;
  addDerivedEdges(root, hiddenPaths ?? [], (original) => {
    const representative = part.nodes[representatives[part.numberOf(original)]!];
    return { node: copy.nodeOf(representative ?? original)!, isCollapsed: representative !== undefined };
  });
  for (const subgraph of allSubgraphs(root).reverse()) {
    if (subgraph.nodeList.size === 0) deleteSubgraph(subgraph);
  }
  return { graph: root, lastOwnEdge };
}

/** The numbers of each cluster's nodes. A node of two goes with the first, and a cluster that gets none is left out. */
function claimsOf(part: GraphNetwork, clusters: readonly Cluster[]): Map<Cluster, number[]> {
  const isClaimed = new Uint8Array(part.size);
  const claims = new Map<Cluster, number[]>();
  for (const cluster of clusters) {
    const numbers = nodesOf(cluster).map((node) => part.numberOf(node));
    const members = numbers.filter((node) => node !== NONE && !isClaimed[node]);
    for (const member of members) isClaimed[member] = 1;
    if (members.length > 0) claims.set(cluster, members);
  }
  return claims;
}

/** The subgraphs that hold a node of the part that no group takes from them. */
function stillHolding(subgraphs: Agraph[], part: GraphNetwork, groups: readonly Group[]): Agraph[] {
  if (subgraphs.length === 0) return [];
  const stays = new Uint8Array(part.size).fill(1);
  for (const members of claimsOf(part, groups).values()) {
    for (const member of members) stays[member] = 0;
  }
  return subgraphs.filter(({ nodeList }) => nodeList.toArray().some((node) => stays[part.numberOf(node)] === 1));
}

/** Most of what is collapsed need not be copied: only each cluster's first node, and each bundle's first edge. */
function thinned(part: GraphNetwork, representatives: Int32Array, bundles: number[][]): GraphNetwork {
  const { tails, heads } = part;
  const isFirstEdge = new Uint8Array(tails.length);
  const isEnd = new Uint8Array(part.size);
  for (const bundle of bundles) {
    const first = bundle[0]!;
    isFirstEdge[first] = 1;
    isEnd[tails[first]!] = 1;
    isEnd[heads[first]!] = 1;
  }
  const staysAsItIs = (node: number): boolean => representatives[node] === NONE;
  return part.keeping(
    (node) => staysAsItIs(node) || representatives[node] === node || isEnd[node] === 1,
    (edge) => isFirstEdge[edge] === 1 || (staysAsItIs(tails[edge]!) && staysAsItIs(heads[edge]!)),
  );
}

/** A copy that knows its originals: each object is at the place that its original has in the part. */
class PartCopy {
  private readonly nodes: Agnode[];
  private readonly clusters: Map<Cluster, Agraph>;
  private readonly subgraphNames: Set<string | null>;

  /** @param subgraphs The originals of all those under `root`. */
  constructor(
    private readonly root: Agraph,
    private readonly part: GraphNetwork,
    subgraphs: Agraph[],
  ) {
    this.nodes = this.root.nodeList.toArray();
    this.clusters = new Map(allSubgraphs(this.root).map((copy, place) => [subgraphs[place]!, copy]));
    this.subgraphNames = new Set(subgraphs.map(({ name }) => name));
  }

  nodeOf(original: Agnode): Agnode | undefined {
    return this.nodes[this.part.numberOf(original)];
  }

  /** Those that were not copied are left out. */
  nodesOf(originals: Agnode[]): Agnode[] {
    return originals.map((original) => this.nodeOf(original)).filter((node) => node !== undefined);
  }

  clusterOf(original: Cluster): Agraph {
    return this.clusters.get(original)!;
  }

  mergeBundles(bundles: Agedge[][]): void {
    const shared = bundles.filter((bundle) => bundle.length > 1);
    if (shared.length === 0) return;
    const edges = this.root.edgeList.toArray();
    const placeOf = indexerOf(this.part.edges);
    const values = new EffectiveValues();
    for (const bundle of shared) mergeValues(edges[placeOf(bundle[0]!)]!, bundle, values);
  }

  /** Graphviz cannot draw clusters that overlap, or that a rank runs across, so the nodes leave their subgraphs. */
  addGroup(group: Group, members: Agnode[]): void {
    let name = `cluster_${group.name}`;
    while (this.subgraphNames.has(name)) name += '_';
    this.subgraphNames.add(name);
    const cluster = obtainSubgraph(this.root, name)!;
    cluster.set('label', plainLabel(group.name));
    this.clusters.set(group, cluster);
    for (const node of this.nodesOf(members)) {
      leaveOtherSubgraphs(node, cluster);
      includeNode(cluster, node);
    }
  }
}
