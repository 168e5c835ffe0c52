// Every format's reader and writer, by name.
import { readDot, type ReadOptions, readSource } from '../reader/read.js';
import { streamDotFile, type WriteOptions } from '../writer/write.js';
import type { Agraph } from '../graph/graph.js';
import { decodeDot } from '../syntax/source.js';
import { cite, listed } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { streamListing } from './gsf/gl-listing.js';
import { readGsf, streamGsf } from './gsf/gsf.js';
import { reportStaleAttributes } from './common/losses.js';
import type { FormatName, ReadableFormat } from './names.js';
import type { FormatReadOptions, FormatWriteOptions } from './options.js';
import { readVfBinary, readVfLabelled, writeVfBinary, writeVfLabelled } from './vf/vf-binary.js';
import { readVfText, streamVfText } from './vf/vf-text.js';

export type AnyReadOptions = FormatReadOptions & ReadOptions;
export type AnyWriteOptions = FormatWriteOptions & WriteOptions;

type Reader = (bytes: Uint8Array, options: AnyReadOptions) => Agraph[];
/** A string stands for its UTF-8 bytes. */
type Emit = (data: string | Uint8Array) => void;
type Writer = (graph: Agraph, emit: Emit, options: AnyWriteOptions) => void;

const READERS: Record<ReadableFormat, Reader> = {
  dot: readDot,
  gsf: readGsf,
  'vf-binary': readVfBinary,
  'vf-labelled': readVfLabelled,
  'vf-text': readVfText,
};

const WRITERS: Record<FormatName, Writer> = {
  dot(graph, emit, options) {
    reportStaleAttributes(graph, options);
    streamDotFile(graph, emit, options);
  },
  gsf: streamGsf,
  'gl-concise': (graph, emit, options) => streamListing(graph, emit, { ...options, verbose: false }),
  'gl-verbose': (graph, emit, options) => streamListing(graph, emit, { ...options, verbose: true }),
  'vf-binary': (graph, emit, options) => emit(writeVfBinary(graph, options)),
  'vf-labelled': (graph, emit, options) => emit(writeVfLabelled(graph, options)),
  'vf-text': streamVfText,
};

function entryOf<T>(table: Record<string, T>, format: string): T {
  if (Object.hasOwn(table, format)) return table[format]!;
  throw new RangeError(`format must be ${listed(Object.keys(table), 'or')}, not ${cite(String(format))}`);
}

/** Returns the work that is left once DOT has been decoded, so that its bytes can be freed before the graph grows. */
export function readerOf(format: ReadableFormat, bytes: Uint8Array, options: AnyReadOptions): () => Agraph[] {
  // `bind` and not a closure, which would keep `bytes` alive.
  if (format === 'dot') return readSource.bind(null, decodeDot(bytes, options), options);
  return entryOf(READERS, format).bind(null, bytes, options);
}

/** @param isAppended Whether the file has content before this graph. */
export function writeAs(
  format: FormatName,
  graph: Agraph,
  emit: Emit,
  options: AnyWriteOptions,
  isAppended: boolean,
): void {
  if (isAppended && format.startsWith('vf-') && graph.nodeList.size === 0) {
    const message = `in ${format}, a graph without nodes cannot follow another: it would read as a stray zero`;
    throw refusal('unwritable', message, undefined, options.file);
  }
  const write = entryOf(WRITERS, format);
  write(graph, emit, options);
}
