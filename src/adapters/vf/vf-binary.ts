// VFLib's unlabelled binary format and the MIVIA labelled one.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite, grouped } from '../../text/display.js';
import { checkInputSize } from '../../text/limits.js';
import type { Value } from '../../text/value.js';
import { type Cursor, needsDryRun, NumberedGraphBuilder, ReadingPass } from '../common/numbered-graph-builder.js';
import { type Column, FlatGraph, propertyOf } from '../common/flat-graph.js';
import { reportLosses } from '../common/losses.js';
import { type FormatReadOptions, type FormatWriteOptions, nodeMapping, type PropertyOptions } from '../options.js';
import { type BinaryFormat, errorAtByte, fitOf, WORD_SIZE, wordAt } from './vf-layout.js';
import { warnOfLabelledLayout, warnUnlessSimple } from './vf-loaders.js';

const WORD_BITS = 16;
const LARGEST_WORD = 65_535;

/**
 * Reads every graph in a file of VFLib's unlabelled binary format. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the byte offset of the fault and what was expected there.
 * @example
 * ```ts
 * // Two nodes. One edge leaves node 0, for node 1, and none leaves node 1.
 * const [graph] = readVfBinary(Uint8Array.of(2, 0, 1, 0, 1, 0, 0, 0));
 * writeDot(graph); // 'digraph {\n  0 -> 1;\n}\n'
 * ```
 */
export function readVfBinary(bytes: Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  return readWords(bytes, 'vf-binary', options);
}

/**
 * As {@link readVfBinary}, for the MIVIA labelled format.
 * @example
 * ```ts
 * // One node, with the label 7 and no edges.
 * const [graph] = readVfLabelled(Uint8Array.of(1, 0, 7, 0, 0, 0));
 * writeDot(graph); // 'digraph {\n  0 [label=7];\n}\n'
 * ```
 */
export function readVfLabelled(bytes: Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  return readWords(bytes, 'vf-labelled', options);
}

/**
 * Writes a graph in VFLib's unlabelled binary format, and warns of what that cannot hold.
 * @throws {@link DotError} for more than 65,535 nodes, or edges that leave one node.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { 0 -> 1 }');
 * writeVfBinary(graph); // Uint8Array.of(2, 0, 1, 0, 1, 0, 0, 0)
 * ```
 */
export function writeVfBinary(graph: Agraph, options: FormatWriteOptions = {}): Uint8Array {
  return writeWords(graph, 'vf-binary', options);
}

/**
 * As {@link writeVfBinary}, for the MIVIA labelled format. It also refuses a label that is not a 16-bit integer.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { 0 [label=7] }');
 * writeVfLabelled(graph); // Uint8Array.of(1, 0, 7, 0, 0, 0)
 * ```
 */
export function writeVfLabelled(graph: Agraph, options: FormatWriteOptions = {}): Uint8Array {
  return writeWords(graph, 'vf-labelled', options);
}

/** How many low bits of each label `labelBits` drops. */
function droppedBits({ labelBits = WORD_BITS }: PropertyOptions): number {
  if (Number.isInteger(labelBits) && labelBits >= 0 && labelBits <= WORD_BITS) return WORD_BITS - labelBits;
  throw new RangeError(`labelBits must be from 0 to ${WORD_BITS}`);
}

function readWords(bytes: Uint8Array, format: BinaryFormat, options: FormatReadOptions): Agraph[] {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('the input must be a Uint8Array');
  checkInputSize(bytes.length, options);
  const { fault } = fitOf(bytes, format);
  if (fault) {
    const other = format === 'vf-binary' ? 'vf-labelled' : 'vf-binary';
    const help = fitOf(bytes, other).fault ? `it was read as ${format}` : `it is valid as ${other}; read it as that`;
    throw errorAtByte(fault.offset, { code: 'invalid-format', message: fault.message, help }, options.file);
  }

  if (needsDryRun(bytes.length, WORD_SIZE, options)) buildGraphs(bytes, format, options, true);
  return buildGraphs(bytes, format, options, false);
}

class WordReader implements Cursor {
  /** The offset of the next word. */
  done = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string | undefined,
  ) {}

  get total(): number {
    return this.bytes.length;
  }

  get isAtEnd(): boolean {
    return this.done >= this.bytes.length;
  }

  next(): number {
    const word = wordAt(this.bytes, this.done);
    this.done += WORD_SIZE;
    return word;
  }

  fail(message: string, help?: string, code: Problem['code'] = 'invalid-format'): never {
    throw errorAtByte(this.done - WORD_SIZE, { code, message, help }, this.file);
  }
}

/** The bytes are known to fit the format. */
function buildGraphs(bytes: Uint8Array, format: BinaryFormat, options: FormatReadOptions, isDryRun: boolean): Agraph[] {
  const shift = droppedBits(options);
  const words = new WordReader(bytes, options.file);
  const pass = new ReadingPass(options, isDryRun, words);
  const nextLabel = (): string | undefined => (format === 'vf-labelled' ? String(words.next() >> shift) : undefined);
  const graphs: Agraph[] = [];
  while (!words.isAtEnd) {
    const builder = new NumberedGraphBuilder(!options.undirected, pass, options.undirected);
    const nodeCount = words.next();
    pass.announced.startGraph(nodeCount);
    for (let node = 0; node < nodeCount; node++) builder.addNode(nextLabel());
    for (let tail = 0; tail < nodeCount; tail++) {
      const degree = words.next();
      pass.announced.addEdges(degree);
      for (let edge = 0; edge < degree; edge++) {
        const head = words.next();
        builder.addEdge(tail, head, nextLabel());
      }
    }
    if (!pass.isDryRun) graphs.push(builder.graph);
  }
  return graphs;
}

function isLabel(property: Value | undefined): boolean {
  return typeof property === 'string' && /^\d+$/.test(property) && Number(property) <= LARGEST_WORD;
}

/** The labelled format, with a warning, if every node has a label that it can hold, and else the unlabelled one. */
export function binaryFormatFor(graph: Agraph, options: PropertyOptions): BinaryFormat {
  const nodes = [...graph.nodes()];
  const mapping = nodeMapping(options);
  if (nodes.length === 0 || !nodes.every((node) => isLabel(propertyOf(node, mapping)))) return 'vf-binary';
  warnOfLabelledLayout(options);
  return 'vf-labelled';
}

/** The caller asked for `labelBits`, so it is a loss only if the labels already fit in those bits, or all become 0. */
function lossByShortening(column: Column, kind: string, shift: number): string[] {
  const largest = (column ?? []).reduce((most: number, label) => Math.max(most, Number(label ?? 0)), 0);
  const kept = WORD_BITS - shift;
  if (shift === 0 || largest === 0) return [];
  const alreadyFit = largest >> kept === 0;
  const allBecomeZero = largest >> shift === 0;
  if (!alreadyFit && !allBecomeZero) return [];
  const outcome = `the largest, ${largest}, is written as ${largest >> shift}`;
  return [`the ${kind} labels when labelBits keeps only the top ${kept} of their 16 bits (${outcome})`];
}

function writeWords(graph: Agraph, name: BinaryFormat, options: FormatWriteOptions): Uint8Array {
  const isLabelled = name === 'vf-labelled';
  const flat = new FlatGraph(graph, { name, properties: isLabelled ? 'numbers' : 'none', undirected: false }, options);
  const { nodes, edges } = flat;
  const most = grouped(LARGEST_WORD);
  if (nodes.length > LARGEST_WORD) {
    flat.refuse(nodes[LARGEST_WORD]!, `the format holds ${most} nodes, and the graph has ${grouped(nodes.length)}`);
  }

  // The count of nodes; then a degree for each node and a head for each edge, and perhaps a label for each.
  const wordCount = 1 + (nodes.length + edges.length) * (isLabelled ? 2 : 1);
  const view = new DataView(new ArrayBuffer(wordCount * WORD_SIZE));
  const shift = droppedBits(options);
  let offset = 0;
  const put = (word: number): void => {
    view.setUint16(offset, word, true);
    offset += WORD_SIZE;
  };
  const putLabel = (object: Agnode | Agedge, property: Value | undefined): void => {
    if (property && !isLabel(property)) {
      flat.refuse(object, `its label ${cite(String(property))} is not a whole number from 0 to ${most}`);
    }
    put(Number(property ?? 0) >> shift);
  };

  put(nodes.length);
  if (isLabelled) nodes.forEach((node, i) => putLabel(node, flat.nodeColumn?.[i]));
  const adjacency = flat.adjacency();
  adjacency.outEdges.forEach((list, node) => {
    if (list.length > LARGEST_WORD) {
      flat.refuse(nodes[node]!, `${grouped(list.length)} edges leave it, and the format holds ${most}`);
    }
    put(list.length);
    for (const edge of list) {
      put(adjacency.heads[edge]!);
      if (isLabelled) putLabel(edges[edge]!, flat.edgeColumn?.[edge]);
    }
  });
  reportLosses(flat, [
    ...lossByShortening(flat.nodeColumn, 'node', shift),
    ...lossByShortening(flat.edgeColumn, 'edge', shift),
  ]);
  warnUnlessSimple(flat, adjacency);
  return new Uint8Array(view.buffer);
}
