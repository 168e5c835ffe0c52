// CPP-GL's Graph Specification Format. grammar/gsf.ebnf has the layout.
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { endOfQuoted } from '../../syntax/quoting.js';
import { counted } from '../../text/display.js';
import { limitOf } from '../../text/limits.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { NumberedGraphBuilder, ReadingPass } from '../common/numbered-graph-builder.js';
import { type FormatTraits, FlatGraph } from '../common/flat-graph.js';
import { fillerOfNumbers, spellColumn } from './gl-properties.js';
import { GsfScanner, type Header } from './gsf-scanner.js';
import { reportLosses } from '../common/losses.js';
import type { Codec, FormatReadOptions, FormatWriteOptions } from '../options.js';
import type { Expected } from '../common/scanner.js';

const FORMAT: FormatTraits = { name: 'gsf', properties: 'text', undirected: true, defaultFiller: fillerOfNumbers };
/** Only a whole header on one line starts another graph; anything else is an edge too many. */
const NEXT_HEADER = /[01][ \t]+\d+[ \t]+\d+[ \t]+[01][ \t]+[01](?!\S)/y;
const SHORTEST_EDGE = ' 0 0'.length;

/**
 * Reads every graph in a GSF text or file. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 * @example
 * ```ts
 * const [graph] = readGsf('1 2 1 0 1\n0 1 5\n', { edgeAttribute: 'weight' });
 * writeDot(graph); // 'digraph {\n  0 -> 1 [weight=5];\n}\n'
 * ```
 */
export function readGsf(input: string | Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  const scanner = new GsfScanner(input, options);
  return readGraphs(scanner, new ReadingPass(options, false, scanner));
}

function readGraphs(scanner: GsfScanner, pass: ReadingPass): Agraph[] {
  const maxUncheckedObjects = maxUncheckedObjectsIn(scanner.text, pass.options);
  let areCountsChecked = pass.isDryRun;
  const graphs: Agraph[] = [];
  scanner.advance(() => 'a GSF header');
  for (;;) {
    const header = readHeader(scanner, pass);
    const builder = new NumberedGraphBuilder(header.directed, pass);
    if (!areCountsChecked && pass.announced.objects > maxUncheckedObjects) {
      checkCounts(scanner, pass.options);
      areCountsChecked = true;
    }
    readBody(scanner, header, builder);
    if (!pass.isDryRun) graphs.push(builder.graph);
    const hasMore = scanner.nextWord();
    if (!hasMore) return graphs;
    expectAnotherHeader(scanner, header);
  }
}

/**
 * Vertices take no room in the text, so a short file can announce any number. Once the headers announce more objects
 * than the text could spell out, all of them are checked against the limits. A very long text is checked at once.
 */
function maxUncheckedObjectsIn(text: string, options: FormatReadOptions): number {
  const maxInText = text.length / SHORTEST_EDGE;
  return maxInText > limitOf(options, 'maxObjects') ? 0 : maxInText;
}

function expectAnotherHeader(scanner: GsfScanner, previous: Header): void {
  NEXT_HEADER.lastIndex = scanner.start;
  if (NEXT_HEADER.test(scanner.text)) return;
  const edges = counted(previous.edgeCount, 'edge');
  scanner.unexpected(() => `the end of the file after the ${edges} that the header counts`, 'correct the header');
}

/** Goes through the whole text without building, and leaves the scanner where it was. */
function checkCounts(scanner: GsfScanner, options: FormatReadOptions): void {
  const { start, end } = scanner;
  scanner.rewind();
  readGraphs(scanner, new ReadingPass(options, true, scanner));
  scanner.start = start;
  scanner.end = end;
}

/** The scanner is on the header's first word. */
function readHeader(scanner: GsfScanner, pass: ReadingPass): Header {
  scanner.header = null;
  const directed = scanner.flag(() => '1 for a directed graph or 0 for an undirected one');
  const nodeCount = scanner.nextNumber(() => 'the number of vertices');
  pass.announced.startGraph(nodeCount);
  const edgeCount = scanner.nextNumber(() => 'the number of edges');
  pass.announced.addEdges(edgeCount);
  const nodesHaveProperties = scanner.nextFlag(() => '1 or 0, for whether vertices have properties');
  const edgesHaveProperties = scanner.nextFlag(() => '1 or 0, for whether edges have properties');
  return { directed, nodeCount, edgeCount, nodesHaveProperties, edgesHaveProperties, end: scanner.end };
}

function readBody(scanner: GsfScanner, header: Header, builder: NumberedGraphBuilder): void {
  scanner.header = header;
  // A file too short for its edges will fail, and need not make millions of nodes first.
  const isTooShort = scanner.text.length - scanner.end < header.edgeCount * SHORTEST_EDGE;
  if (isTooShort) builder.isDryRun = true;
  if (header.nodesHaveProperties) builder.declareColumn(AGNODE);
  if (header.edgesHaveProperties) builder.declareColumn(AGEDGE);
  readNodes(scanner, header, builder);
  readEdges(scanner, header, builder);
}

function readNodes(scanner: GsfScanner, header: Header, builder: NumberedGraphBuilder): void {
  const { nodeCount, nodesHaveProperties } = header;
  let node = 0;
  const itsProperty: Expected = () => `the property of vertex ${node}, of ${nodeCount} vertices`;
  for (; node < nodeCount; node++) {
    const property = nodesHaveProperties ? readProperty(scanner, scanner.options.nodeCodec, itsProperty) : undefined;
    builder.addNode(property);
  }
}

function readEdges(scanner: GsfScanner, header: Header, builder: NumberedGraphBuilder): void {
  const { nodeCount, edgeCount, edgesHaveProperties } = header;
  let edge = 1;
  const itsTail: Expected = () => `the first vertex of edge ${edge} of ${edgeCount}`;
  const itsHead: Expected = () => `the second vertex of edge ${edge} of ${edgeCount}`;
  const itsProperty: Expected = () => `the property of edge ${edge} of ${edgeCount}`;
  for (; edge <= edgeCount; edge++) {
    const tail = scanner.nextNodeIndex(nodeCount, itsTail);
    const head = scanner.nextNodeIndex(nodeCount, itsHead);
    const property = edgesHaveProperties ? readProperty(scanner, scanner.options.edgeCodec, itsProperty) : undefined;
    builder.addEdge(tail, head, property);
  }
}

/** Leaves the scanner on the whole property, so that an error from its codec points at that. */
function readProperty(scanner: GsfScanner, codec: Codec<unknown> | undefined, expected: Expected): string {
  scanner.advance(expected);
  const { text, start } = scanner;
  if (text[start] === '"') return readQuoted(scanner);
  const wordCount = codec?.tokens ?? 1;
  let words = scanner.word;
  for (let count = 1; count < wordCount; count++) {
    scanner.advance(expected);
    words += ` ${scanner.word}`;
  }
  scanner.start = start;
  return words;
}

/** As C++'s `std::quoted` reads: a backslash escapes any character. */
function readQuoted(scanner: GsfScanner): string {
  const { text, start } = scanner;
  const end = endOfQuoted(text, start);
  if (end < 0) scanner.fail('this string is never closed', `end it with '"'`, 'unclosed-string');
  scanner.end = end;
  const inner = text.slice(start + 1, end - 1);
  return inner.includes('\\') ? inner.replace(/\\([^])/g, '$1') : inner;
}

/**
 * Writes a graph as GSF, and warns of what that cannot hold.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { 0 -> 1 [weight=5] }');
 * writeGsf(graph, { edgeAttribute: 'weight' }); // '1 2 1 0 1\n0 1 5\n'
 * ```
 */
export function writeGsf(graph: Agraph, options: FormatWriteOptions = {}): string {
  return collectText((emit) => streamGsf(graph, emit, options));
}

export function streamGsf(graph: Agraph, emit: (piece: string) => void, options: FormatWriteOptions): void {
  const flat = new FlatGraph(graph, FORMAT, options);
  flat.refuseProperties(/\0/, 'has a NUL character');
  reportLosses(flat);
  const nodeProperties = spellColumn(flat.nodeColumn, options.nodeCodec);
  const edgeProperties = spellColumn(flat.edgeColumn, options.edgeCodec);
  const bit = (flag: unknown): number => (flag ? 1 : 0);
  const sink = new TextSink(emit);
  const counts = `${flat.nodes.length} ${flat.edges.length}`;
  sink.write(`${bit(graph.desc.directed)} ${counts} ${bit(nodeProperties)} ${bit(edgeProperties)}\n`);
  for (const property of nodeProperties ?? []) sink.write(`${property}\n`);
  flat.edges.forEach(({ tail, head }, i) => {
    const ends = `${flat.indexOf(tail)} ${flat.indexOf(head)}`;
    const property = edgeProperties?.[i];
    sink.write(property === undefined ? `${ends}\n` : `${ends} ${property}\n`);
  });
  sink.flush();
}
