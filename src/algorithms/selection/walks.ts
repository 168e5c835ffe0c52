// Which nodes and edges `downstream`, `upstream` and `around` keep.
import type { Agnode } from '../../graph/objects.js';
import { biconnectedComponents } from '../network/connectivity.js';
import { type AdjacencyLists, type GraphNetwork, Network, NONE } from '../network/network.js';
import { breadthFirst, distancesFrom } from '../network/searches.js';

/** The nodes that each walk starts from, or null if it was not asked for. */
export interface Walks {
  downstream: ReadonlySet<Agnode> | null;
  upstream: ReadonlySet<Agnode> | null;
  around: ReadonlySet<Agnode> | null;
  depth: number;
  shortest: boolean;
}

/** What a walk keeps, by the numbers of the nodes. It says nothing of those that are hidden. */
export interface WalkResult {
  keepsNode: (node: number) => boolean;
  /** For an edge between two kept nodes, be it the graph's own or derived. */
  keepsEdge: (tail: number, head: number) => boolean;
}

type Way = 'downstream' | 'upstream';

const ALWAYS = (): boolean => true;

/** @param isHidden Marks with 1 the nodes that add nothing to a path's length, since they will not be drawn. */
export function walk(network: GraphNetwork, isHidden: Uint8Array, walks: Walks): WalkResult {
  const { downstream, upstream, around } = walks;
  if (!downstream && !upstream && !around) return { keepsNode: ALWAYS, keepsEdge: ALWAYS };
  const walker = new Walker(network, isHidden, walks);
  const results: WalkResult[] = [];
  if (downstream && upstream) results.push(...walker.between(downstream, upstream));
  else if (downstream) results.push(walker.from(downstream, 'downstream'));
  else if (upstream) results.push(walker.from(upstream, 'upstream'));
  // A path goes only upstream or only downstream. Mixing the two would reach nearly every node through a shared one.
  if (around) results.push(walker.from(around, 'downstream'), walker.from(around, 'upstream'));

  const isKept = isHidden.map((_, node) => Number(results.some(({ keepsNode }) => keepsNode(node))));
  return {
    keepsNode: (node) => isKept[node] === 1,
    keepsEdge: walks.shortest ? (tail, head) => results.some(({ keepsEdge }) => keepsEdge(tail, head)) : ALWAYS,
  };
}

class Walker {
  private readonly linksByWay: Partial<Record<Way, AdjacencyLists>> = {};

  constructor(
    private readonly network: GraphNetwork,
    private readonly isHidden: Uint8Array,
    private readonly walks: Walks,
  ) {}

  from(starts: ReadonlySet<Agnode>, way: Way): WalkResult {
    const distances = this.distances(this.numbersOf(starts), way);
    return this.shortestSteps(distances, way, (node) => distances[node] !== NONE);
  }

  between(from: ReadonlySet<Agnode>, to: ReadonlySet<Agnode>): WalkResult[] {
    const sources = this.numbersOf(from);
    const targets = this.numbersOf(to);
    if (!this.walks.shortest) return [{ keepsNode: this.onAnyPath(sources, targets), keepsEdge: ALWAYS }];
    // Each target gets its paths from the nearest sources, and each source its paths to the nearest targets.
    const toEachTarget = this.shortestPaths(sources, targets, 'downstream');
    return sources.length > 1 ? [toEachTarget, this.shortestPaths(targets, sources, 'upstream')] : [toEachTarget];
  }

  private onAnyPath(sources: number[], targets: number[]): (node: number) => boolean {
    const before = this.distances(sources, 'downstream');
    const after = this.distances(targets, 'upstream');
    const passable = this.network.isDirected ? null : onSimplePaths(this.network, sources, targets);
    return (node) => {
      if (before[node] === NONE || after[node] === NONE || passable?.has(node) === false) return false;
      return before[node]! + after[node]! <= this.walks.depth;
    };
  }

  /** It goes back from the ends, by the edges that lead one step nearer to the starts. */
  private shortestPaths(starts: number[], ends: number[], way: Way): WalkResult {
    const distances = this.distances(starts, way);
    const leadsNearer = (_edge: number, from: number, to: number): boolean =>
      distances[to] !== NONE && distances[from]! - distances[to]! === (this.isHidden[from] ? 0 : 1);
    const reachedEnds = ends.filter((end) => distances[end] !== NONE);
    const backwards = this.links(way === 'downstream' ? 'upstream' : 'downstream');
    const onPath = breadthFirst(backwards, reachedEnds, Infinity, leadsNearer).distances;
    return this.shortestSteps(distances, way, (node) => onPath[node] !== NONE);
  }

  /** These nodes, with the edges between them that lead one step further from the starts. */
  private shortestSteps(distances: Int32Array, way: Way, keepsNode: (node: number) => boolean): WalkResult {
    const keepsEdge = (tail: number, head: number): boolean => {
      if (!keepsNode(tail) || !keepsNode(head)) return false;
      const gain = distances[head]! - distances[tail]!;
      if (!this.network.isDirected) return Math.abs(gain) === 1;
      return gain === (way === 'downstream' ? 1 : -1);
    };
    return { keepsNode, keepsEdge };
  }

  private distances(starts: number[], way: Way): Int32Array {
    return distancesFrom(this.links(way), starts, this.walks.depth, this.isHidden);
  }

  private links(way: Way): AdjacencyLists {
    this.linksByWay[way] ??= this.network.links(way);
    return this.linksByWay[way];
  }

  /** The nodes may be of other graphs too. */
  private numbersOf(nodes: ReadonlySet<Agnode>): number[] {
    const { network } = this;
    return network.nodes.filter((node) => nodes.has(node)).map((node) => network.numberOf(node));
  }
}

/**
 * Without direction, a walk could go up any dead end and back, so only paths that repeat no node count. Join the sources
 * to a new node and the targets to another: with an edge between those two, each such path closes into a cycle.
 */
function onSimplePaths({ size, tails, heads }: Network, sources: number[], targets: number[]): Set<number> {
  const start = size;
  const end = size + 1;
  const allTails = Int32Array.from([start, ...sources, ...targets, ...tails]);
  const allHeads = Int32Array.from([end, ...sources.map(() => start), ...targets.map(() => end), ...heads]);
  const blocks = biconnectedComponents(new Network(size + 2, allTails, allHeads, false));
  const nodes = new Set<number>();
  for (const [edge, block] of blocks.entries()) {
    if (block === blocks[0]) nodes.add(allTails[edge]!).add(allHeads[edge]!);
  }
  return nodes;
}
