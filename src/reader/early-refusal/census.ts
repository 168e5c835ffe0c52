// Counts a graph's nodes or edges in its text, without building it. The counts may run low, but never high.
import type { Agdesc } from '../../graph/kinds.js';
import { type Landmark, Skimmer } from './skimmer.js';
import { HashSet } from './hash-set.js';

export type Counted = 'maxNodes' | 'maxEdges';

export interface GraphInText {
  /** The offset of its opening brace. */
  start: number;
  desc: Agdesc;
}

/** Bounds each thing that the count of edges keeps on the heap. To forget the rest can only lower the count. */
const MOST_KEPT = 1_000_000;
/** What a subgraph's tables take, counted in members. */
const SUBGRAPH_WEIGHT = 10;
/** The parser's stack ends at about this depth. */
const DEEPEST = 1000;

/** The offset of the node or the statement at which the graph has certainly passed the limit, if there is one. */
export function findExcess(text: string, graph: GraphInText, name: Counted, limit: number): number | null {
  const skimmer = new Skimmer(text, graph.start);
  if (name === 'maxEdges') return new EdgeCensus(graph.desc, limit, 2 * limit + text.length).run(skimmer);
  const names = new HashSet();
  for (let landmark; (landmark = skimmer.next()) !== 'end';) {
    if (landmark === 'node') names.add(skimmer.hash(1), skimmer.hash(2));
    if (names.exceeds(limit)) return skimmer.start;
  }
  return null;
}

/** The nodes on one side of an edge operator, as hashes of their names: one node, a list, or a subgraph's members. */
type Side = number | number[] | Set<number>;

function sizeOf(side: Side): number {
  return typeof side === 'number' ? 1 : Array.isArray(side) ? side.length : side.size;
}

/** The graph or a subgraph, and the statement that is under way in it. */
class Scope {
  readonly members = new Set<number>();
  named: Map<string, Scope> | null = null;
  /** Whether its parent keeps it, in case it is opened again. */
  isKept = false;
  start = 0;
  tails: Side | null = null;
  heads: Side | null = null;
  /** The statement's sides and edges so far. Only its end tells whether they have a key, and so may merge. */
  readonly sides: Side[] = [];
  sideCount = 0;
  edges = 0;
  key: number | null = null;
}

class EdgeCensus {
  /** Edges that cannot merge with another are only counted. */
  private plain = 0;
  private readonly mergeable = new HashSet();
  private scope = new Scope();
  private readonly outer: Scope[] = [];
  private kept = 0;
  private excess: number | null = null;

  constructor(
    private readonly desc: Agdesc,
    private readonly limit: number,
    /** Pairs that merge do not raise the count, so it gives up after more than the reader would go through. */
    private pairsLeft: number,
  ) {}

  run(skimmer: Skimmer): number | null {
    for (let previous: Landmark = 'open'; previous !== 'end' && !this.isOver;) {
      const landmark = skimmer.next();
      if (landmark === 'node' || landmark === 'open') {
        if (previous !== 'operator' && previous !== 'comma') this.endStatement(skimmer.start);
        if (landmark === 'node') this.addNode(skimmer.hash(1));
        else this.open(skimmer.subgraph);
      } else if (landmark === 'operator') {
        this.endSide();
      } else if (landmark === 'key') {
        this.scope.key = skimmer.hash(1);
      } else if (landmark !== 'comma') {
        this.endStatement(skimmer.start);
        if (landmark === 'close') this.close();
      }
      previous = this.outer.length > DEEPEST ? 'end' : landmark;
    }
    return this.excess;
  }

  private get isOver(): boolean {
    return this.excess !== null || this.pairsLeft < 0;
  }

  private addNode(node: number): void {
    const { scope, outer } = this;
    if (typeof scope.heads === 'number') scope.heads = [scope.heads, node];
    else if (!Array.isArray(scope.heads)) scope.heads = node;
    else if (scope.heads.length < MOST_KEPT) scope.heads.push(node);
    for (let depth = outer.length, { members } = scope; depth > 0; { members } = outer[--depth]!) {
      if (members.size >= MOST_KEPT || members.size === members.add(node).size) return;
    }
  }

  private open(name: string | null): void {
    const parent = this.scope;
    this.scope = (name === null ? null : parent.named?.get(name)) ?? new Scope();
    this.scope.isKept = name !== null && this.kept < MOST_KEPT;
    if (this.scope.isKept) (parent.named ??= new Map()).set(name, this.scope);
    parent.heads = this.scope.members;
    this.outer.push(parent);
  }

  private close(): void {
    if (this.scope.isKept) this.kept += SUBGRAPH_WEIGHT + this.scope.members.size;
    this.scope = this.outer.pop()!;
  }

  private endSide(): void {
    const { scope } = this;
    const { tails, heads } = scope;
    if (heads === null) return;
    if (this.desc.strict) {
      if (tails !== null) this.merge(tails, heads, 0);
    } else {
      if (tails !== null) scope.edges += sizeOf(tails) * sizeOf(heads);
      if (scope.sideCount < MOST_KEPT) scope.sides[scope.sideCount++] = heads;
    }
    scope.tails = heads;
    scope.heads = null;
  }

  private endStatement(nextStart: number): void {
    this.endSide();
    const { scope } = this;
    const { sides, key } = scope;
    if (key === null) this.plain += scope.edges;
    else for (let i = 1; i < scope.sideCount; i++) this.merge(sides[i - 1]!, sides[i]!, key);
    this.check();
    scope.sideCount = 0;
    scope.tails = scope.key = null;
    scope.edges = 0;
    scope.start = nextStart;
  }

  private merge(tails: Side, heads: Side, key: number): void {
    if (this.isOver || sizeOf(heads) === 0) return;
    if (typeof tails !== 'number') {
      for (const tail of tails) this.merge(tail, heads, key);
    } else if (typeof heads !== 'number') {
      for (const head of heads) this.merge(tails, head, key);
    } else {
      this.pairsLeft--;
      if (this.desc.directed || tails < heads) this.mergeable.add(tails ^ key, heads);
      else this.mergeable.add(heads ^ key, tails);
      this.check();
    }
  }

  private check(): void {
    if (this.mergeable.exceeds(this.limit - this.plain)) this.excess ??= this.scope.start;
  }
}
