// VFLib's unlabelled binary format and the MIVIA labelled one.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite, grouped } from '../../text/display.js';
import { checkInputSize } from '../../text/limits.js';
import type { Value } from '../../text/value.js';
import { Builder, type Cursor, needsDryRun, Pass } from '../common/numbered-graph-builder.js';
import { type Column, FlatGraph, propertyOf } from '../common/flat-graph.js';
import { reportLosses } from '../common/losses.js';
import { type FormatReadOptions, type FormatWriteOptions, nodeMapping, type PropertyOptions } from '../options.js';
import { type BinaryFormat, errorAtByte, fitOf, wordAt } from './vf-layout.js';
import { warnOfLabelledLayout, warnUnlessSimple } from './vf-loaders.js';

const LARGEST_WORD = 65_535;

/**
 * Reads every graph in a file of VFLib's unlabelled binary format. Nodes are named `0` to `n-1`.
 * @throws {@link DotError} with the byte offset of the fault and what was expected there.
 */
export function readVfBinary(bytes: Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  return readWords(bytes, 'vf-binary', options);
}

/** The same for the MIVIA labelled format. */
export function readVfLabelled(bytes: Uint8Array, options: FormatReadOptions = {}): Agraph[] {
  return readWords(bytes, 'vf-labelled', options);
}

/**
 * Writes a graph in VFLib's unlabelled binary format, and warns of what that cannot hold.
 * @throws {@link DotError} for more than 65,535 nodes, or edges that leave one node.
 */
export function writeVfBinary(graph: Agraph, options: FormatWriteOptions = {}): Uint8Array {
  return writeWords(graph, 'vf-binary', options);
}

/** The same for the MIVIA labelled format, which also refuses a label that is not a 16-bit integer. */
export function writeVfLabelled(graph: Agraph, options: FormatWriteOptions = {}): Uint8Array {
  return writeWords(graph, 'vf-labelled', options);
}

function droppedBits({ labelBits = 16 }: PropertyOptions): number {
  if (Number.isInteger(labelBits) && labelBits >= 0 && labelBits <= 16) return 16 - labelBits;
  throw new RangeError('labelBits must be from 0 to 16');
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

  if (needsDryRun(bytes.length, 2, options)) buildGraphs(bytes, format, options, true);
  return buildGraphs(bytes, format, options, false);
}

function buildGraphs(bytes: Uint8Array, format: BinaryFormat, options: FormatReadOptions, isDryRun: boolean): Agraph[] {
  let at = -2;
  const shift = droppedBits(options);
  const word = (): number => wordAt(bytes, (at += 2));
  const label = (): string | undefined => (format === 'vf-labelled' ? String(word() >> shift) : undefined);
  const cursor: Cursor = {
    fail(message, help, code = 'invalid-format') {
      throw errorAtByte(at, { code, message, ...(help !== undefined && { help }) }, options.file);
    },
  };
  const pass = new Pass(options, isDryRun);
  const graphs: Agraph[] = [];
  while (at + 2 < bytes.length) {
    const builder = new Builder(!options.undirected, pass, cursor, options.undirected);
    const nodeCount = word();
    builder.expectNodes(nodeCount);
    for (let node = 0; node < nodeCount; node++) builder.addNode(label());
    for (let node = 0; node < nodeCount; node++) {
      const degree = word();
      builder.expectMoreEdges(degree);
      for (let edge = 0; edge < degree; edge++) builder.addEdge(node, word(), label());
    }
    if (!isDryRun) graphs.push(builder.graph);
  }
  return graphs;
}

function isLabel(property: Value | undefined): boolean {
  return typeof property === 'string' && /^\d+$/.test(property) && Number(property) <= LARGEST_WORD;
}

/** The labelled format, with a warning, if every node has a label that it can hold, and else the unlabelled one. */
export function binaryFormatFor(graph: Agraph, options: PropertyOptions): BinaryFormat {
  const [nodes, mapping] = [[...graph.nodes()], nodeMapping(options)];
  if (nodes.length === 0 || !nodes.every((node) => isLabel(propertyOf(node, mapping)))) return 'vf-binary';
  warnOfLabelledLayout(options);
  return 'vf-labelled';
}

/** Shortening is asked for, and is a loss only where the labels are short already, or nothing is left of them. */
function lossByShortening(column: Column, kind: string, shift: number): string[] {
  const largest = (column ?? []).reduce((most: number, label) => Math.max(most, Number(label ?? 0)), 0);
  const kept = 16 - shift;
  const usesTopBits = largest >> kept > 0 && largest >> shift > 0;
  if (shift === 0 || largest === 0 || usesTopBits) return [];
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

  const view = new DataView(new ArrayBuffer(2 + (nodes.length + edges.length) * (isLabelled ? 4 : 2)));
  let at = -2;
  const shift = droppedBits(options);
  const put = (word: number): void => view.setUint16((at += 2), word, true);
  const putLabel = (object: Agnode | Agedge, property: Value | undefined): void => {
    if (!property || isLabel(property)) return put(Number(property ?? 0) >> shift);
    flat.refuse(object, `its label ${cite(String(property))} is not a whole number from 0 to ${most}`);
  };
  put(nodes.length);
  if (isLabelled) nodes.forEach((node, i) => putLabel(node, flat.nodeColumn?.[i]));
  const { lists, heads } = flat.outLists();
  lists.forEach((list, node) => {
    if (list.length > LARGEST_WORD) {
      flat.refuse(nodes[node]!, `${grouped(list.length)} edges leave it, and the format holds ${most}`);
    }
    put(list.length);
    for (const edge of list) {
      put(heads[edge]!);
      if (isLabelled) putLabel(edges[edge]!, flat.edgeColumn?.[edge]);
    }
  });
  reportLosses(flat, [
    ...lossByShortening(flat.nodeColumn, 'node', shift),
    ...lossByShortening(flat.edgeColumn, 'edge', shift),
  ]);
  warnUnlessSimple(flat, lists, heads);
  return new Uint8Array(view.buffer);
}
