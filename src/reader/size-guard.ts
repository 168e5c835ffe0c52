import type { Agraph } from '../graph/graph.js';
import type { Report } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { limitOf } from '../text/limits.js';
import { type Counted, findExcess, type GraphInText } from './early-refusal/index.js';

/** So many objects take 50 to 150 MB. Each time a graph has grown by as many, the guard looks ahead. */
const STEP = 500_000;
/** The pace so far is only a guess at the rest, so the text is counted if it leads to this share of a limit. */
const NEAR_LIMIT = 0.9;
/** As in `->a`. */
const SHORTEST_EDGE = 3;

/**
 * Enforces the limits on size while one graph is read. A graph can outgrow the heap before it reaches them, so when a
 * large one looks set to have too many nodes or edges, its text is counted through before any more is built.
 */
export class SizeGuard {
  private readonly maxNodes: number;
  private readonly maxEdges: number;
  private readonly maxObjects: number;
  private merged = 0;
  private checkpoint = STEP;
  /** The counts at the last checkpoint, and how far the text had been read. */
  private last: Record<Counted | 'offset', number>;
  private readonly counted: Counted[] = [];
  private hasManyOperators: boolean | undefined;

  /** @param otherObjects What the input has besides this graph's nodes and edges: graphs, subgraphs, and all that came before. */
  constructor(
    private readonly report: Report,
    private readonly graph: GraphInText,
    private otherObjects: number,
  ) {
    this.maxNodes = limitOf(report.options, 'maxNodes');
    this.maxEdges = limitOf(report.options, 'maxEdges');
    this.maxObjects = limitOf(report.options, 'maxObjects');
    this.last = { maxNodes: 0, maxEdges: 0, offset: graph.start };
  }

  /**
   * `nodes` and `edges` are what the graph has, or is about to have, once the text up to `span` is read.
   * @param operands Those of unfinished statements. A chain is held whole, and makes no edge, until it ends.
   */
  check(nodes: number, edges: number, operands: number, span: Span): void {
    if (nodes > this.maxNodes) this.report.exceed('maxNodes', span);
    if (edges > this.maxEdges) this.report.exceed('maxEdges', span);
    if (nodes + edges + this.otherObjects > this.maxObjects) this.report.exceed('maxObjects', span);
    if (nodes + edges + operands <= this.checkpoint) return;
    // Many files list all their nodes first, and then the pace of the edges says nothing.
    this.hasManyOperators ??= hasMoreOperators(this.report.text, this.graph, this.maxEdges);
    if (this.hasManyOperators || this.isOnCourse('maxEdges', edges, span.end)) this.countAhead('maxEdges');
    if (this.isOnCourse('maxNodes', nodes, span.end)) this.countAhead('maxNodes');
    this.checkpoint = nodes + edges + operands + STEP;
    this.last = { maxNodes: nodes, maxEdges: edges, offset: span.end };
  }

  countGraph(): void {
    this.otherObjects++;
  }

  /** The objects of the input so far, given the graph that this guard has watched. */
  objectsWith({ nodeList, edgeList }: Agraph): number {
    return this.otherObjects + nodeList.size + edgeList.size;
  }

  /** A product whose edges all exist costs time and adds nothing, so merged edges have an allowance of their own. */
  checkMerged(count: number, span: Span): void {
    this.merged += Math.max(0, count);
    if (this.merged > this.maxEdges) this.report.exceed('maxEdges', span);
  }

  /** Whether the count would come near its limit if it kept its recent pace to the end of the text. */
  private isOnCourse(name: Counted, count: number, offset: number): boolean {
    const pace = (count - this.last[name]) / Math.max(1, offset - this.last.offset);
    return count + pace * (this.report.text.length - offset) > NEAR_LIMIT * this[name];
  }

  private countAhead(name: Counted): void {
    if (this.counted.includes(name)) return;
    this.counted.push(name);
    const start = findExcess(this.report.text, this.graph, name, this[name]);
    if (start !== null) this.report.exceed(name, { start, end: start + 1 });
  }
}

/** A rough count, which takes in strings and later graphs too. */
function hasMoreOperators(text: string, { start, desc }: GraphInText, limit: number): boolean {
  if (text.length - start < limit * SHORTEST_EDGE) return false;
  const operator = desc.directed ? '->' : '--';
  let count = 0;
  for (let at = text.indexOf(operator, start); at >= 0; at = text.indexOf(operator, at + 1)) {
    count++;
    if (count > limit) return true;
  }
  return false;
}
