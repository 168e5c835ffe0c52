// VFLib's text format. grammar/vf-text.ebnf has the layout.
import type { Agraph } from '../../graph/graph.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import type { Value } from '../../text/value.js';
import { needsDryRun, NumberedGraphBuilder, ReadingPass } from '../common/numbered-graph-builder.js';
import { type FormatTraits, FlatGraph } from '../common/flat-graph.js';
import { reportLosses } from '../common/losses.js';
import type { FormatReadOptions, FormatWriteOptions } from '../options.js';
import { type Expected, Scanner } from '../common/scanner.js';
import { warnUnlessSimple } from './vf-loaders.js';

const FORMAT: FormatTraits = { name: 'vf-text', properties: 'text', undirected: false, needsNodeLabels: true };
const CHECK_COUNTS = 'a count before this line may not agree with the lines that follow it';
const SHORTEST_EDGE = '0 0\n'.length;
const POSITIVE_NUMBER = /^0*[1-9]\d*$/;
const DOES_NOT_FIT_A_LINE = /[\0\r\n]|^[ \t\v\f]|[ \t\v\f]$/;

/**
 * Reads every graph in a `.grf` text or file. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 * @example
 * ```ts
 * const [graph] = readVfText('2\n0 a\n1 b\n1\n0 1\n0\n');
 * writeDot(graph); // 'digraph {\n  0 [label=a];\n  1 [label=b];\n  0 -> 1;\n}\n'
 * ```
 */
export function readVfText(input: string | Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  const scanner = new VfTextScanner(input, options);
  if (needsDryRun(scanner.text.length, SHORTEST_EDGE, options))
    readGraphs(scanner, new ReadingPass(options, true, scanner));
  return readGraphs(scanner, new ReadingPass(options, false, scanner));
}

function readGraphs(scanner: VfTextScanner, pass: ReadingPass): Agraph[] {
  scanner.rewind();
  const firstCount = scanner.count(() => 'the number of nodes');
  const graphs = [readGraph(scanner, firstCount, pass)];
  while (scanner.nextLine()) {
    // Neither an edge too many nor an out-degree of 0 too many starts another graph.
    const line = scanner.wholeLine();
    if (!POSITIVE_NUMBER.test(line)) scanner.unexpected(() => 'the end of the file', CHECK_COUNTS);
    const graph = readGraph(scanner, Number(line), pass);
    if (!pass.isDryRun) graphs.push(graph);
  }
  return graphs;
}

function readGraph(scanner: VfTextScanner, nodeCount: number, pass: ReadingPass): Agraph {
  const { undirected } = pass.options;
  const builder = new NumberedGraphBuilder(!undirected, pass, undirected);
  pass.announced.startGraph(nodeCount);
  readNodes(scanner, nodeCount, builder);
  readEdges(scanner, nodeCount, builder, pass);
  return builder.graph;
}

function readNodes(scanner: VfTextScanner, nodeCount: number, builder: NumberedGraphBuilder): void {
  let node = 0;
  const nodeLine: Expected = () => `the line of node ${node}, of ${nodeCount} nodes`;
  for (; node < nodeCount; node++) {
    scanner.startLineOf(node, nodeLine);
    builder.addNode(scanner.restOfLine());
  }
}

function readEdges(scanner: VfTextScanner, nodeCount: number, builder: NumberedGraphBuilder, pass: ReadingPass): void {
  let tail = 0;
  let degree = 0;
  let edge = 0;
  const degreeLine: Expected = () => `the number of edges that leave node ${tail}`;
  const edgeLine: Expected = () => `edge ${edge} of the ${degree} that leave node ${tail}, as '${tail} head'`;
  const itsHead: Expected = () => 'the node that this edge goes to';
  for (; tail < nodeCount; tail++) {
    degree = scanner.count(degreeLine);
    pass.announced.addEdges(degree);
    for (edge = 1; edge <= degree; edge++) {
      scanner.startLineOf(tail, edgeLine);
      const hasHead = scanner.nextWordInLine();
      if (!hasHead) scanner.unexpected(edgeLine, CHECK_COUNTS);
      const head = scanner.nodeIndex(nodeCount, itsHead);
      builder.addEdge(tail, head, scanner.restOfLine());
    }
  }
}

class VfTextScanner extends Scanner {
  /** Moves to the first word of the next line that is neither blank nor a comment. Returns whether there is one. */
  nextLine(): boolean {
    while (this.nextWord()) {
      const isComment = this.text[this.start] === '#';
      if (!isComment) return true;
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
    this.expectLine(expected);
    const line = this.wholeLine();
    if (/[ \t]/.test(line)) this.unexpected(expected, CHECK_COUNTS);
    return this.number(expected);
  }

  /** Reads the start of a line that must start with this node. */
  startLineOf(node: number, expected: Expected): void {
    this.expectLine(expected);
    if (this.number(expected) === node) return;
    this.wholeLine();
    this.unexpected(expected, CHECK_COUNTS);
  }

  private expectLine(expected: Expected): void {
    const hasLine = this.nextLine();
    if (!hasLine) this.truncated(expected);
  }
}

/**
 * Writes a graph in VFLib's text format, and warns of what that cannot hold.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b }');
 * writeVfText(graph); // '2\n0 a\n1 b\n1\n0 1\n0\n'
 * ```
 */
export function writeVfText(graph: Agraph, options: FormatWriteOptions = {}): string {
  return collectText((emit) => streamVfText(graph, emit, options));
}

export function streamVfText(graph: Agraph, emit: (piece: string) => void, options: FormatWriteOptions): void {
  const flat = new FlatGraph(graph, FORMAT, options);
  flat.refuseProperties(DOES_NOT_FIT_A_LINE, 'has a line break, a NUL, or a blank at one end');
  reportLosses(flat);
  const adjacency = flat.adjacency();
  warnUnlessSimple(flat, adjacency);

  const { nodes, nodeColumn, edgeColumn } = flat;
  const sink = new TextSink(emit);
  sink.write(`${nodes.length}\n`);
  for (let node = 0; node < nodes.length; node++) sink.write(lineWith(`${node}`, nodeColumn?.[node]));
  adjacency.outEdges.forEach((edges, tail) => {
    sink.write(`${edges.length}\n`);
    for (const edge of edges) sink.write(lineWith(`${tail} ${adjacency.heads[edge]!}`, edgeColumn?.[edge]));
  });
  sink.flush();
}

function lineWith(numbers: string, property: Value | undefined): string {
  const text = String(property ?? '');
  return text === '' ? `${numbers}\n` : `${numbers} ${text}\n`;
}
