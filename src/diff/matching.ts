// Decides which object of one graph is which object of the other.
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { allSubgraphs, isCluster } from '../graph/subgraphs.js';
import { Signatures, type ValueSet } from '../graph/attributes/index.js';
import { valueKey } from '../text/value.js';
import { chosenName, firstLineKey, labelKey } from './by-label/label-keys.js';
import { type Compared, pairNodesByLabel } from './by-label/pair-nodes.js';
import { RenamedValues, withoutNames } from './by-label/renamed-values.js';
import { ListPairing, type Side } from './list-pairing.js';
import { MeaningfulValues, mirrored } from './meaningful-values.js';

/** A node that is in more anonymous subgraphs says little about which is which, and would take quadratic time. */
const MAX_CANDIDATES = 32;

/** Stands for the key of an edge that has none. */
const NO_KEY = -1;

export interface MatchingOptions {
  /** Whether `a -- b` differs from `b -- a`. */
  directionMatters: boolean;
  /** Whether nodes and clusters are known by their labels, not by their names. */
  isByLabel: boolean;
  onStep?: (steps: number) => void;
}

/** What a subgraph is known by among its siblings. Null leaves it out of a round. */
type SubgraphKey = (subgraph: Agraph) => string | null;

/** Each kind of object is paired in rounds, from the strictest key to the loosest. */
export class Matching {
  readonly nodes: ListPairing<Agnode>;
  readonly edges: ListPairing<Agedge>;
  /** Only those that count: not the ones that are just a way of writing, such as the one in `a -> { b c }`. */
  readonly subgraphs: ListPairing<Agraph>;
  readonly values: MeaningfulValues;
  readonly isByLabel: boolean;
  private readonly directionMatters: boolean;
  private readonly renamedValues: RenamedValues | null;
  private readonly signatures = new Signatures();
  private readonly parents = new Map<Agraph, Agraph>();
  /** Any number of edges may have one long key, so a number stands for it. */
  private readonly edgeKeyNumbers = new Map<string, number>();

  constructor(
    readonly before: Agraph,
    readonly after: Agraph,
    { directionMatters, isByLabel, onStep }: MatchingOptions,
  ) {
    this.directionMatters = directionMatters;
    this.isByLabel = isByLabel;
    this.values = new MeaningfulValues(onStep);
    const oldLevels = this.subgraphsByDepth(before);
    const newLevels = this.subgraphsByDepth(after);
    this.nodes = new ListPairing(before.nodeList.toArray(), after.nodeList.toArray());
    this.edges = new ListPairing(before.edgeList.toArray(), after.edgeList.toArray());
    this.subgraphs = new ListPairing(oldLevels.flat(), newLevels.flat());

    if (isByLabel) this.pairNodesByLabel();
    else this.nodes.pairBy(nameKey);
    this.subgraphs.pair(before, after);
    for (const [depth, oldLevel] of oldLevels.entries()) {
      this.pairSubgraphs(new ListPairing(oldLevel, newLevels[depth] ?? []));
    }
    this.renamedValues = isByLabel ? new RenamedValues(this.nodes, this.subgraphs) : null;
    this.pairEdges();
  }

  /** The values to compare. By label, those that hold names are as the new graph would write them. */
  valuesOf(object: Agobj, side: Side): ValueSet {
    const values = this.values.of(object);
    return this.renamedValues ? this.renamedValues.of(object, side, values) : values;
  }

  /** Whether the graph has none around it in the comparison. */
  isTop(graph: Agraph): boolean {
    return !this.parents.has(graph);
  }

  /** For one of `subgraphs`, the nearest graph around it that counts. */
  parentOf(subgraph: Agraph): Agraph {
    return this.parents.get(subgraph)!;
  }

  /** An old edge's values, mirrored if its successor is written with the ends swapped. */
  valuesOrientedLike(edge: Agedge, successor: Agedge): ValueSet {
    const values = this.valuesOf(edge, 'before');
    if (this.nodes.successor(edge.tail) !== successor.tail) return mirrored(values);
    if (!this.isUndirectedLoop(edge)) return values;
    // It may have been written either way round, so take the way with fewer changes.
    const newValues = this.valuesOf(successor, 'after');
    const countChanges = (candidate: ValueSet): number => candidate.differences(newValues).entries().length;
    const turned = mirrored(values);
    return countChanges(turned) < countChanges(values) ? turned : values;
  }

  /** A number that a node shares with its partner in the other graph, and with no other node. */
  private nodeNumber(node: Agnode, side: Side): number {
    if (side === 'after') return node.seq;
    return this.nodes.successor(node)?.seq ?? -node.seq;
  }

  private pairNodesByLabel(): void {
    const compared = (side: Side): Compared => ({
      graph: this[side],
      nodes: this.nodes[side],
      edges: this.edges[side],
      subgraphs: this.subgraphs[side],
    });
    pairNodesByLabel(this.nodes, compared('before'), compared('after'), (object) => {
      const values = withoutNames(this.values.of(object), object);
      // An undirected edge may be written either way round.
      const ways = object.kind === AGEDGE && !this.directionMatters ? [values, mirrored(values)] : [values];
      return ways.map((way) => this.signatures.of(way)).sort()[0]!;
    });
  }

  // Edges.

  /** Among parallel edges, those that are alike and in the same subgraphs pair first, and then those that are alike. */
  private pairEdges(): void {
    const memberships = this.edgeMemberships();
    const valuesAndEnds = (edge: Agedge, side: Side): string => this.valuesKey(edge, side) + this.endsKey(edge, side);
    if (memberships.size > 0) {
      this.edges.pairBy((edge, side) => `${memberships.get(edge) ?? ''} ${valuesAndEnds(edge, side)}`);
    }
    this.edges.pairBy(valuesAndEnds);
    this.edges.pairBy((edge, side) => this.endsKey(edge, side));
  }

  /** Equal for edges with the same ends and the same key. */
  private endsKey(edge: Agedge, side: Side): string {
    const tail = this.nodeNumber(edge.tail, side);
    const head = this.nodeNumber(edge.head, side);
    const ends = this.runsBackwards(edge, side) ? `${head} ${tail}` : `${tail} ${head}`;
    return `${ends} ${this.keyNumber(edge)}`;
  }

  /** Equal for edges with the same values, once both run the same way. */
  private valuesKey(edge: Agedge, side: Side): string {
    const values = this.valuesOf(edge, side);
    if (this.runsBackwards(edge, side)) return this.signatures.of(mirrored(values));
    const asWritten = this.signatures.of(values);
    if (!this.isUndirectedLoop(edge)) return asWritten;
    const turned = this.signatures.of(mirrored(values));
    return turned < asWritten ? turned : asWritten;
  }

  /** Where direction does not matter, edges are compared as if they ran from the lower node number to the higher. */
  private runsBackwards({ tail, head }: Agedge, side: Side): boolean {
    return !this.directionMatters && this.nodeNumber(head, side) < this.nodeNumber(tail, side);
  }

  private isUndirectedLoop({ tail, head }: Agedge): boolean {
    return !this.directionMatters && tail === head;
  }

  private keyNumber({ nameValue: name }: Agedge): number {
    if (name === null) return NO_KEY;
    const key = valueKey(name);
    const number = this.edgeKeyNumbers.get(key) ?? this.edgeKeyNumbers.size;
    this.edgeKeyNumbers.set(key, number);
    return number;
  }

  /** For each edge, a list of those of its subgraphs that both graphs have. */
  private edgeMemberships(): Map<Agedge, string> {
    const memberships = new Map<Agedge, string>();
    for (const graph of this.subgraphs.after) {
      const old = this.subgraphs.predecessor(graph);
      if (!old) continue;
      for (const edge of [...old.edges(), ...graph.edges()]) {
        memberships.set(edge, `${memberships.get(edge) ?? ''}${graph.seq},`);
      }
    }
    return memberships;
  }

  // Subgraphs.

  /** The subgraphs that count, level by level. It also fills `parents`. */
  private subgraphsByDepth(top: Agraph): Agraph[][] {
    const levels: Agraph[][] = [];
    // For each graph, where its children belong: under the nearest graph that counts, at this depth.
    const places = new Map<Agraph | null, { parent: Agraph; depth: number }>([[top, { parent: top, depth: 0 }]]);
    for (const graph of allSubgraphs(top)) {
      // Parents come first, so the parent has its place.
      const { parent, depth } = places.get(graph.parent)!;
      const counts = graph.nameValue !== null || this.hasEffect(graph, parent);
      if (counts) {
        places.set(graph, { parent: graph, depth: depth + 1 });
        this.parents.set(graph, parent);
        levels[depth] ??= [];
        levels[depth].push(graph);
      } else {
        places.set(graph, { parent, depth });
      }
    }
    return levels;
  }

  private hasEffect(anonymous: Agraph, parent: Agraph): boolean {
    if (isCluster(anonymous)) return true;
    const values = this.values.of(anonymous);
    // On the root or a cluster, `rank` passes itself on to the subgraphs, where it takes effect.
    const passesRankOn = !parent.parent || isCluster(parent);
    if (passesRankOn && values.get('rank') !== undefined) return true;
    return !values.unmatched(this.values.of(parent)).isEmpty;
  }

  /** Pairs the subgraphs of one depth. Those above have been paired. */
  private pairSubgraphs(level: ListPairing<Agraph>): void {
    const keyOf = this.isByLabel ? kindAndLabel : nameKey;
    const signatureOf = (graph: Agraph): string => this.signatures.of(this.values.of(graph));
    const pairByPath = (key: SubgraphKey): void => level.pairBy((graph, side) => this.pathKey(graph, side, key));
    level.pairBy((graph, side) => this.membersKey(graph, side, keyOf, signatureOf(graph)));
    level.pairBy((graph, side) => this.membersKey(graph, side, keyOf));
    if (this.isByLabel) {
      this.pairByOverlap(level, level.added(), keyOf);
      pairByPath((graph) => labelKey(graph) || null);
      // The rest have another label than before.
      level.pairBy((graph, side) => (graph.nodeList.size > 0 ? this.membersKey(graph, side, kindKey) : null));
      this.pairByOverlap(level, level.added(), (graph) => firstLineKey(graph) || null);
      pairByPath(chosenName);
    } else {
      pairByPath((graph) => nameKey(graph) || null);
      this.pairByOverlap(
        level,
        level.added().filter(({ nameValue: name }) => name === null),
        keyOf,
      );
    }
    for (const graph of level.before) {
      const successor = level.successor(graph);
      if (successor) this.subgraphs.pair(graph, successor);
    }
  }

  /** Equal for subgraphs with the same key whose parents are partners. Null if the parent was removed. */
  private pathKey(graph: Agraph, side: Side, keyOf: SubgraphKey): string | null {
    const key = keyOf(graph);
    const parent = this.parentOf(graph);
    const newParent = side === 'after' ? parent : this.subgraphs.successor(parent);
    return newParent && key !== null ? `${newParent.seq} ${key}` : null;
  }

  /** Equal for subgraphs with the same path, the same nodes and the same signature. */
  private membersKey(graph: Agraph, side: Side, keyOf: SubgraphKey, signature = ''): string | null {
    const path = this.pathKey(graph, side, keyOf);
    if (path === null) return null;
    const members = graph.nodeList.toArray().map((node) => this.nodeNumber(node, side));
    members.sort((a, b) => a - b);
    return `${members.join()}${signature} ${path}`;
  }

  /** Of the candidates with its key, a subgraph is taken to be the one that it shares the most nodes with. */
  private pairByOverlap(level: ListPairing<Agraph>, candidates: Agraph[], keyOf: SubgraphKey): void {
    const candidatesByNode = subgraphsByNode(candidates);
    for (const old of level.removed()) {
      const path = this.pathKey(old, 'before', keyOf);
      if (path === null) continue;
      const sharedCounts = new Map<Agraph, number>();
      for (const node of old.nodeList.toArray()) {
        const successor = this.nodes.successor(node);
        if (!successor) continue;
        for (const candidate of candidatesByNode.get(successor) ?? []) {
          if (level.predecessor(candidate) || this.pathKey(candidate, 'after', keyOf) !== path) continue;
          sharedCounts.set(candidate, (sharedCounts.get(candidate) ?? 0) + 1);
        }
      }
      const [best] = [...sharedCounts].sort(([, a], [, b]) => b - a);
      if (best) level.pair(old, best[0]);
    }
  }
}

function nameKey({ nameValue: name }: Agnode | Agraph): string {
  return name === null ? '' : `=${valueKey(name)}`;
}

function kindKey(graph: Agraph): string {
  return isCluster(graph) ? 'cluster' : 'subgraph';
}

function kindAndLabel(graph: Agraph): string {
  return `${kindKey(graph)} ${labelKey(graph)}`;
}

function subgraphsByNode(subgraphs: Agraph[]): Map<Agnode, Agraph[]> {
  const byNode = new Map<Agnode, Agraph[]>();
  for (const graph of subgraphs) {
    for (const node of graph.nodeList.toArray()) {
      const others = byNode.get(node) ?? [];
      if (others.length < MAX_CANDIDATES) byNode.set(node, [...others, graph]);
    }
  }
  return byNode;
}
