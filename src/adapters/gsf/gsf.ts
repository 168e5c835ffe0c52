// CPP-GL's Graph Specification Format. grammar/gsf.ebnf has the layout.
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import { endOfQuoted } from '../../syntax/quoting.js';
import { counted } from '../../text/display.js';
import { limitOf } from '../../text/limits.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { Builder, Pass } from '../common/numbered-graph-builder.js';
import { type Capacity, FlatGraph } from '../common/flat-graph.js';
import { fillerOfNumbers, spellColumn } from './gl-properties.js';
import { GsfScanner, type Header } from './gsf-scanner.js';
import { reportLosses } from '../common/losses.js';
import type { Codec, FormatReadOptions, FormatWriteOptions } from '../options.js';
import type { Expected } from '../common/scanner.js';

const CAPACITY: Capacity = { name: 'gsf', properties: 'text', undirected: true, defaultFiller: fillerOfNumbers };
/** Only a whole header on one line starts another graph; anything else is an edge too many. */
const NEXT_HEADER = /[01][ \t]+\d+[ \t]+\d+[ \t]+[01][ \t]+[01](?!\S)/y;
const SHORTEST_EDGE = ' 0 0'.length;

/**
 * Reads every graph in a GSF text or file. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 */
export function readGsf(input: string | Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  return readGraphs(new GsfScanner(input, options), new Pass(options, false));
}

function readGraphs(scanner: GsfScanner, pass: Pass): Agraph[] {
  // Vertices take no room in the text. Once the headers claim more than it could spell out, all of them are checked.
  const plausible = scanner.text.length / SHORTEST_EDGE;
  const believed = plausible > limitOf(pass.options, 'maxObjects') ? 0 : plausible;
  let isChecked = pass.isDryRun;
  const graphs: Agraph[] = [];
  if (!scanner.next()) scanner.truncated(() => 'a GSF header');
  for (;;) {
    const { header, builder } = readHeader(scanner, pass);
    if (!isChecked && pass.objects > believed) {
      checkCounts(scanner, pass.options);
      isChecked = true;
    }
    readBody(scanner, header, builder, pass.options);
    if (!pass.isDryRun) graphs.push(builder.graph);
    if (!scanner.next()) return graphs;
    NEXT_HEADER.lastIndex = scanner.start;
    if (NEXT_HEADER.test(scanner.text)) continue;
    const edges = counted(header.edgeCount, 'edge');
    scanner.unexpected(() => `the end of the file after the ${edges} that the header counts`, 'correct the header');
  }
}

/** Goes through the whole text without building, and leaves the scanner where it was. */
function checkCounts(scanner: GsfScanner, options: FormatReadOptions): void {
  const { start, end } = scanner;
  scanner.rewind();
  readGraphs(scanner, new Pass(options, true));
  Object.assign(scanner, { start, end });
}

/** The scanner is on the header's first word. */
function readHeader(scanner: GsfScanner, pass: Pass): { header: Header; builder: Builder } {
  const flag = (expected: Expected): boolean =>
    scanner.word === '1' || (scanner.word !== '0' && scanner.unexpected(expected));

  scanner.header = null;
  const directed = flag(() => '1 for a directed graph or 0 for an undirected one');
  const builder = new Builder(directed, pass, scanner);
  const nodeCount = scanner.number(scanner.advance(() => 'the number of vertices'));
  builder.expectNodes(nodeCount);
  const edgeCount = scanner.number(scanner.advance(() => 'the number of edges'));
  builder.expectMoreEdges(edgeCount);
  const nodesHaveProperties = flag(scanner.advance(() => '1 or 0, for whether vertices have properties'));
  const edgesHaveProperties = flag(scanner.advance(() => '1 or 0, for whether edges have properties'));
  return { header: { nodeCount, edgeCount, nodesHaveProperties, edgesHaveProperties, end: scanner.end }, builder };
}

function readBody(scanner: GsfScanner, header: Header, builder: Builder, options: FormatReadOptions): void {
  const { nodeCount, edgeCount, nodesHaveProperties, edgesHaveProperties } = header;
  scanner.header = header;
  // A file too short for its edges will fail, and need not make millions of nodes first.
  builder.isDryRun ||= scanner.text.length - scanner.end < edgeCount * SHORTEST_EDGE;
  if (nodesHaveProperties) builder.declare(AGNODE);
  if (edgesHaveProperties) builder.declare(AGEDGE);

  let i = 0;
  const nodeProperty = (): string => `the property of vertex ${i}, of ${nodeCount} vertices`;
  for (; i < nodeCount; i++) {
    builder.addNode(nodesHaveProperties ? readProperty(scanner, options.nodeCodec, nodeProperty) : undefined);
  }
  const partOfEdge = (part: string) => (): string => `the ${part} of edge ${i + 1} of ${edgeCount}`;
  const [first, second, property] = [partOfEdge('first vertex'), partOfEdge('second vertex'), partOfEdge('property')];
  for (i = 0; i < edgeCount; i++) {
    const tail = scanner.nodeIndex(nodeCount, scanner.advance(first));
    const head = scanner.nodeIndex(nodeCount, scanner.advance(second));
    builder.addEdge(tail, head, edgesHaveProperties ? readProperty(scanner, options.edgeCodec, property) : undefined);
  }
}

function readProperty(scanner: GsfScanner, codec: Codec<unknown> | undefined, expected: Expected): string {
  scanner.advance(expected);
  const { text, start } = scanner;
  if (text[start] !== '"') {
    let words = scanner.word;
    for (let count = codec?.tokens ?? 1; count > 1; count--) {
      words += scanner.next() ? ` ${scanner.word}` : scanner.truncated(expected);
    }
    scanner.start = start;
    return words;
  }
  const end = endOfQuoted(text, start);
  if (end < 0) scanner.fail('this string is never closed', `end it with '"'`, 'unclosed-string');
  scanner.end = end;
  const inner = text.slice(start + 1, end - 1);
  return inner.includes('\\') ? inner.replace(/\\([^])/g, '$1') : inner;
}

/** Writes a graph as GSF, and warns of what that cannot hold. */
export function writeGsf(graph: Agraph, options: FormatWriteOptions = {}): string {
  return collectText((emit) => streamGsf(graph, emit, options));
}

export function streamGsf(graph: Agraph, emit: (piece: string) => void, options: FormatWriteOptions): void {
  const flat = new FlatGraph(graph, CAPACITY, options);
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
    sink.write(`${flat.indexOf(tail)} ${flat.indexOf(head)}${edgeProperties ? ` ${edgeProperties[i]!}` : ''}\n`);
  });
  sink.flush();
}
