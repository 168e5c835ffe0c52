import { type Agsym, obtainAttribute } from '../../graph/attributes/index.js';
import { createEdge } from '../../graph/edges.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, KIND_NAMES } from '../../graph/kinds.js';
import { createNode } from '../../graph/nodes.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { recordsOf } from '../../graph/disciplines/records.js';
import { createRoot } from '../../graph/roots.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { type LimitName, limitOf, limitProblem } from '../../text/limits.js';
import { edgeMapping, type FormatReadOptions, type Mapping, nodeMapping } from '../options.js';

/** A reader's place in its input. */
export interface Cursor {
  /** Throws an error that points at what was read last. */
  fail(message: string, help?: string, code?: Problem['code']): never;
}

/** What the graphs of one input share while it is read through once. */
export class Pass {
  /** The graphs, nodes and edges that the input has announced so far. */
  objects = 0;

  /** @param isDryRun Only checks the counts. Graphs can outgrow the heap before they reach a limit. */
  constructor(
    readonly options: FormatReadOptions,
    readonly isDryRun: boolean,
  ) {}
}

/** Builds a graph whose nodes are numbers, and whose nodes and edges have one property each. */
export class Builder {
  readonly graph: Agraph;
  private readonly nodes: Agnode[] = [];
  private readonly mappings: Record<typeof AGNODE | typeof AGEDGE, Mapping>;
  /** For each way from one node to another with one property, the edges that have not been met from the far end. */
  private readonly unanswered: Map<string, number> | null;
  private announcedEdges = 0;

  /** Makes no nodes or edges. */
  isDryRun: boolean;

  /** @param mergesReciprocals Whether `a b` and `b a` are one edge. */
  constructor(
    directed: boolean,
    private readonly pass: Pass,
    private readonly cursor: Cursor,
    mergesReciprocals = false,
  ) {
    const { options } = pass;
    this.isDryRun = pass.isDryRun;
    this.graph = createRoot(null, { directed });
    this.mappings = { [AGNODE]: nodeMapping(options), [AGEDGE]: edgeMapping(options) };
    this.unanswered = mergesReciprocals ? new Map() : null;
  }

  /** Checks a count in the input against the limits, before anything is made. The graph itself counts here. */
  expectNodes(count: number): void {
    this.checkLimit('maxNodes', count);
    this.expectMoreObjects(1 + count);
  }

  expectMoreEdges(count: number): void {
    this.announcedEdges += count;
    this.checkLimit('maxEdges', this.announcedEdges);
    this.expectMoreObjects(count);
  }

  /** Marks that the file has a column of properties, even if all are empty. */
  declare(kind: typeof AGNODE | typeof AGEDGE): Agsym | null {
    const { attribute, isWanted } = this.mappings[kind];
    if (isWanted === false) return null;
    return obtainAttribute(this.graph, kind, attribute);
  }

  addNode(property?: string): void {
    if (this.isDryRun) return;
    const node = createNode(this.graph, this.graph.state.naming.reserve(AGNODE, String(this.nodes.length)))!;
    this.nodes.push(node);
    if (property !== undefined) this.setProperty(node, property);
  }

  addEdge(tail: number, head: number, property?: string): void {
    if (this.isDryRun) return;
    if (this.unanswered && tail !== head && this.answers(tail, head, property ?? '')) return;
    const identity = this.graph.state.naming.reserve(AGEDGE, null);
    const edge = createEdge(this.graph, this.nodes[tail]!, this.nodes[head]!, identity)!;
    if (property !== undefined) this.setProperty(edge, property);
  }

  private answers(tail: number, head: number, property: string): boolean {
    const [there, back] = [`${tail} ${head} ${property}`, `${head} ${tail} ${property}`];
    const waiting = this.unanswered!.get(back) ?? 0;
    if (waiting > 0) this.unanswered!.set(back, waiting - 1);
    else this.unanswered!.set(there, (this.unanswered!.get(there) ?? 0) + 1);
    return waiting > 0;
  }

  private setProperty(object: Agnode | Agedge, text: string): void {
    const { codec, isWanted } = this.mappings[object.kind];
    if (text === '' || isWanted === false) return;
    object.values = [this.declare(object.kind)!, text];
    if (!codec) return;
    try {
      recordsOf(object).add({ name: codec.record, data: codec.parse(text), block: null });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.cursor.fail(`the ${KIND_NAMES[object.kind]} codec cannot read ${cite(text)}: ${cause}`);
    }
  }

  private expectMoreObjects(count: number): void {
    this.pass.objects += count;
    this.checkLimit('maxObjects', this.pass.objects);
  }

  private checkLimit(name: LimitName, count: number): void {
    if (count <= limitOf(this.pass.options, name)) return;
    const { message, help, code } = limitProblem(this.pass.options, name, { start: 0, end: 0 });
    this.cursor.fail(message, help, code);
  }
}

export function outOfRange(index: number | string, nodeCount: number): string {
  const range = nodeCount === 0 ? 'the graph has no nodes' : `the nodes are numbered from 0 to ${nodeCount - 1}`;
  return `there is no node ${index}: ${range}`;
}

/** For the VF formats, which give the number of edges node by node. `size` is that of the input. */
export function needsDryRun(size: number, leastPerEdge: number, options: FormatReadOptions): boolean {
  return size > leastPerEdge * Math.min(limitOf(options, 'maxEdges'), limitOf(options, 'maxObjects'));
}
