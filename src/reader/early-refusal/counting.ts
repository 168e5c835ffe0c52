// Counts a graph's nodes or edges in its text, without building it. The counts may run low, but never high.
import type { Agdesc } from '../../graph/kinds.js';
import { type TokenKind, Skimmer } from './skimmer.js';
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
  if (name === 'maxNodes') return findExcessNode(skimmer, limit);
  // The reader allows the limit in edges and again in merged edges, and one pair for each operator besides.
  const mostPairs = 2 * limit + text.length;
  return new EdgeCounter(graph.desc, limit, mostPairs).run(skimmer);
}

function findExcessNode(skimmer: Skimmer, limit: number): number | null {
  const names = new HashSet();
  for (let token = skimmer.next(); token !== 'end'; token = skimmer.next()) {
    // Two hashes with different seeds make a collision, and so a low count, unlikely.
    if (token === 'node') names.add(skimmer.hash(1), skimmer.hash(2));
    if (names.exceeds(limit)) return skimmer.start;
  }
  return null;
}

/** The nodes on one side of an edge operator, as hashes of their names: one node, a list, or a subgraph's members. */
type Side = number | number[] | Set<number>;

function sizeOf(side: Side): number {
  if (typeof side === 'number') return 1;
  return Array.isArray(side) ? side.length : side.size;
}

/** The graph or a subgraph, and the statement that is under way in it. */
class Scope {
  readonly members = new Set<number>();
  /** Its subgraphs that have names. */
  named: Map<string, Scope> | null = null;
  /** Whether its parent keeps it, in case it is opened again. */
  isKept = false;
  /** Where the statement starts. */
  start = 0;
  /** The side before the latest operator, and the one that is being read. */
  tails: Side | null = null;
  heads: Side | null = null;
  /** The statement's sides and edges so far. Only its end tells whether they have a key, and so may merge. */
  readonly sides: Side[] = [];
  /** How many of `sides` are this statement's. To reuse the array is much quicker than to empty it. */
  sideCount = 0;
  edges = 0;
  key: number | null = null;
}

/** Follows the statements as the reader would, with a hash in place of each node. */
class EdgeCounter {
  /** Edges that cannot merge with another are only counted. */
  private plainEdges = 0;
  private readonly mergeable = new HashSet();
  private scope = new Scope();
  private readonly outer: Scope[] = [];
  /** What the kept subgraphs take, counted in members. */
  private keptWeight = 0;
  private excess: number | null = null;

  constructor(
    private readonly desc: Agdesc,
    private readonly limit: number,
    /** Pairs that merge do not raise the count, so it gives up after more than the reader would go through. */
    private pairsLeft: number,
  ) {}

  run(skimmer: Skimmer): number | null {
    let previous: TokenKind = 'open';
    while (previous !== 'end' && !this.isOver && this.outer.length <= DEEPEST) {
      const token = skimmer.next();
      this.follow(token, previous, skimmer);
      previous = token;
    }
    return this.excess;
  }

  private follow(token: TokenKind, previous: TokenKind, skimmer: Skimmer): void {
    if (token === 'node' || token === 'open') {
      const continuesStatement = previous === 'operator' || previous === 'comma';
      if (!continuesStatement) this.endStatement(skimmer.start);
      if (token === 'node') this.addNode(skimmer.hash(1));
      else this.open(skimmer.subgraph);
    } else if (token === 'operator') {
      this.endSide();
    } else if (token === 'key') {
      this.scope.key = skimmer.hash(1);
    } else if (token !== 'comma') {
      this.endStatement(skimmer.start);
      if (token === 'close') this.close();
    }
  }

  private get isOver(): boolean {
    return this.excess !== null || this.pairsLeft < 0;
  }

  private addNode(node: number): void {
    const { scope } = this;
    if (typeof scope.heads === 'number') scope.heads = [scope.heads, node];
    else if (!Array.isArray(scope.heads)) scope.heads = node;
    else if (scope.heads.length < MOST_KEPT) scope.heads.push(node);
    this.addMember(node);
  }

  /** Adds the node to the open subgraphs, from the innermost to the first that has it. The root keeps no members. */
  private addMember(node: number): void {
    for (let depth = this.outer.length; depth > 0; depth--) {
      const { members } = this.outer[depth] ?? this.scope;
      if (members.has(node) || members.size >= MOST_KEPT) return;
      members.add(node);
    }
  }

  private open(name: string | null): void {
    const parent = this.scope;
    const reopened = name === null ? undefined : parent.named?.get(name);
    const scope = reopened ?? new Scope();
    scope.isKept = false;
    if (name !== null && this.keptWeight < MOST_KEPT) {
      scope.isKept = true;
      parent.named ??= new Map();
      parent.named.set(name, scope);
    }
    parent.heads = scope.members;
    this.outer.push(parent);
    this.scope = scope;
  }

  private close(): void {
    if (this.scope.isKept) this.keptWeight += SUBGRAPH_WEIGHT + this.scope.members.size;
    this.scope = this.outer.pop()!;
  }

  private endSide(): void {
    const { scope } = this;
    const { tails, heads } = scope;
    if (heads === null) return;
    if (this.desc.strict) {
      if (tails !== null) this.addMergeable(tails, heads, 0);
    } else {
      if (tails !== null) scope.edges += sizeOf(tails) * sizeOf(heads);
      if (scope.sideCount < MOST_KEPT) {
        scope.sides[scope.sideCount] = heads;
        scope.sideCount++;
      }
    }
    scope.tails = heads;
    scope.heads = null;
  }

  private endStatement(nextStart: number): void {
    this.endSide();
    const { scope } = this;
    const { sides, key } = scope;
    if (key === null) {
      this.plainEdges += scope.edges;
    } else {
      for (let i = 1; i < scope.sideCount; i++) this.addMergeable(sides[i - 1]!, sides[i]!, key);
    }
    this.check();
    scope.sideCount = 0;
    scope.tails = null;
    scope.key = null;
    scope.edges = 0;
    scope.start = nextStart;
  }

  /** Counts an edge for each pair that is new with this key. An undirected pair is taken in order of its hashes. */
  private addMergeable(tails: Side, heads: Side, key: number): void {
    if (this.isOver || sizeOf(heads) === 0) return;
    if (typeof tails !== 'number') {
      for (const tail of tails) this.addMergeable(tail, heads, key);
    } else if (typeof heads !== 'number') {
      for (const head of heads) this.addMergeable(tails, head, key);
    } else {
      this.pairsLeft--;
      if (this.desc.directed || tails < heads) this.mergeable.add(tails ^ key, heads);
      else this.mergeable.add(heads ^ key, tails);
      this.check();
    }
  }

  private check(): void {
    if (this.mergeable.exceeds(this.limit - this.plainEdges)) this.excess ??= this.scope.start;
  }
}
