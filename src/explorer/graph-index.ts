// Leads from the names and marks in a view to the objects of the graph, and back.
import { type AdjacencyLists, type Direction, type GraphNetwork, networkOf } from '../algorithms/network/network.js';
import { type Degrees, degreesOf } from '../algorithms/overview/degrees.js';
import { indexerOf } from '../graph/collections/sequence.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE } from '../graph/kinds.js';
import { graphsHolding } from '../graph/membership.js';
import { nodeNamed } from '../graph/nodes.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { isCluster } from '../graph/subgraphs.js';
import { HtmlString } from '../text/value.js';
import { clustersOf, drawnObjects } from './marked-objects.js';
import { markNumbered, numberOfMark } from './marks.js';
import { isSearchable, type SearchEntry, searchEntryOf } from './search.js';
import type { ObjectName } from './view.js';

export class GraphIndex {
  readonly network: GraphNetwork;
  readonly degrees: Degrees;
  /** Each before those inside it. */
  readonly clusters: Agraph[];
  /** By the numbers of their marks. */
  private readonly objects: Agobj[];
  private readonly numberOfEdge: (edge: Agedge) => number;
  private readonly clustersByName = new Map<string, Agraph>();
  private readonly clusterPlaces = new Map<Agraph, { name: string; number: number }>();
  private readonly linksByDirection: Partial<Record<Direction, AdjacencyLists>> = {};
  private entries: SearchEntry[] | undefined;

  constructor(readonly graph: Agraph) {
    this.network = networkOf(graph);
    this.degrees = degreesOf(this.network);
    this.clusters = clustersOf(graph);
    this.objects = drawnObjects(graph);
    this.numberOfEdge = indexerOf(this.network.edges);
    for (const [number, cluster] of this.clusters.entries()) {
      // Clusters in different places may share a name, or have none.
      const isUnique = cluster.name && !this.clustersByName.has(cluster.name);
      const name = isUnique ? cluster.name : `${cluster.name ?? ''}~${number}`;
      this.clustersByName.set(name, cluster);
      this.clusterPlaces.set(cluster, { name, number });
    }
  }

  links(direction: Direction): AdjacencyLists {
    this.linksByDirection[direction] ??= this.network.links(direction);
    return this.linksByDirection[direction];
  }

  /** The other nodes that an edge leads to from this one, each once. */
  neighboursOf(node: number, direction: Direction): number[] {
    const { starts, targets } = this.links(direction);
    const neighbours = new Set(targets.subarray(starts[node], starts[node + 1]));
    neighbours.delete(node);
    return [...neighbours];
  }

  /** The outermost first. */
  clustersAround(node: Agnode): Agraph[] {
    const holders = graphsHolding(this.graph, node).filter(isCluster);
    return holders.sort((a, b) => this.numberOf(a) - this.numberOf(b));
  }

  searchEntries(): SearchEntry[] {
    this.entries ??= this.objects.filter(isSearchable).map((object) => this.entryOf(object));
    return this.entries;
  }

  entryOf(object: Agobj): SearchEntry {
    return searchEntryOf(object, this.markOf(object));
  }

  markOf(object: Agobj): string {
    return markNumbered(this.numberOf(object));
  }

  objectMarked(mark: string): Agobj | undefined {
    return this.objects[numberOfMark(mark)];
  }

  nameOf(object: Agobj): ObjectName {
    if (object.kind === AGNODE) return { kind: 'node', name: object.name };
    if (object.kind === AGEDGE) return { kind: 'edge', name: String(this.numberOfEdge(object)) };
    return { kind: 'cluster', name: this.clusterPlaces.get(object)!.name };
  }

  objectNamed({ kind, name }: ObjectName): Agobj | undefined {
    if (kind === 'edge') return this.network.edges[Number(name)];
    return kind === 'node' ? this.nodeNamed(name) : this.clusterNamed(name);
  }

  nodeNamed(name: string): Agnode | undefined {
    return nodeNamed(this.graph, name) ?? nodeNamed(this.graph, new HtmlString(name)) ?? undefined;
  }

  clusterNamed(name: string): Agraph | undefined {
    return this.clustersByName.get(name);
  }

  private numberOf(object: Agobj): number {
    const { clusters, network } = this;
    if (object.kind === AGNODE) return clusters.length + network.numberOf(object);
    if (object.kind === AGEDGE) return clusters.length + network.size + this.numberOfEdge(object);
    return this.clusterPlaces.get(object)!.number;
  }
}
