import { obtainAttribute } from '../../graph/attributes/index.js';
import { createEdge } from '../../graph/edges.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, KIND_NAMES } from '../../graph/kinds.js';
import { createNode } from '../../graph/nodes.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { recordsOf } from '../../graph/disciplines/records.js';
import { createRoot } from '../../graph/roots.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { limitOf } from '../../text/limits.js';
import { edgeMapping, type FormatReadOptions, type PropertyMapping, nodeMapping } from '../options.js';
import { Counts } from './counts.js';
import type { NodeOrEdgeKind } from './flat-graph.js';
import { type ReadPosition, Progress } from './progress.js';

/** A reader's position in its input. */
export interface Cursor extends ReadPosition {
  /** Throws an error that points at what was read last. */
  fail(message: string, help?: string, code?: Problem['code']): never;
}

/** What the graphs of one input share while it is read through once. */
export class ReadingPass {
  /** The counts that the input has given so far. A reader adds each before it makes the objects. */
  readonly announced: Counts;
  readonly progress: Progress;

  /** @param isDryRun Only checks the counts. Graphs can outgrow the heap before they reach a limit. */
  constructor(
    readonly options: FormatReadOptions,
    readonly isDryRun: boolean,
    readonly cursor: Cursor,
  ) {
    this.announced = new Counts(options, (...problem) => cursor.fail(...problem));
    this.progress = new Progress(options);
  }
}

/**
 * Builds a graph whose nodes are numbers, and whose nodes and edges have one property each.
 * The graph has the default ID discipline and is not strict, so it refuses no node or edge.
 */
export class NumberedGraphBuilder {
  readonly graph: Agraph;
  private readonly nodes: Agnode[] = [];
  private readonly mappings: Record<NodeOrEdgeKind, PropertyMapping>;
  /** How many edges with each tail, head and property have not been listed from their other end yet. */
  private readonly awaitingReciprocal = new Map<string, number>();

  /** Makes no nodes or edges. */
  isDryRun: boolean;

  /** @param mergesReciprocals Whether `a b` and `b a` are one edge. */
  constructor(
    directed: boolean,
    private readonly pass: ReadingPass,
    private readonly mergesReciprocals = false,
  ) {
    const { options } = pass;
    this.isDryRun = pass.isDryRun;
    this.graph = createRoot(null, { directed });
    this.mappings = { [AGNODE]: nodeMapping(options), [AGEDGE]: edgeMapping(options) };
  }

  /** Marks that the file has a column of properties, even if all are empty. */
  declareColumn(kind: NodeOrEdgeKind): void {
    const { attribute, isWanted } = this.mappings[kind];
    if (isWanted !== false) obtainAttribute(this.graph, kind, attribute);
  }

  addNode(property?: string): void {
    if (this.isDryRun) return;
    this.pass.progress.step(this.pass.cursor);
    const identity = this.graph.state.naming.reserve(AGNODE, String(this.nodes.length));
    const node = createNode(this.graph, identity)!;
    this.nodes.push(node);
    if (property !== undefined) this.setProperty(node, property);
  }

  /** The reader has checked that both ends are numbers of nodes. */
  addEdge(tail: number, head: number, property?: string): void {
    if (this.isDryRun) return;
    this.pass.progress.step(this.pass.cursor);
    if (this.mergesReciprocals && tail !== head) {
      const isSecondListing = this.pairWithReciprocal(tail, head, property ?? '');
      if (isSecondListing) return;
    }
    const identity = this.graph.state.naming.reserve(AGEDGE, null);
    const edge = createEdge(this.graph, this.nodes[tail]!, this.nodes[head]!, identity)!;
    if (property !== undefined) this.setProperty(edge, property);
  }

  /** Uses up an earlier edge that runs the other way, and returns true. If there is none, this edge waits for one. */
  private pairWithReciprocal(tail: number, head: number, property: string): boolean {
    const { awaitingReciprocal } = this;
    const reciprocal = `${head} ${tail} ${property}`;
    const waiting = awaitingReciprocal.get(reciprocal) ?? 0;
    if (waiting > 0) {
      awaitingReciprocal.set(reciprocal, waiting - 1);
      return true;
    }
    const own = `${tail} ${head} ${property}`;
    awaitingReciprocal.set(own, (awaitingReciprocal.get(own) ?? 0) + 1);
    return false;
  }

  private setProperty(object: Agnode | Agedge, text: string): void {
    const { attribute, codec, isWanted } = this.mappings[object.kind];
    if (text === '' || isWanted === false) return;
    object.values = [obtainAttribute(this.graph, object.kind, attribute), text];
    if (!codec) return;
    try {
      recordsOf(object).add({ name: codec.record, data: codec.parse(text), block: null });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.pass.cursor.fail(`the ${KIND_NAMES[object.kind]} codec cannot read ${cite(text)}: ${cause}`);
    }
  }
}

export function outOfRange(index: number | string, nodeCount: number): string {
  const range = nodeCount === 0 ? 'the graph has no nodes' : `the nodes are numbered from 0 to ${nodeCount - 1}`;
  return `there is no node ${index}: ${range}`;
}

/**
 * Whether an input is large enough to hold more edges than the limits allow. The VF formats give the number of edges
 * node by node, so only a dry run can tell before the graph is built.
 */
export function needsDryRun(inputSize: number, smallestEdgeSize: number, options: FormatReadOptions): boolean {
  const mostEdges = Math.min(limitOf(options, 'maxEdges'), limitOf(options, 'maxObjects'));
  return inputSize > smallestEdgeSize * mostEdges;
}
