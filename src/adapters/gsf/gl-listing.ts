// CPP-GL's concise and verbose listings, which are for people to read.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agnode } from '../../graph/objects.js';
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
 */
export function writeListing(object: Agobj, options: ListingOptions = {}): string {
  assertLive(object);
  if (object.kind === AGRAPH) return collectText((emit) => streamListing(object, emit, options));
  const listing = new Listing(object.root, options);
  return object.kind === AGNODE ? listing.node(object) : listing.edge(listing.flat.edges.indexOf(object), true);
}

export function streamListing(graph: Agraph, emit: (piece: string) => void, options: ListingOptions): void {
  const listing = new Listing(graph, options);
  const { flat } = listing;
  const { nodes, edges } = flat;
  reportLosses(flat);
  const adjacent = nodes.map((): number[] => []);
  edges.forEach(({ tail, head }, i) => {
    adjacent[flat.indexOf(tail)]!.push(i);
    if (!graph.desc.directed && head !== tail) adjacent[flat.indexOf(head)]!.push(i);
  });

  const sink = new TextSink(emit);
  const type = graph.desc.directed ? 'directed' : 'undirected';
  const { verbose } = options;
  if (!verbose) sink.write(`${type} ${nodes.length} ${edges.length}\n`);
  else sink.write(`type: ${type}\nnumber of vertices: ${nodes.length}\nnumber of edges: ${edges.length}\nvertices:\n`);
  nodes.forEach((node, i) => {
    sink.write(`- ${listing.node(node)}${verbose ? '\n  adjacent edges:\n' : ' :'}`);
    for (const edge of adjacent[i]!) sink.write(verbose ? `\t- ${listing.edge(edge)}\n` : ` ${listing.edge(edge)}`);
    if (!verbose) sink.write('\n');
  });
  sink.flush();
}

class Listing {
  readonly flat: FlatGraph;
  private readonly verbose: boolean;
  private readonly nodeProperties: string[] | null;
  private readonly edgeProperties: string[] | null;

  constructor(graph: Agraph, options: ListingOptions) {
    this.verbose = options.verbose ?? false;
    const name = this.verbose ? 'gl-verbose' : 'gl-concise';
    this.flat = new FlatGraph(graph, { name, properties: 'text', undirected: true }, options);
    this.nodeProperties = spellColumn(this.flat.nodeColumn, options.nodeCodec);
    this.edgeProperties = spellColumn(this.flat.edgeColumn, options.edgeCodec);
  }

  node(node: Agnode): string {
    const id = this.flat.indexOf(node);
    const property = this.suffix(this.nodeProperties?.[id]);
    return this.verbose ? `[id: ${id}${property}]` : property ? `[${id}${property}]` : String(id);
  }

  /** Inside a verbose listing of the graph, an edge gives only the numbers of its ends. */
  edge(index: number, standsAlone = false): string {
    const { flat } = this;
    const { tail, head } = flat.edges[index]!;
    const end = (node: Agnode): string => (this.verbose && !standsAlone ? String(flat.indexOf(node)) : this.node(node));
    const ends = this.verbose ? `first: ${end(tail)}, second: ${end(head)}` : `${end(tail)}, ${end(head)}`;
    return `[${ends}${this.suffix(this.edgeProperties?.[index])}]`;
  }

  private suffix(property: string | undefined): string {
    return property === undefined ? '' : ` | ${this.verbose ? 'properties: ' : ''}${property}`;
  }
}
