import type * as Ast from '../syntax/ast.js';
import { ParseListener } from '../syntax/listener.js';
import { Report } from '../syntax/report.js';
import { runParser } from '../syntax/run-parser.js';
import type { Span } from '../text/diagnostic.js';
import { limitOf } from '../text/limits.js';

type Counted = 'maxNodes' | 'maxEdges';

/** So many objects take some 100 MB. Each time a graph has grown by as many, the guard looks ahead. */
const STEP = 1_000_000;
/** Counting the nodes of a subgraph stops here. */
const MOST_MEMBERS = 100_000;

/**
 * Enforces the limits on nodes and edges. A graph can outgrow the heap before it reaches them, so when a large one
 * is on course to pass a limit, the text is first counted through without building anything.
 */
export class SizeGuard {
  private readonly limits: Record<Counted, number>;
  private readonly checkpoints: Record<Counted, number>;
  /** Below these, `check` has nothing to do. */
  quietNodes: number;
  quietEdges: number;

  constructor(private readonly report: Report) {
    this.limits = { maxNodes: limitOf(report.options, 'maxNodes'), maxEdges: limitOf(report.options, 'maxEdges') };
    this.checkpoints = { maxNodes: STEP, maxEdges: STEP };
    this.quietNodes = this.quiet('maxNodes');
    this.quietEdges = this.quiet('maxEdges');
  }

  /** @param count What the graph has, or is about to have, once the text up to `span` is read. */
  check(name: Counted, count: number, span: Span): void {
    const { report } = this;
    if (count > this.limits[name]) report.exceed(name, span);
    const isOnCourse = (count / span.end) * report.text.length > 0.9 * this.limits[name];
    const excess = isOnCourse ? findExcess(report, name, this.limits[name]) : null;
    if (excess) report.exceed(name, excess);
    this.checkpoints[name] = isOnCourse ? Infinity : count + STEP;
    this.quietNodes = this.quiet('maxNodes');
    this.quietEdges = this.quiet('maxEdges');
  }

  private quiet(name: Counted): number {
    return Math.min(this.limits[name], this.checkpoints[name]);
  }
}

/** Where a graph of the text certainly passes the limit. The counts never run high, so null is no promise. */
export function findExcess({ text, options }: Report, name: Counted, limit: number): Span | null {
  const report = new Report(text, options);
  runParser(report, name === 'maxNodes' ? new NodeCensus(report, limit) : new EdgeCensus(report, limit));
  const [error] = report.errors;
  return error?.code === 'limit-exceeded' && error.message.includes(name) ? error : null;
}

class NodeCensus extends ParseListener {
  private names = new Fingerprints();

  constructor(
    private readonly report: Report,
    private readonly limit: number,
  ) {
    super();
  }

  override openGraph(): void {
    this.names = new Fingerprints();
  }

  override node(ref: Ast.AstNodeRef): void {
    if (this.names.add(ref.id.value) > this.limit) this.report.exceed('maxNodes', ref);
  }
}

/** It passes over what may merge with an earlier edge: those with a key, and all of a strict graph. */
class EdgeCensus extends ParseListener {
  private count = 0;
  private isStrict = false;
  private readonly open: Set<string>[] = [];
  private readonly sizes = new WeakMap<Ast.AstSubgraph, number>();

  constructor(
    private readonly report: Report,
    private readonly limit: number,
  ) {
    super();
  }

  override openGraph({ strict }: Ast.AstGraph): void {
    this.count = 0;
    this.isStrict = strict;
  }

  override openSubgraph(): void {
    this.open.push(new Set());
  }

  override closeSubgraph(subgraph: Ast.AstSubgraph): void {
    this.sizes.set(subgraph, this.open.pop()!.size);
  }

  override node({ id }: Ast.AstNodeRef): void {
    const members = this.open.at(-1);
    if (members && members.size < MOST_MEMBERS) members.add(id.value);
  }

  override statement(statement: Ast.AstStatement): void {
    if (statement.type !== 'EdgeStatement' || this.isStrict) return;
    if (statement.attributeLists.some((list) => list.attributes.some(({ name }) => name.value === 'key'))) return;
    let tails = 0;
    for (const end of statement.ends) {
      const heads = end.type === 'NodeList' ? end.nodes.length : this.sizes.get(end)!;
      this.count += tails * heads;
      tails = heads;
    }
    if (this.count > this.limit) this.report.exceed('maxEdges', statement);
  }
}

/** Counts distinct strings by 52-bit hashes, which lie outside the JavaScript heap. */
class Fingerprints {
  private slots = new Float64Array(16);
  private size = 0;

  /** Returns how many there are now. */
  add(text: string): number {
    let low = text.length;
    let high = 1;
    for (let i = 0; i < text.length; i++) {
      low = Math.imul(low ^ text.charCodeAt(i), 0x5bd1e995);
      low ^= low >>> 15;
      high = Math.imul(high ^ low, 0x85ebca6b);
    }
    if (this.place((high >>> 12) * 2 ** 32 + (low >>> 0) + 1) && ++this.size > this.slots.length * 0.7) {
      const old = this.slots;
      this.slots = new Float64Array(old.length * 2);
      for (const print of old) if (print !== 0) this.place(print);
    }
    return this.size;
  }

  private place(print: number): boolean {
    const { slots } = this;
    let slot = print & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== print) slot = (slot + 1) & (slots.length - 1);
    const isNew = slots[slot] === 0;
    slots[slot] = print;
    return isNew;
  }
}
