// VFLib's text format. grammar/vf-text.ebnf has the layout.
import type { Agraph } from '../../graph/graph.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import type { Value } from '../../text/value.js';
import { Builder, needsDryRun, Pass } from '../common/numbered-graph-builder.js';
import { type Capacity, FlatGraph } from '../common/flat-graph.js';
import { reportLosses } from '../common/losses.js';
import type { FormatReadOptions, FormatWriteOptions } from '../options.js';
import { type Expected, Scanner } from '../common/scanner.js';
import { warnUnlessSimple } from './vf-loaders.js';

const CAPACITY: Capacity = { name: 'vf-text', properties: 'text', undirected: false, needsNodeLabels: true };
const CHECK_COUNTS = 'a count before this line may not agree with the lines that follow it';

/**
 * Reads every graph in a `.grf` text or file. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 */
export function readVfText(input: string | Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  const lines = new Lines(input, options);
  if (needsDryRun(lines.text.length, '0 0\n'.length, options)) readGraphs(lines, new Pass(options, true));
  return readGraphs(lines, new Pass(options, false));
}

function readGraphs(lines: Lines, pass: Pass): Agraph[] {
  lines.rewind();
  const firstCount = lines.count(() => 'the number of nodes');
  const graphs = [readGraph(lines, firstCount, pass)];
  while (lines.nextLine()) {
    // Neither an edge too many nor an out-degree of 0 too many starts another graph.
    if (!/^0*[1-9]\d*$/.test(lines.wholeLine())) lines.unexpected(() => 'the end of the file', CHECK_COUNTS);
    const graph = readGraph(lines, Number(lines.word), pass);
    if (!pass.isDryRun) graphs.push(graph);
  }
  return graphs;
}

function readGraph(lines: Lines, nodeCount: number, pass: Pass): Agraph {
  const { undirected } = pass.options;
  const builder = new Builder(!undirected, pass, lines, undirected);
  builder.expectNodes(nodeCount);
  let node = 0;
  const nodeLine = (): string => `the line of node ${node}, of ${nodeCount} nodes`;
  for (; node < nodeCount; node++) {
    lines.lineOf(node, nodeLine);
    builder.addNode(lines.restOfLine());
  }
  let degree = 0;
  let edge = 0;
  const degreeLine = (): string => `the number of edges that leave node ${node}`;
  const edgeLine = (): string => `edge ${edge + 1} of the ${degree} that leave node ${node}, as '${node} head'`;
  const head = (): string => 'the node that this edge goes to';
  for (node = 0; node < nodeCount; node++) {
    builder.expectMoreEdges((degree = lines.count(degreeLine)));
    for (edge = 0; edge < degree; edge++) {
      lines.lineOf(node, edgeLine);
      if (!lines.next(true)) lines.unexpected(edgeLine, CHECK_COUNTS);
      builder.addEdge(node, lines.nodeIndex(nodeCount, head), lines.restOfLine());
    }
  }
  return builder.graph;
}

class Lines extends Scanner {
  /** Moves to the first word of the next line that is neither blank nor a comment. */
  nextLine(): boolean {
    while (this.next()) {
      if (this.text[this.start] !== '#') return true;
      this.restOfLine();
    }
    return false;
  }

  /** Extends the first word of a line to all of it. */
  wholeLine(): string {
    this.end = this.start;
    return this.restOfLine();
  }

  /** Reads a line that is one number. */
  count(expected: Expected): number {
    if (!this.nextLine()) this.truncated(expected);
    if (/[ \t]/.test(this.wholeLine())) this.unexpected(expected, CHECK_COUNTS);
    return this.number(expected);
  }

  /** Reads the start of a line that must start with this node. */
  lineOf(node: number, expected: Expected): void {
    if (!this.nextLine()) this.truncated(expected);
    if (this.number(expected) === node) return;
    this.wholeLine();
    this.unexpected(expected, CHECK_COUNTS);
  }
}

/** Writes a graph in VFLib's text format, and warns of what that cannot hold. */
export function writeVfText(graph: Agraph, options: FormatWriteOptions = {}): string {
  return collectText((emit) => streamVfText(graph, emit, options));
}

export function streamVfText(graph: Agraph, emit: (piece: string) => void, options: FormatWriteOptions): void {
  const flat = new FlatGraph(graph, CAPACITY, options);
  flat.refuseProperties(/[\0\r\n]|^[ \t\v\f]|[ \t\v\f]$/, 'has a line break, a NUL, or a blank at one end');
  reportLosses(flat);
  const { lists, heads } = flat.outLists();
  warnUnlessSimple(flat, lists, heads);
  const rest = (property: Value = ''): string => (String(property) ? ` ${String(property)}\n` : '\n');
  const sink = new TextSink(emit);
  sink.write(`${flat.nodes.length}\n`);
  flat.nodes.forEach((_, node) => sink.write(`${node}${rest(flat.nodeColumn?.[node])}`));
  lists.forEach((edges, node) => {
    sink.write(`${edges.length}\n`);
    for (const edge of edges) sink.write(`${node} ${heads[edge]!}${rest(flat.edgeColumn?.[edge])}`);
  });
  sink.flush();
}
