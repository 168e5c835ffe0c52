// What there is to know about a graph before looking at it.
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { allSubgraphs, isCluster } from '../../graph/subgraphs.js';
import { drawnName, givenLabel } from '../names.js';
import { connectedComponents, cycleTest, type Partition, sizesOf, strongComponents } from '../network/connectivity.js';
import { type GraphNetwork, networkOf, NONE } from '../network/network.js';
import { cycleThrough } from '../network/searches.js';
import { valueCounts } from '../value-counts.js';
import { type Degrees, degreesOf, highest } from './degrees.js';
import { type Suggestion, suggestionsFor } from './suggestions.js';

/** How many there are, and up to ten of them, the largest or busiest first. */
export interface Ranking<Item> {
  count: number;
  top: Item[];
}

/** A node in an {@link Overview}. Loops do not count among its edges, and an undirected edge counts as both kinds. */
export interface NodeSummary {
  name: string;
  /** What is drawn, on one line. */
  label: string;
  /** What is drawn on the innermost cluster around it that has a label, if any. */
  cluster: string | null;
  incoming: number;
  outgoing: number;
}

/** A value of an attribute, and how many nodes or edges have it. */
export interface CommonValue {
  attribute: string;
  value: string;
  count: number;
}

/** The result of {@link overview}. It is plain data, and so survives `JSON.stringify`. */
export interface Overview {
  /** The nodes with edges out and none in. An undirected graph has none. */
  roots: Ranking<NodeSummary>;
  /** The nodes with edges in and none out. In an undirected graph, those with one edge. */
  leaves: Ranking<NodeSummary>;
  /** The nodes that no edge joins to another. */
  isolated: Ranking<NodeSummary>;
  mostIncoming: NodeSummary[];
  mostOutgoing: NodeSummary[];
  /** The sets of nodes that cycles tie together. `example` is one cycle of the set, in order. */
  cycles: Ranking<{ size: number; example: NodeSummary[] }>;
  /** The sets of nodes that edges join, whatever their direction, each with its busiest node. */
  components: Ranking<{ size: number; hub: NodeSummary }>;
  /** `size` counts the nodes of inner clusters too. */
  largestClusters: { name: string | null; label: string; size: number }[];
  /** The commonest first, except that those which all have come last, since they tell nothing apart. */
  nodeValues: CommonValue[];
  edgeValues: CommonValue[];
  /** Selections to start with, the best first. Only a graph without nodes has none. */
  suggestions: Suggestion[];
}

const TOP = 10;
/** Each attribute takes a pass over the nodes or the edges. */
const MOST_ATTRIBUTES = 50;
/** These name one object, or say where a layout put it. */
const NOT_COUNTED = /^(?:id|URL|href|tooltip|pos|rects|(?:head_|tail_|x)?lp|_\w*draw_)$/;

/**
 * Where to start in a large graph: its roots, leaves, hubs, cycles, components, clusters and commonest values.
 * @example
 * const [graph] = readDot('digraph { app -> { ui db } -> core }');
 * const { roots, suggestions } = overview(graph);
 * roots.top[0].label; // 'app'
 * select(graph, suggestions[0]);
 */
export function overview(graph: Agraph): Overview {
  const network = networkOf(graph);
  const allClusters = allSubgraphs(graph).filter(isCluster);
  const survey = new Survey(network, allClusters);
  const { incoming, outgoing } = survey.degrees;
  const isLeaf = (node: number): boolean =>
    network.isDirected ? outgoing[node] === 0 && incoming[node]! > 0 : incoming[node] === 1;
  const cycles = survey.cycles();
  const clusters = highest(allClusters, ({ nodeList }) => nodeList.size, TOP);
  const attributesOf = (kind: typeof AGNODE | typeof AGEDGE): string[] => [...graph.state.tables[kind].byName.keys()];
  const nodeAttributes = attributesOf(AGNODE).filter((name) => name !== 'label');
  return {
    roots: survey.ranking((node) => incoming[node] === 0 && outgoing[node]! > 0, outgoing),
    leaves: survey.ranking(isLeaf, incoming),
    isolated: survey.ranking((node) => incoming[node] === 0 && outgoing[node] === 0, incoming),
    mostIncoming: survey.ranking((node) => incoming[node]! > 0, incoming).top,
    mostOutgoing: survey.ranking((node) => outgoing[node]! > 0, outgoing).top,
    cycles,
    components: survey.components(),
    largestClusters: clusters.map((cluster) => ({
      name: cluster.name,
      label: drawnName(cluster),
      size: cluster.nodeList.size,
    })),
    nodeValues: commonValues(network.nodes, nodeAttributes),
    edgeValues: commonValues(network.edges, attributesOf(AGEDGE)),
    suggestions: [...suggestionsFor(graph, network, survey.degrees), ...(cycles.count > 0 ? [{ cycles: true }] : [])],
  };
}

class Survey {
  readonly degrees: Degrees;
  private readonly labelledClusters: (Agraph | undefined)[];

  /** @param clusters Each before those inside it. */
  constructor(
    private readonly network: GraphNetwork,
    clusters: Agraph[],
  ) {
    this.degrees = degreesOf(network);
    this.labelledClusters = new Array<Agraph | undefined>(network.size);
    for (const cluster of clusters.filter(givenLabel)) {
      for (const node of cluster.nodeList.toArray()) this.labelledClusters[network.numberOf(node)] = cluster;
    }
  }

  ranking(isCounted: (node: number) => boolean, scores: Int32Array): Ranking<NodeSummary> {
    const nodes = [...scores.keys()].filter(isCounted);
    const top = highest(nodes, (node) => scores[node]!, TOP);
    return { count: nodes.length, top: top.map((node) => this.summaryOf(node)) };
  }

  components(): Overview['components'] {
    const { incoming, outgoing } = this.degrees;
    const degreeOf = (node: number): number => (node === NONE ? -1 : incoming[node]! + outgoing[node]!);
    const partition = connectedComponents(this.network);
    const hubs = new Int32Array(partition.count).fill(NONE);
    for (const [node, component] of partition.componentOf.entries()) {
      if (degreeOf(node) > degreeOf(hubs[component]!)) hubs[component] = node;
    }
    const sizes = sizesOf(partition);
    const largest = highest(sizes.keys(), (component) => sizes[component]!, TOP);
    const top = largest.map((component) => ({ size: sizes[component]!, hub: this.summaryOf(hubs[component]!) }));
    return { count: partition.count, top };
  }

  cycles(): Overview['cycles'] {
    const { network } = this;
    const { partition, edges } = tiedByCycles(network);
    const onCycles = network.withEdges(edges);
    const { tails, heads } = onCycles;
    // A loop is the example only where there is no other cycle.
    const firstEdges = new Map<number, number>();
    for (let edge = 0; edge < tails.length; edge++) {
      const set = partition.componentOf[tails[edge]!]!;
      const known = firstEdges.get(set);
      if (known === undefined || tails[known] === heads[known]) firstEdges.set(set, edge);
    }
    const sizes = sizesOf(partition);
    const upstream = onCycles.links('upstream');
    const top = highest(firstEdges, ([set]) => sizes[set]!, TOP).map(([set, edge]) => ({
      size: sizes[set]!,
      example: cycleThrough(onCycles, upstream, edge).map((node) => this.summaryOf(node)),
    }));
    return { count: firstEdges.size, top };
  }

  private summaryOf(number: number): NodeSummary {
    const node = this.network.nodes[number]!;
    const { incoming, outgoing } = this.degrees;
    const cluster = this.labelledClusters[number];
    return {
      name: node.name,
      label: drawnName(node),
      cluster: cluster ? drawnName(cluster) : null,
      incoming: incoming[number]!,
      outgoing: outgoing[number]!,
    };
  }
}

/** The edges that lie on a cycle, and the sets of nodes that they join. */
function tiedByCycles(network: GraphNetwork): { partition: Partition; edges: Int32Array } {
  const { tails, heads } = network;
  const all = tails.map((_tail, edge) => edge);
  if (!network.isDirected) {
    const edges = all.filter(cycleTest(network));
    return { partition: connectedComponents(network.withEdges(edges)), edges };
  }
  const partition = strongComponents(network);
  const { componentOf } = partition;
  return { partition, edges: all.filter((edge) => componentOf[tails[edge]!] === componentOf[heads[edge]!]) };
}

function commonValues(objects: readonly (Agnode | Agedge)[], attributes: string[]): CommonValue[] {
  const counted = attributes.filter((name) => !NOT_COUNTED.test(name)).slice(0, MOST_ATTRIBUTES);
  const values = counted.flatMap((attribute) => {
    const commonest = valueCounts(objects, attribute).slice(0, TOP);
    return commonest.map(([value, count]) => ({ attribute, value, count }));
  });
  return highest(values, ({ count }) => (count === objects.length ? 0 : count), TOP);
}
