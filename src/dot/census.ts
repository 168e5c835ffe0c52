// Counts a text's nodes or edges without building its graphs. Names are held as hashes, outside the JavaScript heap.
import type * as Ast from '../syntax/ast.js';
import { ParseListener } from '../syntax/listener.js';
import { Report } from '../syntax/report.js';
import { runParser } from '../syntax/run-parser.js';
import type { Span } from '../text/diagnostic.js';
import { hashOf } from '../text/hash.js';
import { keyOf } from './edge-key.js';

export type Counted = 'maxNodes' | 'maxEdges';

/** No more members of subgraphs are remembered, which can only lower the count. */
const MOST_MEMBERS = 2_000_000;

/** Where a graph of the text certainly passes the limit. The counts never run high, so null is no promise. */
export function findExcess({ text, options }: Report, name: Counted, limit: number): Span | null {
  const report = new Report(text, options);
  const check = (count: number, span: Span): void => void (count > limit && report.exceed(name, span));
  runParser(report, name === 'maxNodes' ? new NodeCensus(check) : new EdgeCensus(check));
  const [error] = report.errors;
  return error?.code === 'limit-exceeded' && error.message.includes(name) ? error : null;
}

type Check = (count: number, span: Span) => void;

class NodeCensus extends ParseListener {
  private names = new HashSet();

  constructor(private readonly check: Check) {
    super();
  }

  override openGraph(): void {
    this.names = new HashSet();
  }

  override node(ref: Ast.AstNodeRef): void {
    this.check(this.names.add(hashOf(ref.id.value, 1), hashOf(ref.id.value, 2)), ref);
  }
}

interface Scope {
  members: Set<number>;
  children?: Map<string, Scope>;
}

class EdgeCensus extends ParseListener {
  private header!: Ast.AstGraph;
  /** Edges that cannot merge with another are only counted. */
  private plain = 0;
  private mergeable = new HashSet();
  private open: Scope[] = [];
  private remembered = 0;
  private readonly scopes = new WeakMap<Ast.AstSubgraph, Scope>();

  constructor(private readonly check: Check) {
    super();
  }

  override openGraph(header: Ast.AstGraph): void {
    this.header = header;
    this.plain = this.remembered = 0;
    this.mergeable = new HashSet();
    this.open = [{ members: new Set() }];
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    const parent = this.open.at(-1)!;
    const name = subgraph.id && `${subgraph.id.kind === 'html'} ${subgraph.id.value}`;
    const scope = (name === null ? null : parent.children?.get(name)) ?? { members: new Set() };
    if (name !== null && this.remembered++ < MOST_MEMBERS) (parent.children ??= new Map()).set(name, scope);
    this.open.push(scope);
    this.scopes.set(subgraph, scope);
  }

  override closeSubgraph(): void {
    this.open.pop();
  }

  override node({ id }: Ast.AstNodeRef): void {
    for (let depth = this.open.length - 1; depth > 0 && this.remembered < MOST_MEMBERS; depth--, this.remembered++) {
      const { members } = this.open[depth]!;
      if (members.size === members.add(hashOf(id.value, 1)).size) return;
    }
  }

  override statement(statement: Ast.AstStatement): void {
    if (statement.type !== 'EdgeStatement') return;
    const { strict, directed } = this.header;
    const key = keyOf(statement.attributeLists);
    const merges = strict || key !== null;
    const sides = statement.ends.map((end) =>
      end.type === 'NodeList' ? end.nodes.map(({ id }) => hashOf(id.value, 1)) : [...this.scopes.get(end)!.members],
    );
    const salt = key !== null && !strict ? hashOf(String(key), 1) : 0;
    for (let i = 1; i < sides.length; i++) {
      const [tails, heads] = [sides[i - 1]!, sides[i]!];
      if (!merges) this.plain += tails.length * heads.length;
      for (const tail of merges ? tails : []) {
        for (const head of heads) {
          if (directed || tail < head) this.mergeable.add(tail ^ salt, head);
          else this.mergeable.add(head ^ salt, tail);
        }
        this.check(this.plain + this.mergeable.size, statement);
      }
    }
    this.check(this.plain + this.mergeable.size, statement);
  }
}

/** Pairs of 32-bit hashes, each folded into one number. */
class HashSet {
  size = 0;
  private slots = new Float64Array(16);

  /** Returns how many there are now. */
  add(first: number, second: number): number {
    const low = Math.imul(first, 0x85ebca6b) ^ second;
    if (this.place((first >>> 12) * 2 ** 32 + (low >>> 0) + 1) && ++this.size > this.slots.length * 0.7) {
      const old = this.slots;
      this.slots = new Float64Array(old.length * 2);
      for (const entry of old) if (entry !== 0) this.place(entry);
    }
    return this.size;
  }

  private place(entry: number): boolean {
    const { slots } = this;
    let slot = entry & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== entry) slot = (slot + 1) & (slots.length - 1);
    const isNew = slots[slot] === 0;
    slots[slot] = entry;
    return isNew;
  }
}
