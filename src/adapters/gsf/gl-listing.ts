// CPP-GL's concise and verbose listings, which are for people to read.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { FlatGraph } from '../common/flat-graph.js';
import { spellColumn } from './gl-properties.js';
import { reportLosses } from '../common/losses.js';
import type { FormatWriteOptions } from '../options.js';

/** Options of {@link writeListing}. */
export interface ListingOptions extends FormatWriteOptions {
  /** Default: false, the concise listing. */
  verbose?: boolean;
}

/**
 * Lists a graph as CPP-GL prints it, or one node or edge without a line break.
 * Either takes time in proportion to the graph.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { 0 -> 1 }');
 * writeListing(graph); // 'directed 2 1\n- 0 : [0, 1]\n- 1 :\n'
 * ```
 */
export function writeListing(object: Agobj, options: ListingOptions = {}): string {
  assertLive(object);
  if (object.kind === AGRAPH) return collectText((emit) => streamListing(object, emit, options));
  const listing = new Listing(object.root, options);
  return object.kind === AGNODE ? listing.node(object) : listing.standaloneEdge(object);
}

export function streamListing(graph: Agraph, emit: (piece: string) => void, options: ListingOptions): void {
  const listing = new Listing(graph, options);
  reportLosses(listing.flat);
  const sink = new TextSink(emit);
  if (options.verbose) listing.writeVerbose(sink);
  else listing.writeConcise(sink);
  sink.flush();
}

/** Edges are given by their indexes in `flat.edges`. */
class Listing {
  readonly flat: FlatGraph;
  private readonly verbose: boolean;
  private readonly graphType: string;
  private readonly nodeProperties: string[] | null;
  private readonly edgeProperties: string[] | null;

  constructor(graph: Agraph, options: ListingOptions) {
    this.verbose = options.verbose ?? false;
    this.graphType = graph.desc.directed ? 'directed' : 'undirected';
    const name = this.verbose ? 'gl-verbose' : 'gl-concise';
    this.flat = new FlatGraph(graph, { name, properties: 'text', undirected: true }, options);
    this.nodeProperties = spellColumn(this.flat.nodeColumn, options.nodeCodec);
    this.edgeProperties = spellColumn(this.flat.edgeColumn, options.edgeCodec);
  }

  writeConcise(sink: TextSink): void {
    const { nodes, edges } = this.flat;
    sink.write(`${this.graphType} ${nodes.length} ${edges.length}\n`);
    for (const [node, adjacent] of this.adjacentEdges()) {
      sink.write(`- ${this.node(node)} :`);
      for (const index of adjacent) sink.write(` ${this.edge(index, (end) => this.node(end))}`);
      sink.write('\n');
    }
  }

  /** Here an edge gives only the numbers of its ends. */
  writeVerbose(sink: TextSink): void {
    const { nodes, edges } = this.flat;
    const numberOf = (node: Agnode): string => String(this.flat.indexOf(node));
    sink.write(`type: ${this.graphType}\n`);
    sink.write(`number of vertices: ${nodes.length}\n`);
    sink.write(`number of edges: ${edges.length}\n`);
    sink.write('vertices:\n');
    for (const [node, adjacent] of this.adjacentEdges()) {
      sink.write(`- ${this.node(node)}\n  adjacent edges:\n`);
      for (const index of adjacent) sink.write(`\t- ${this.edge(index, numberOf)}\n`);
    }
  }

  node(node: Agnode): string {
    const id = this.flat.indexOf(node);
    const property = this.propertySuffix(this.nodeProperties?.[id]);
    if (this.verbose) return `[id: ${id}${property}]`;
    return property ? `[${id}${property}]` : String(id);
  }

  standaloneEdge(edge: Agedge): string {
    return this.edge(this.flat.edges.indexOf(edge), (end) => this.node(end));
  }

  private edge(index: number, spellEnd: (node: Agnode) => string): string {
    const { tail, head } = this.flat.edges[index]!;
    const first = spellEnd(tail);
    const second = spellEnd(head);
    const property = this.propertySuffix(this.edgeProperties?.[index]);
    return this.verbose ? `[first: ${first}, second: ${second}${property}]` : `[${first}, ${second}${property}]`;
  }

  private propertySuffix(property: string | undefined): string {
    if (property === undefined) return '';
    return this.verbose ? ` | properties: ${property}` : ` | ${property}`;
  }

  /** Each node with its edges. An undirected edge is listed at both its ends. */
  private *adjacentEdges(): Generator<[node: Agnode, edges: number[]]> {
    const { flat } = this;
    const lists = flat.nodes.map((): number[] => []);
    const listOf = (node: Agnode): number[] => lists[flat.indexOf(node)]!;
    flat.edges.forEach(({ tail, head }, i) => {
      listOf(tail).push(i);
      if (!flat.graph.desc.directed && head !== tail) listOf(head).push(i);
    });
    for (const node of flat.nodes) yield [node, listOf(node)];
  }
}
