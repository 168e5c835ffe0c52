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
}

export interface Rewritten {
  graph: Agraph;
  /** The edges with higher sequence numbers are derived. */
  lastOwnEdge: number;
}

/** A new graph with this part of `graph`, rewritten. */
export function rewritten(graph: Agraph, part: GraphNetwork, { groups, collapse, hiddenPaths }: Rewrite): Rewritten {
  const subgraphs = allSubgraphs(graph);
  // Groups take their nodes out of other clusters, and a cluster comes before those inside it.
  const claims = claimsOf(part, [...groups, ...subgraphs.filter((subgraph) => collapse?.has(subgraph))]);
  const collapsed = [...claims].filter(([cluster]) => collapse?.has(cluster));
  const representatives = new Int32Array(part.size).fill(NONE);
  for (const [, members] of collapsed) {
    for (const member of members) representatives[member] = members[0]!;
  }

  const bundles = bundlesOf(part, representatives);
  const copy = new PartCopy(graph, collapse ? thinned(part, representatives, bundles) : part, subgraphs);
  copy.mergeBundles(bundles.map((bundle) => bundle.map((edge) => part.edges[edge]!)));
  for (const [cluster, members] of claims) {
    if (cluster instanceof Group) copy.addGroup(cluster, part.nodesAt(members));
  }
  const collapses = collapsed.map(([cluster, members]) => ({
    cluster: copy.clusterOf(cluster),
    name: cluster.name ?? 'cluster',
    members: copy.nodesOf(part.nodesAt(members)),
    size: members.length,
  }));
  if (collapse) collapseClusters(copy.root, collapses);

  const lastOwnEdge = copy.root.state.edgeCount;
  addDerivedEdges(copy.root, hiddenPaths ?? [], (original) => {
    const representative = part.nodes[representatives[part.numberOf(original)]!];
    return { node: copy.nodeOf(representative ?? original)!, isCollapsed: representative !== undefined };
  });
  for (const subgraph of allSubgraphs(copy.root).reverse()) {
    if (subgraph.nodeList.size === 0) deleteSubgraph(subgraph);
  }
  return { graph: copy.root, lastOwnEdge };
}

/** The numbers of each cluster's nodes. A node of two goes with the first, and a cluster that gets none is left out. */
function claimsOf(part: GraphNetwork, clusters: Cluster[]): Map<Cluster, number[]> {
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
  readonly root: Agraph;
  private readonly nodes: Agnode[];
  private readonly clusters: Map<Cluster, Agraph>;
  private readonly subgraphNames: Set<string | null>;

  /** @param subgraphs All those of `graph`. */
  constructor(
    graph: Agraph,
    private readonly part: GraphNetwork,
    subgraphs: Agraph[],
  ) {
    this.root = copyGraph(graph, { nodes: part.nodes, edges: part.edges, subgraphs });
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
