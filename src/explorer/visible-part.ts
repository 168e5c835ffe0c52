// Takes the steps of a view. In a big graph each adds only as much as can be laid out at once, and a repeat adds more.
import { drawnName } from '../algorithms/names.js';
import type { Direction } from '../algorithms/network/network.js';
import { breadthFirst } from '../algorithms/network/searches.js';
import { highest } from '../algorithms/overview/degrees.js';
import { outermostClusters } from '../algorithms/overview/suggestions.js';
import type { Agraph } from '../graph/graph.js';
import { isWithin } from '../graph/membership.js';
import type { Agnode } from '../graph/objects.js';
import { cite, counted, grouped } from '../text/display.js';
import type { GraphIndex } from './graph-index.js';
import { isDrawnWhole } from './page-data.js';
import { pathsBetween } from './paths.js';
import type { Step } from './view.js';

const NEIGHBOURS_ON_EACH_SIDE = 20;
const NODES_IN_A_STEP = 40;
const NODES_OF_A_LONG_PATH = 200;
const NEARLY_ALL = 0.9;

const WAYS = { forwards: '', backwards: ', against the arrows', mixed: ', if the arrows are ignored' };

/** Nodes and edges are their numbers in the network. */
export class VisiblePart {
  readonly folded = new Set<Agraph>();
  /** The edges by which the steps reached their nodes. */
  readonly walkedEdges = new Set<number>();
  /** Whether it is cut from a picture of the whole graph, and so should look like that. */
  isOfWholePicture: boolean;
  hasAllEdges: boolean;
  /** The nodes of the cluster that was opened last. */
  openedNodes: ReadonlySet<number> = new Set();
  /** What the last step came to, and whether a repeat of it adds more. */
  outcome = '';
  hasMore = false;
  /** The names in the steps that the graph does not have. */
  readonly unknownNames = new Set<string>();
  /** Those that the steps asked for, which a folded cluster may cover. */
  private readonly shown = new Set<number>();
  private readonly isSmall: boolean;
  private coveringClusters: Map<number, Agraph> | null = null;
  private pathStart: Agnode | undefined;

  constructor(
    readonly index: GraphIndex,
    steps: readonly Step[],
  ) {
    this.isSmall = isDrawnWhole(index.graph);
    this.isOfWholePicture = this.isSmall;
    this.hasAllEdges = this.isSmall;
    for (const step of steps) this.take(step);
  }

  /** Whether the node is in the picture, itself or within a folded cluster. */
  has(node: number): boolean {
    return this.shown.has(node) || this.foldedAround(node) !== undefined;
  }

  /** The outermost folded cluster that holds the node. */
  foldedAround(node: number): Agraph | undefined {
    if (!this.coveringClusters) {
      const innermostFirst = this.index.clusters.filter((cluster) => this.folded.has(cluster)).reverse();
      this.coveringClusters = new Map();
      for (const cluster of innermostFirst) {
        for (const member of this.membersOf(cluster)) this.coveringClusters.set(member, cluster);
      }
    }
    return this.coveringClusters.get(node);
  }

  missingNeighbours(node: number): number {
    return this.index.neighboursOf(node, 'either').filter((neighbour) => !this.has(neighbour)).length;
  }

  missingMembers(cluster: Agraph): number {
    return this.membersOf(cluster).filter((member) => !this.has(member)).length;
  }

  private take({ verb, name = '' }: Step): void {
    if (verb === 'all-edges') {
      this.hasAllEdges = true;
      return;
    }
    this.report('', false);
    if (verb === 'all') this.showAll();
    else if (verb === 'clusters') this.showContents(this.index.graph);
    else if (verb === 'open' || verb === 'fold') this.takeAtCluster(verb, name);
    else this.takeAtNode(verb, name);
  }

  private takeAtCluster(verb: 'open' | 'fold', name: string): void {
    const cluster = this.index.clusterNamed(name);
    if (!cluster) this.unknownNames.add(name);
    else if (verb === 'open') this.open(cluster);
    else this.fold(cluster);
  }

  private takeAtNode(verb: Step['verb'], name: string): void {
    const node = this.index.nodeNamed(name);
    if (!node) {
      this.unknownNames.add(name);
      return;
    }
    const number = this.index.network.numberOf(node);
    if (verb === 'hide') this.shown.delete(number);
    else this.shown.add(number);
    if (verb === 'neighbours') this.showNeighbours(number);
    if (verb === 'upstream' || verb === 'downstream') this.showReached(number, verb);
    if (verb === 'from') this.pathStart = node;
    if (verb === 'to' && this.pathStart) this.showPaths(this.pathStart, node);
  }

  private showAll(): void {
    for (let node = 0; node < this.index.network.size; node++) this.shown.add(node);
    this.isOfWholePicture = true;
    this.hasAllEdges = true;
  }

  private showNeighbours(node: number): void {
    const { index } = this;
    const sides: Direction[] = index.network.isDirected ? ['upstream', 'downstream'] : ['either'];
    for (const side of sides) {
      const missing = index.neighboursOf(node, side).filter((neighbour) => !this.has(neighbour));
      for (const neighbour of missing.slice(0, this.limited(NEIGHBOURS_ON_EACH_SIDE))) this.shown.add(neighbour);
      this.walkEdgesAt(node, side);
    }
    const total = index.neighboursOf(node, 'either').length;
    const missing = this.missingNeighbours(node);
    this.report(`${this.cited(node)}: ${share(total - missing, total, 'neighbour')}.`, missing > 0);
  }

  /** One to each neighbour in the picture, of however many parallel ones. */
  private walkEdgesAt(node: number, side: Direction): void {
    const { starts, edges, targets } = this.index.links(side);
    const joined = new Set<number>();
    for (let place = starts[node]!; place < starts[node + 1]!; place++) {
      const target = targets[place]!;
      if (joined.has(target) || !this.has(target)) continue;
      joined.add(target);
      this.walkedEdges.add(edges[place]!);
    }
  }

  private showReached(start: number, direction: 'upstream' | 'downstream'): void {
    const { order, parentEdges } = breadthFirst(this.index.links(direction), [start]);
    const missing = order.filter((node) => !this.has(node));
    const added = missing.slice(0, this.limited(NODES_IN_A_STEP));
    for (const node of added) {
      this.shown.add(node);
      this.walkedEdges.add(parentEdges[node]!);
    }
    const total = order.length - 1;
    const left = missing.length - added.length;
    const relation = this.index.network.isDirected ? `${direction} of` : 'connected to';
    const which = left > 0 ? ', the nearest first' : '';
    this.report(`${share(total - left, total, 'node')} ${relation} ${this.cited(start)}${which}.`, left > 0);
  }

  private showPaths(from: Agnode, to: Agnode): void {
    const paths = pathsBetween(this.index.network, from, to, this.limited(NODES_IN_A_STEP));
    const ends = `${cite(drawnName(from))} to ${cite(drawnName(to))}`;
    if (!paths) return this.report(`No path leads from ${ends}, in any direction.`, false);
    const missing = paths.nodes.filter((node) => !this.has(node));
    const added = missing.slice(0, this.limited(NODES_OF_A_LONG_PATH));
    for (const node of added) this.shown.add(node);
    for (const edge of paths.edges) this.walkedEdges.add(edge);
    const outcome = `The shortest path from ${ends} has ${counted(paths.length, 'edge')}${WAYS[paths.way]}.`;
    this.report(outcome, missing.length > added.length);
  }

  private fold(cluster: Agraph): void {
    this.folded.add(cluster);
    this.coveringClusters = null;
  }

  /** A cluster that was folded comes back as it was. */
  private open(cluster: Agraph): void {
    this.openedNodes = new Set(this.membersOf(cluster));
    const wasFolded = this.folded.delete(cluster);
    this.coveringClusters = null;
    const hasContents =
      this.membersOf(cluster).some((member) => this.shown.has(member)) ||
      [...this.folded].some((inner) => isWithin(inner, cluster));
    if (!wasFolded || !hasContents) this.showContents(cluster);
  }

  /** Its largest clusters, folded, and then its busiest other nodes. A small cluster is shown whole. */
  private showContents(outer: Agraph): void {
    const members = this.membersOf(outer);
    const isShownWhole = outer.parent !== null && members.length <= this.limited(NODES_IN_A_STEP);
    const inner = isShownWhole ? [] : innerClusters(outer);
    const absent = inner.filter((cluster) => this.missingMembers(cluster) === cluster.nodeList.size);
    const added = highest(absent, ({ nodeList }) => nodeList.size, this.limited(NODES_IN_A_STEP));
    for (const cluster of added) this.fold(cluster);

    const { incoming, outgoing } = this.index.degrees;
    const covered = new Set(absent.flatMap((cluster) => this.membersOf(cluster)));
    const loose = members.filter((member) => !covered.has(member) && !this.has(member));
    const room = Math.max(this.limited(NODES_IN_A_STEP) - added.length, NEIGHBOURS_ON_EACH_SIDE);
    for (const node of highest(loose, (member) => incoming[member]! + outgoing[member]!, room)) this.shown.add(node);

    const missing = this.missingMembers(outer);
    const title = outer.parent ? `${cite(drawnName(outer))}: ` : '';
    this.report(`${title}${share(members.length - missing, members.length, 'node')}.`, missing > 0);
  }

  private membersOf({ nodeList }: Agraph): number[] {
    const { network } = this.index;
    return nodeList.toArray().map((node) => network.numberOf(node));
  }

  /** Any part of a graph that is drawn whole is quick to draw. */
  private limited(count: number): number {
    return this.isSmall ? Infinity : count;
  }

  private cited(node: number): string {
    return cite(drawnName(this.index.network.nodes[node]!));
  }

  private report(outcome: string, hasMore: boolean): void {
    this.outcome = outcome;
    this.hasMore = hasMore;
  }
}

/** It looks through a cluster that holds nearly everything, which would be one box that says nothing. */
function innerClusters(outer: Agraph): Agraph[] {
  const clusters = outermostClusters(outer);
  const wrapper = clusters.find(({ nodeList }) => nodeList.size > NEARLY_ALL * outer.nodeList.size);
  const within = wrapper ? innerClusters(wrapper) : [];
  return within.length > 0 ? [...within, ...clusters.filter((cluster) => cluster !== wrapper)] : clusters;
}

function share(part: number, total: number, noun: string): string {
  return part === total ? counted(total, noun) : `${grouped(part)} of ${counted(total, noun)}`;
}
