// The one table of formats. The commands, `load`, `save` and detection all go by it.
import type { Agraph } from '../graph/graph.js';
import { readDot, type ReadOptions, readSource } from '../reader/read.js';
import { decodeDot } from '../syntax/source.js';
import { cite, listed } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { streamDotFile, type WriteOptions } from '../writer/write.js';
import { reportStaleAttributes } from './common/losses.js';
import { readCsv } from './csv/read-csv.js';
import { headerWith } from './csv/signs.js';
import { streamCsv } from './csv/write-csv.js';
import { DOT_EXTENSIONS } from './dot-extensions.js';
import { readGraphml } from './graphml/read-graphml.js';
import { streamGraphml } from './graphml/writing/write-graphml.js';
import { streamListing } from './gsf/gl-listing.js';
import { readGsf, streamGsf } from './gsf/gsf.js';
import { streamNodeLink } from './json/own-node-link.js';
import { readJson } from './json/read-json.js';
import { streamJson } from './json/to-json.js';
import { mermaidOfFirst } from './mermaid/write-mermaid.js';
import type { CsvWriteOptions, FormatReadOptions, FormatWriteOptions } from './options.js';
import { readVfBinary, readVfLabelled, writeVfBinary, writeVfLabelled } from './vf/vf-binary.js';
import { readVfText, streamVfText } from './vf/vf-text.js';

/** The formats that agdot reads. */
export type ReadableFormat =
  'dot' | 'gsf' | 'vf-binary' | 'vf-labelled' | 'vf-text' | 'json' | 'graphml' | 'csv' | 'tsv';

/** The formats that agdot writes. */
export type FormatName =
  ReadableFormat | 'node-link' | 'graphml-flat' | 'graphml-yed' | 'mermaid' | 'gl-concise' | 'gl-verbose';

export type AnyReadOptions = FormatReadOptions & ReadOptions;
export type AnyWriteOptions = FormatWriteOptions & WriteOptions & CsvWriteOptions;

/** A string stands for its UTF-8 bytes. */
type Emit = (data: string | Uint8Array) => void;
type Reader = (bytes: Uint8Array, options: AnyReadOptions) => Agraph[];
type Writer<Input> = (input: Input, emit: Emit, options: AnyWriteOptions) => void;

export type Format = {
  /** The first is given to new files. */
  extensions: readonly string[];
  /** Whether a file with such an extension is of this format whatever it holds. Otherwise its content comes first. */
  trustsExtension?: boolean;
  /** Whether most files with such an extension hold no graph, so that the search of a folder passes them over. */
  sharesExtension?: boolean;
  /** Tells the format by the start of a file's text. The rows are tried in order. */
  looksLike?: Pick<RegExp, 'test'>;
  /** A stricter test, for a file named as an edge list, which may start with any title or with bare numbers. */
  startsAs?: RegExp;
  /** The format as which its files are read. */
  variantOf?: ReadableFormat;
  /** Whether a file has no room for a second graph. */
  holdsOneGraph?: boolean;
  /** Whether a node or an edge has one property, to which `PropertyOptions` apply, in place of attributes. */
  hasProperties?: boolean;
  read?: Reader;
} & (
  | { /** For a format whose graphs simply follow one another. */ writeEach: Writer<Agraph> }
  | { /** For one whose file is a single document. */ writeAll: Writer<Agraph[]> }
);

const DOT_COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;

export const FORMATS: Record<ReadableFormat, Format & { read: Reader }> & Record<FormatName, Format> = {
  dot: {
    extensions: DOT_EXTENSIONS,
    trustsExtension: true,
    // Mermaid's older header is `graph TD`, with no brace after it.
    looksLike: {
      test: (text) =>
        /^\s*(?!graph (?:T[DB]|LR|RL|BT)\b\s*[^\s{])(?:strict\s+)?(?:di)?graph\b/i.test(text.replace(DOT_COMMENT, ' ')),
    },
    startsAs:
      /^(?:\s|#[^\n]*\n|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"(?:[^"\\]|\\[^])*"|<[^{]*>|[^\s"{,;]+)\s*)?\{/i,
    read: readDot,
    writeEach(graph, emit, options) {
      reportStaleAttributes(graph, options);
      streamDotFile(graph, emit, options);
    },
  },
  gsf: {
    extensions: ['.gsf'],
    trustsExtension: true,
    // Several numbers on the first line, or a header spread over lines. A `.grf` file's second number is always 0.
    looksLike: /^(?:\s*#[^\r\n]*[\r\n])*\s*\d+[^\S\r\n]+\d|^\s*[01]\s+[1-9]\d*\s+\d+\s+[01]\s+[01](?!\S)/,
    startsAs: /^(?:\s*#[^\r\n]*[\r\n])*\s*[01] +\d+ +\d+ +[01] +[01](?!\S)/,
    hasProperties: true,
    read: readGsf,
    writeEach: streamGsf,
  },
  // These two have no header. vf/vf-layout.ts tells them by the layout that fits.
  'vf-binary': {
    extensions: ['.bin'],
    hasProperties: true,
    read: readVfBinary,
    writeEach: (graph, emit, options) => emit(writeVfBinary(graph, options)),
  },
  'vf-labelled': {
    extensions: ['.bin'],
    hasProperties: true,
    read: readVfLabelled,
    writeEach: (graph, emit, options) => emit(writeVfLabelled(graph, options)),
  },
  'vf-text': {
    extensions: ['.grf'],
    trustsExtension: true,
    // One number on the first line that is no comment.
    looksLike: /^(?:\s*#[^\r\n]*[\r\n])*\s*\d+[^\S\r\n]*(?:[\r\n]|$)/,
    startsAs: /^(?:\s*#[^\r\n]*[\r\n])*\s*\d+ *(?:[\r\n]+0(?:[ \r\n]|$)|[\r\n]*$)/,
    hasProperties: true,
    read: readVfText,
    writeEach: streamVfText,
  },
  json: {
    extensions: ['.json'],
    sharesExtension: true,
    looksLike: /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*\]/,
    read: readJson,
    writeAll: streamJson,
  },
  graphml: {
    extensions: ['.graphml'],
    looksLike: /^\s*<(?:\?xml|!--|!DOCTYPE|(?:[\w.-]+:)?graphml)/,
    read: readGraphml,
    writeAll: streamGraphml,
  },
  'node-link': { extensions: ['.json'], variantOf: 'json', writeAll: streamNodeLink },
  'graphml-flat': {
    extensions: ['.graphml'],
    variantOf: 'graphml',
    writeAll: (graphs, emit, options) => streamGraphml(graphs, emit, { ...options, flat: true }),
  },
  'graphml-yed': {
    extensions: ['.graphml'],
    variantOf: 'graphml',
    writeAll: (graphs, emit, options) => streamGraphml(graphs, emit, { ...options, yed: true }),
  },
  csv: {
    extensions: ['.csv'],
    sharesExtension: true,
    looksLike: headerWith(',;'),
    holdsOneGraph: true,
    read: readCsv,
    writeAll: (graphs, emit, options) => streamCsv(graphs, emit, { ...options, separator: ',' }),
  },
  tsv: {
    extensions: ['.tsv'],
    sharesExtension: true,
    looksLike: headerWith('\t'),
    holdsOneGraph: true,
    read: readCsv,
    writeAll: (graphs, emit, options) => streamCsv(graphs, emit, { ...options, separator: '\t' }),
  },
  mermaid: {
    extensions: ['.mmd'],
    looksLike: /^\s*(?:---\s|%%|flowchart\b|graph (?:T[DB]|LR|RL|BT)\b)/,
    startsAs: /^(?:---\r?\ntitle: |flowchart (?:T[DB]|LR|RL|BT)\r?\n)/,
    holdsOneGraph: true,
    writeAll: (graphs, emit, options) => emit(mermaidOfFirst(graphs, options)),
  },
  'gl-concise': {
    extensions: [],
    looksLike: /^(?:un)?directed \d+ \d+/,
    hasProperties: true,
    writeEach: (graph, emit, options) => streamListing(graph, emit, { ...options, verbose: false }),
  },
  'gl-verbose': {
    extensions: [],
    looksLike: /^type: (?:un)?directed/,
    hasProperties: true,
    writeEach: (graph, emit, options) => streamListing(graph, emit, { ...options, verbose: true }),
  },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];
export const READABLE_FORMATS: readonly ReadableFormat[] = FORMAT_NAMES.filter(isReadable);

export function isReadable(format: FormatName): format is ReadableFormat {
  return FORMATS[format].read !== undefined;
}

export function checkFormat(format: FormatName, names: readonly FormatName[] = FORMAT_NAMES): void {
  if (names.includes(format)) return;
  throw new RangeError(`format must be ${listed(names, 'or')}, not ${cite(String(format))}`);
}

/** Returns the work that is left once DOT has been decoded, so that its bytes can be freed before the graph grows. */
export function readerOf(format: ReadableFormat, bytes: Uint8Array, options: AnyReadOptions): () => Agraph[] {
  checkFormat(format, READABLE_FORMATS);
  // `bind` and not a closure, which would keep `bytes` alive.
  if (format === 'dot') return readSource.bind(null, decodeDot(bytes, options), options);
  return FORMATS[format].read.bind(null, bytes, options);
}

/** @param isAppended Whether the file has content before these graphs. */
export function writeAs(
  format: FormatName,
  graphs: Agraph[],
  emit: Emit,
  options: AnyWriteOptions,
  isAppended = false,
): void {
  checkFormat(format);
  const row: Format = FORMATS[format];
  if ('writeAll' in row) return row.writeAll(graphs, emit, options);
  for (const [i, graph] of graphs.entries()) {
    const followsAnother = isAppended || i > 0;
    if (followsAnother && format.startsWith('vf-') && graph.nodeList.size === 0) {
      const message = `in ${format}, a graph without nodes cannot follow another: it would read as a stray zero`;
      throw refusal('unwritable', message, undefined, options.file);
    }
    row.writeEach(graph, emit, options);
  }
}
