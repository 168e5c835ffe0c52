// Makes the graph that Graphviz gets for a view.
import { NONE } from '../algorithms/network/network.js';
import { dropDanglingReferences } from '../algorithms/selection/rewriting/dangling-references.js';
import { bundlesOf } from '../algorithms/selection/rewriting/merge-edges.js';
import { rewritten } from '../algorithms/selection/rewriting/rewrite.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import type { Agnode } from '../graph/objects.js';
import { writeDot } from '../writer/write.js';
import { addMark, clustersOf, markedEdgesOf } from './marked-objects.js';
import type { MarkedEdge } from './marks.js';
import { NO_LIMITS } from './page-data.js';
import type { VisiblePart } from './visible-part.js';

/** The edges that are drawn as one, by their numbers. Only a folded cluster merges any. */
type Bundle = number[];

/** Graphviz's time grows fast with the edges that close cycles or skip ranks. */
const MOST_EXTRA_EDGES = 80;
/** These fit the whole drawing to a page. */
const PAGE_ATTRIBUTES = ['size', 'ratio', 'page', 'viewport', 'rotate', 'landscape', 'orientation'];

export class DrawnPart {
  /** With marks. A folded cluster has that of the cluster, and a merged edge that of its first. */
  readonly dot: string;
  readonly edges: MarkedEdge[];
  readonly marks = new Set<string>();
  /** By the mark of a node, how many of its neighbours the picture lacks. */
  readonly missingNeighbours = new Map<string, number>();
  /** By the mark of a merged edge, how many it stands for. */
  readonly mergedCounts = new Map<string, number>();
  /** How many edges between the nodes of the picture it leaves out. */
  readonly omittedEdgeCount: number;
  /** The nodes that are drawn. The first of a folded cluster stands for it. */
  private readonly nodes: number[] = [];
  private readonly bundles: Bundle[];

  constructor(readonly part: VisiblePart) {
    const representatives = this.findNodes();
    const all = this.allBundles(representatives);
    this.bundles = this.affordable(all).sort((a, b) => a[0]! - b[0]!);
    this.omittedEdgeCount = all.flat().length - this.bundles.flat().length;
    const graph = this.toGraph();
    this.mark(graph);
    this.edges = markedEdgesOf(graph);
    this.dot = writeDot(graph, NO_LIMITS);
  }

  /** A new graph without marks. */
  toGraph(): Agraph {
    const { part } = this;
    const { graph, network } = part.index;
    const edges = new Set(this.bundles.flat());
    const kept = network.keeping(
      (node) => part.has(node),
      (edge) => edges.has(edge),
    );
    if (kept === network && part.folded.size === 0) return graph.clone();
    const copy = rewritten(graph, kept, {
      groups: [],
      collapse: part.folded,
      hiddenPaths: null,
      isInPlace: false,
    }).graph;
    dropDanglingReferences(copy, graph);
    for (const name of PAGE_ATTRIBUTES) copy.set(name, undefined);
    if (!part.isOfWholePicture) layOutSideways(copy);
    return copy;
  }

  /** Returns, for each node of a folded cluster, the one that stands for it. */
  private findNodes(): Int32Array {
    const { part } = this;
    const representatives = new Int32Array(part.index.network.size).fill(NONE);
    const firstMembers = new Map<Agraph, number>();
    for (const node of representatives.keys()) {
      const cluster = part.foldedAround(node);
      if (cluster && !firstMembers.has(cluster)) firstMembers.set(cluster, node);
      if (cluster) representatives[node] = firstMembers.get(cluster)!;
      const isDrawn = cluster ? representatives[node] === node : part.has(node);
      if (isDrawn) this.nodes.push(node);
    }
    return representatives;
  }

  private allBundles(representatives: Int32Array): Bundle[] {
    const { part } = this;
    const { network } = part.index;
    const { tails, heads } = network;
    const among = [...tails.keys()].filter((edge) => part.has(tails[edge]!) && part.has(heads[edge]!));
    const plain = among.filter(
      (edge) => representatives[tails[edge]!] === NONE && representatives[heads[edge]!] === NONE,
    );
    const merged = bundlesOf(network.withEdges(among), representatives);
    return [...merged.map((bundle) => bundle.map((place) => among[place]!)), ...plain.map((edge) => [edge])];
  }

  /** If there are too many, a walk keeps those that it took. With clusters, those in the opened one and the thickest follow. */
  private affordable(all: Bundle[]): Bundle[] {
    const { hasAllEdges, walkedEdges, openedNodes, folded, index } = this.part;
    const room = this.nodes.length + MOST_EXTRA_EDGES;
    if (hasAllEdges || all.length <= room) return all;
    const isWalked = (bundle: Bundle): boolean => bundle.some((edge) => walkedEdges.has(edge));
    const walked = all.filter(isWalked);
    if (walked.length > 0 && folded.size === 0) return walked.slice(0, 2 * room);
    const { tails, heads } = index.network;
    const isInOpened = ([edge]: Bundle): boolean => openedNodes.has(tails[edge!]!) && openedNodes.has(heads[edge!]!);
    const thickestFirst = all.toSorted((a, b) => b.length - a.length);
    return [...new Set([...walked, ...thickestFirst.filter(isInOpened), ...thickestFirst])].slice(0, room);
  }

  /** The copy has its nodes and edges in the order of their originals. */
  private mark(graph: Agraph): void {
    const { part } = this;
    const { index } = part;
    const originals = new Map<Agnode, Agnode>();
    for (const [place, copy] of graph.nodeList.toArray().entries()) {
      const number = this.nodes[place]!;
      const node = index.network.nodes[number]!;
      const cluster = part.foldedAround(number);
      const mark = index.markOf(cluster ?? node);
      originals.set(copy, node);
      this.put(copy, mark);
      const missing = cluster ? 0 : part.missingNeighbours(number);
      if (missing > 0) this.missingNeighbours.set(mark, missing);
    }
    for (const [place, copy] of graph.edgeList.toArray().entries()) {
      const bundle = this.bundles[place]!;
      const mark = index.markOf(index.network.edges[bundle[0]!]!);
      this.put(copy, mark);
      if (bundle.length > 1) this.mergedCounts.set(mark, bundle.length);
    }
    for (const copy of clustersOf(graph)) {
      const [member] = copy.nodes();
      const around = member ? index.clustersAround(originals.get(member)!) : [];
      const cluster = around.find((original) => isAtSamePlace(original, copy));
      if (cluster) this.put(copy, index.markOf(cluster));
    }
  }

  private put(object: Agobj, mark: string): void {
    addMark(object, mark);
    this.marks.add(mark);
  }
}

function isAtSamePlace(a: Agraph | null, b: Agraph | null): boolean {
  return a && b ? a.name === b.name && isAtSamePlace(a.parent, b.parent) : a === b;
}

/** Twenty neighbours fit a screen as a column, and not as a row. Records and ports are made for one direction. */
function layOutSideways(graph: Agraph): void {
  const hasRecords = graph.nodeList.toArray().some((node) => /record/i.test(String(node.get('shape'))));
  const hasPorts = graph.edgeList.toArray().some((edge) => edge.get('tailport') || edge.get('headport'));
  if (graph.get('rankdir') || hasRecords || hasPorts) return;
  graph.set('rankdir', 'LR');
  if (!graph.get('nodesep')) graph.set('nodesep', 0.12);
}
