// Gives each object that the program creates the defaults of the place in the source where its statement should go.
// The statement is placed later, in the likeliest gap that has the object's defaults.
import {
  backdate,
  backdatedDefaults,
  EffectiveValues,
  type NamedValue,
  obtainAttribute,
  withValue,
} from '../../graph/attributes/index.js';
import { descendants } from '../../graph/descendants.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, type ObjectKind } from '../../graph/kinds.js';
import { isLive } from '../../graph/liveness.js';
import { includeEdge, isWithin } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Placer } from '../../graph/placer.js';
import { isCluster } from '../../graph/subgraphs.js';
import { type Gap, gapAfter, offsetOf } from '../../source/editing/draft.js';
import { countWhile } from '../../text/searching.js';
import type { DefaultHistory } from '../default-history.js';
import { hasPortsAfterNames } from '../edges/ports.js';
import type { IndexedGraph, NaturalOrder } from '../pass.js';
import { firstThatPasses, type NewEdgeEnd, Places } from './places.js';
import { isInvisible, isTransparent, type MemberKind } from './written-defaults.js';

export class NaturalPlacer implements Placer, NaturalOrder {
  readonly impliedNodes = new Set<Agnode>();
  private readonly places: Places;
  private readonly timesAsRead: number[];
  /** The program's graphs as they were read, by sequence number. */
  private readonly graphsAsRead: Agraph[] = [];
  /** For each new subgraph and edge, the gap of the source that it or the new subgraph around it goes in. */
  private readonly gaps = new Map<Agobj, Gap>();
  private readonly latestEdgeGaps = new Map<Agnode, Gap>();
  private portHabit: boolean | undefined;
  private writtenNodes: Agnode[] | undefined;

  constructor(
    private readonly text: IndexedGraph,
    root: Agraph,
    private readonly history: DefaultHistory,
  ) {
    this.places = new Places(text);
    this.timesAsRead = root.state.tables.map(({ time }) => time);
    for (const graph of descendants(root)) this.graphsAsRead[graph.seq] = graph;
  }

  get hasPortsAfterNames(): boolean {
    this.portHabit ??= hasPortsAfterNames(this.text.source.text);
    return this.portHabit;
  }

  created(object: Agobj): void {
    if (object.kind === AGNODE) this.placeNode(object, object.defaults.scope);
    else if (object.kind === AGEDGE) this.placeEdge(object);
    else this.placeSubgraph(object);
  }

  defaultsIn(graph: Agraph, kind: MemberKind): NamedValue[] | undefined {
    const gaps = this.gapsIn(graph, (written) => this.places.forMember(written, kind));
    const gap = firstThatPasses(gaps, (each) => this.isVisible(each, kind));
    return gap && backdatedDefaults(graph, kind, this.timeAt(offsetOf(gap), kind), this.timesAsRead[kind]!);
  }

  createdForEdge(node: Agnode, edge: Agedge): void {
    this.impliedNodes.add(node);
    const { sourceIndex } = this.text;
    const isInSource = edge.seq <= sourceIndex.root.edgeList.size;
    const gap = isInSource ? gapAfter(sourceIndex.statementsOf(edge)[0]!) : this.gaps.get(edge);
    if (gap && this.isVisible(gap, AGNODE)) this.takeDefaults(node, node.defaults.scope, gap);
  }

  /** A new node is written in its cluster, even if it was created further out. */
  joined(node: Agnode, subgraph: Agraph): void {
    const { scope } = node.defaults;
    const movesIn = isCluster(subgraph) && subgraph !== scope && isWithin(subgraph, scope);
    if (movesIn && !this.writtenNode(node)) this.placeNode(node, subgraph);
  }

  private placeNode(node: Agnode, scope: Agraph): void {
    const gaps = this.gapsIn(scope, (written) => this.places.forMember(written, AGNODE));
    const gap = firstThatPasses(gaps, (each) => this.isVisible(each, AGNODE));
    if (gap) this.takeDefaults(node, scope, gap);
  }

  private placeEdge(edge: Agedge): void {
    const [tail, head] = [this.endOf(edge.tail), this.endOf(edge.head)];
    const scope = this.clusterFor(edge, this.places.besideEdgesOf(tail, head)) ?? edge.defaults.scope;
    includeEdge(scope, edge);
    const gap = firstThatPasses(
      this.gapsIn(scope, (written) => this.places.forEdge(written, tail, head)),
      (each) => [tail, head].every(({ written }) => !written || this.places.mayMention(written, each)),
      (each) => this.isVisible(each, AGEDGE),
    );
    if (!gap) return;
    this.gaps.set(edge, gap);
    for (const node of [edge.tail, edge.head]) this.latestEdgeGaps.set(node, gap);
    this.takeDefaults(edge, scope, gap);
    // Where every place is invisible, the author cancels the default on each edge that should be seen.
    const isHidden = isInvisible(this.places.defaultsAt(gap, AGEDGE)) && isInvisible(new EffectiveValues().of(edge));
    if (isHidden) edge.values = withValue(edge.values, obtainAttribute(scope, AGEDGE, 'style'), '');
  }

  /** A cluster that holds both ends, and in whose braces their other edges stand. */
  private clusterFor(edge: Agedge, besideEdges: Gap[]): Agraph | undefined {
    const gaps = besideEdges.filter((gap) => this.isVisible(gap, AGEDGE));
    const scopes = gaps.map(({ block }) => this.graphsAsRead[block.graph.seq]!);
    const holdsEnds = ({ nodeList }: Agraph): boolean => nodeList.has(edge.tail) && nodeList.has(edge.head);
    return scopes.find(
      (each) => isLive(each) && isCluster(each) && isWithin(each, edge.defaults.scope) && holdsEnds(each),
    );
  }

  private placeSubgraph(subgraph: Agraph): void {
    const parent = subgraph.parent!;
    const gaps = this.gapsIn(parent, (written) => this.places.forSubgraph(written, subgraph));
    const gap = firstThatPasses(gaps, (each) => this.isVisible(each, AGNODE) && this.isVisible(each, AGEDGE));
    if (!gap) return;
    this.gaps.set(subgraph, gap);
    this.takeDefaults(subgraph, parent, gap);
  }

  /** All that is in a new subgraph goes where that does. */
  private gapsIn(scope: Agraph, gapsInWritten: (written: Agraph) => Gap[]): Gap[] {
    const written = this.text.sourceIndex.blocks[scope.seq]?.[0]?.graph;
    if (written) return gapsInWritten(written);
    const gap = this.gaps.get(scope);
    return gap ? [gap] : [];
  }

  private endOf(node: Agnode): NewEdgeEnd {
    return { written: this.writtenNode(node), newEdgeGap: this.latestEdgeGaps.get(node) };
  }

  private writtenNode({ seq }: Agnode): Agnode | undefined {
    this.writtenNodes ??= this.text.sourceIndex.root.nodeList.toArray();
    return this.writtenNodes[seq - 1];
  }

  private isVisible(gap: Gap, kind: MemberKind): boolean {
    const defaults = this.places.defaultsAt(gap, kind);
    return !isInvisible(defaults) && (kind === AGNODE || !isTransparent(defaults));
  }

  private takeDefaults(object: Agobj, scope: Agraph, gap: Gap): void {
    backdate(object, scope, this.timeAt(offsetOf(gap), object.kind), this.timesAsRead[object.kind]!);
  }

  private timeAt(offset: number, kind: ObjectKind): number {
    const settings = this.history[kind];
    return settings[countWhile(settings, (setting) => setting.offset < offset) - 1]?.time ?? 0;
  }
}
