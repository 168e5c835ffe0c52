// Decides which object of one graph is which object of the other.
import type { Agraph } from '../graph/graph.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { allSubgraphs, isCluster } from '../graph/subgraphs.js';
import type { ValueSet } from '../graph/attributes/index.js';
import { valueKey } from '../text/value.js';
import { Pairing } from './pairing.js';
import { MeaningfulValues, mirrored } from './meaningful-values.js';

/** A node that is in more anonymous subgraphs says little about which is which, and would take quadratic time. */
const MOST_CANDIDATES = 32;

const keyOf = ({ name }: Agnode | Agraph): string => (name === null ? '' : `=${valueKey(name)}`);

export class Matching {
  readonly nodes: Pairing<Agnode>;
  readonly edges: Pairing<Agedge>;
  /** Without the subgraphs that are only a way of writing, such as the one in `a -> { b c }`. */
  readonly subgraphs: Pairing<Agraph>;
  readonly values = new MeaningfulValues();
  private readonly parents = new Map<Agraph, Agraph>();

  constructor(
    readonly before: Agraph,
    readonly after: Agraph,
    /** Whether `a -- b` differs from `b -- a`. */
    private readonly keepsEnds: boolean,
  ) {
    this.nodes = new Pairing(before.nodeList.toArray(), after.nodeList.toArray()).pairBy(keyOf);
    this.edges = new Pairing(before.edgeList.toArray(), after.edgeList.toArray());
    const [old, current] = [this.subgraphsByDepth(before), this.subgraphsByDepth(after)];
    this.subgraphs = new Pairing(old.flat(), current.flat());
    this.subgraphs.pair(before, after);
    for (const [depth, level] of old.entries()) this.pairSubgraphs(new Pairing(level, current[depth] ?? []));
    this.pairEdges();
  }

  /** The nearest graph around a subgraph that counts. Undefined for the two graphs that are compared. */
  parentOf(subgraph: Agraph): Agraph | undefined {
    return this.parents.get(subgraph);
  }

  /** An old edge's values, turned the way that its successor runs. */
  valuesLike(edge: Agedge, successor: Agedge): ValueSet {
    const values = this.values.of(edge);
    if (this.nodes.successor(edge.tail) !== successor.tail) return mirrored(values);
    if (this.keepsEnds || edge.tail !== edge.head) return values;
    // An undirected loop may have been written either way round.
    const distance = (candidate: ValueSet): number => candidate.differences(this.values.of(successor)).entries().length;
    return distance(mirrored(values)) < distance(values) ? mirrored(values) : values;
  }

  /** The same for a node and its successor. */
  private placeOf(node: Agnode, isAfter: boolean): number {
    return isAfter ? node.seq : (this.nodes.successor(node)?.seq ?? -node.seq);
  }

  private pairEdges(): void {
    // Any number of edges may have one long key, so a number stands for it.
    const numbers = new Map<string, number>();
    const keyNumberOf = ({ name }: Agedge): number => {
      if (name === null) return -1;
      const key = valueKey(name);
      return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    };
    const endsOf = (edge: Agedge, isAfter: boolean): [key: string, isTurned: boolean] => {
      const [tail, head] = [this.placeOf(edge.tail, isAfter), this.placeOf(edge.head, isAfter)];
      const isTurned = !this.keepsEnds && head < tail;
      return [`${isTurned ? `${head} ${tail}` : `${tail} ${head}`} ${keyNumberOf(edge)}`, isTurned];
    };
    const looksOf = (edge: Agedge, isAfter: boolean): string => {
      const [key, isTurned] = endsOf(edge, isAfter);
      const values = this.values.of(edge);
      const isEitherWay = !this.keepsEnds && edge.tail === edge.head;
      const ways = isEitherWay ? [values, mirrored(values)] : [isTurned ? mirrored(values) : values];
      return ways.map((way) => this.values.signatureOf(way)).sort()[0]! + key;
    };
    // Among parallel edges, those that are alike and in the same subgraphs pair first.
    const homes = this.edgeHomes();
    if (homes.size > 0) this.edges.pairBy((edge, isAfter) => `${homes.get(edge) ?? ''} ${looksOf(edge, isAfter)}`);
    this.edges.pairBy(looksOf).pairBy((edge, isAfter) => endsOf(edge, isAfter)[0]);
  }

  /** For each edge, those of its subgraphs that both graphs have. */
  private edgeHomes(): Map<Agedge, string> {
    const homes = new Map<Agedge, string>();
    for (const graph of this.subgraphs.after) {
      const old = this.subgraphs.predecessor(graph);
      for (const edge of old ? [...old.edges(), ...graph.edges()] : []) {
        homes.set(edge, `${homes.get(edge) ?? ''}${graph.seq},`);
      }
    }
    return homes;
  }

  private subgraphsByDepth(top: Agraph): Agraph[][] {
    const levels: Agraph[][] = [];
    const places = new Map([[top, { anchor: top, depth: 0 }]]);
    for (const graph of allSubgraphs(top)) {
      const { anchor, depth } = places.get(graph.parent!)!;
      const counts = graph.name !== null || this.hasEffect(graph, anchor);
      places.set(graph, counts ? { anchor: graph, depth: depth + 1 } : { anchor, depth });
      if (!counts) continue;
      this.parents.set(graph, anchor);
      (levels[depth] ??= []).push(graph);
    }
    return levels;
  }

  private pairSubgraphs(level: Pairing<Agraph>): void {
    const familyOf = (graph: Agraph, isAfter: boolean): string | null => {
      const parent = isAfter ? this.parentOf(graph) : this.subgraphs.successor(this.parentOf(graph)!);
      return parent ? `${parent.seq}${keyOf(graph)}` : null;
    };
    const byMembers = (detailOf: (graph: Agraph) => string) => (graph: Agraph, isAfter: boolean) => {
      const family = familyOf(graph, isAfter);
      const members = graph.nodeList.toArray().map((node) => this.placeOf(node, isAfter));
      return family && `${members.sort((a, b) => a - b).join()}${detailOf(graph)} ${family}`;
    };
    level.pairBy(byMembers((graph) => this.values.signatureOf(this.values.of(graph)))).pairBy(byMembers(() => ''));
    level.pairBy((graph, isAfter) => (graph.name === null ? null : familyOf(graph, isAfter)));
    this.pairByOverlap(level, (old, current) => familyOf(old, false) === familyOf(current, true));
    for (const graph of level.before) {
      const successor = level.successor(graph);
      if (successor) this.subgraphs.pair(graph, successor);
    }
  }

  /** An anonymous subgraph is taken to be the one that it shares the most nodes with. */
  private pairByOverlap(level: Pairing<Agraph>, areAkin: (old: Agraph, current: Agraph) => boolean): void {
    const holders = new Map<Agnode | undefined, Agraph[]>();
    for (const graph of level.added().filter(({ name }) => name === null)) {
      for (const node of graph.nodeList.toArray()) {
        const others = holders.get(node) ?? [];
        if (others.length < MOST_CANDIDATES) holders.set(node, [...others, graph]);
      }
    }
    for (const old of level.removed()) {
      const shared = new Map<Agraph, number>();
      for (const node of old.nodeList.toArray()) {
        for (const graph of holders.get(this.nodes.successor(node)) ?? []) {
          if (!level.predecessor(graph) && areAkin(old, graph)) shared.set(graph, (shared.get(graph) ?? 0) + 1);
        }
      }
      const [best] = [...shared].sort((a, b) => b[1] - a[1]);
      if (best) level.pair(old, best[0]);
    }
  }

  private hasEffect(anonymous: Agraph, parent: Agraph): boolean {
    const values = this.values.of(anonymous);
    // On the root or a cluster, `rank` passes itself on to the subgraphs, where it takes effect.
    const passesRankOn = !parent.parent || isCluster(parent);
    if (isCluster(anonymous) || (passesRankOn && values.get('rank') !== undefined)) return true;
    return !values.unmatched(this.values.of(parent)).isEmpty;
  }
}
