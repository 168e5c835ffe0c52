import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { WriteOptions } from '../writer/write.js';
import { formatOfFile } from '../adapters/detect.js';
import { type FormatName, formatOfPath, isBinary, isEdgeList } from '../adapters/names.js';
import type { FormatWriteOptions } from '../adapters/options.js';
import { checkFormat, FORMATS, isReadable, readerOf, writeAs } from '../adapters/table.js';
import { binaryFormatFor } from '../adapters/vf/vf-binary.js';
import { fitOf } from '../adapters/vf/vf-layout.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { decodeDot } from '../syntax/source.js';
import { decodeText } from '../text/decode.js';
import { DotError, refusal } from '../text/dot-error.js';
import { decodeLatin1, encode } from '../text/encoding.js';
import { collectText } from '../text/text-sink.js';
import { DEFAULT_PATH, pathOf } from './files/read-file.js';
import { isStream } from './files/streams.js';
import { appendToFile, createFile, type Producer, replaceFile, type Write } from './files/write-file.js';

const WRITE_FILE = { write: createFile, append: appendToFile, overwrite: replaceFile };

/** Options of {@link save}. */
export interface SaveOptions extends FormatWriteOptions, WriteOptions {
  /** Default: what the extension says; else the format of the file that is there; else `gsf`. */
  format?: FormatName;
  /** With `csv` or `tsv`, the path of a second file, for the table of nodes. */
  nodeTable?: string | URL;
  /** `write`, the default, refuses a file that exists, and `append` one that does not. */
  mode?: 'write' | 'append' | 'overwrite';
}

/**
 * Writes a graph to a file in any format, by default to `graph.gsf`. A failure leaves the file as it was.
 * @throws {@link DotError} for what the format cannot encode, and Node's own error (`EEXIST`, `ENOENT`) for the file.
 * @example
 * save(graph, 'deps.gv', { mode: 'overwrite' });
 * save(graph, 'pattern.txt', { format: 'vf-text' });
 */
export function save(graph: Agraph, path: string | URL = DEFAULT_PATH, options: SaveOptions = {}): void {
  const target = pathOf(path);
  const { mode = 'write' } = options;
  if (!Object.hasOwn(WRITE_FILE, mode)) throw new RangeError('mode must be write, append or overwrite');
  assertLive(graph, AGRAPH);
  const optionsWithFile = { file: target, ...options };
  const existing = mode === 'append' && statSync(target).isFile() ? readFileSync(target) : new Uint8Array();
  const isAppended = existing.length > 0;
  const format = isAppended
    ? formatToAppend(target, existing, optionsWithFile)
    : formatToWrite(graph, target, optionsWithFile);
  checkFormat(format);
  const writeOptions = { ...optionsWithFile, onNodeTable: nodeTableSaver(format, target, optionsWithFile) };
  if (isAppended && 'writeAll' in FORMATS[format]) {
    const graphs = [...graphsToRewrite(existing, format, optionsWithFile), graph];
    replaceFile(target, (write) => writeAs(format, graphs, write, optionsWithFile));
    return;
  }
  const produce: Producer = (write) => {
    const continuesText = isAppended && !isBinary(format);
    const emit = continuesText ? continueText(existing, format, write, optionsWithFile.file) : write;
    writeAs(format, [graph], emit, writeOptions, isAppended);
  };
  WRITE_FILE[mode](target, produce);
}

/** Returns what saves the text of the file that `nodeTable` names, if it names one. */
export function nodeTableSaver(
  format: FormatName,
  edgesPath: string,
  { nodeTable, mode = 'write', file }: Pick<SaveOptions, 'nodeTable' | 'mode' | 'file'>,
): ((text: string) => void) | undefined {
  if (nodeTable === undefined) return undefined;
  const path = pathOf(nodeTable);
  const refuse = (message: string): DotError => refusal('unwritable', message, undefined, file);
  if (!isEdgeList(format)) throw refuse(`a table of nodes goes with csv or tsv, not with ${format}`);
  if (resolve(path) === resolve(edgesPath)) throw refuse('the table of nodes needs a file of its own');
  const other = mode === 'overwrite' ? formatInPlaceOfEdgeList(path) : null;
  if (other) throw refuse(`${path} holds a graph in ${other}, which the table of nodes would replace`);
  const writeFile = mode === 'overwrite' ? replaceFile : createFile;
  return (text) => writeFile(path, (write) => write(text));
}

/** The format of a file that is there and holds no edge list, though it may be named as one. */
export function formatInPlaceOfEdgeList(path: string): FormatName | 'binary' | null {
  const format = formatOfExisting(path, 'edges.csv');
  return isEdgeList(format) ? null : format;
}

function formatToWrite(graph: Agraph, path: string, options: SaveOptions): FormatName {
  let format = options.format ?? formatOfPath(path);
  if (options.mode === 'overwrite' && options.format === undefined) {
    // An edge list holds less than the GSF that an earlier release may have saved under its name.
    format = isEdgeList(format) ? (formatInPlaceOfEdgeList(path) ?? format) : (format ?? formatOfExisting(path));
  }
  if (format === 'binary') return binaryFormatFor(graph, options);
  return format ?? 'gsf';
}

/** The format of a file's content: `binary` if it fits both of those, and null if there is no graph to tell by. */
function formatOfExisting(path: string, file?: string): FormatName | 'binary' | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isStream(path)) return null;
  const bytes = readFileSync(path);
  if (bytes.length === 0) return null;
  try {
    return formatOfFile(bytes, { file, onWarning() {} });
  } catch (error) {
    if (error instanceof DotError) return 'binary';
    throw error;
  }
}

/** The format that the file has already. Asking for another is an error. */
function formatToAppend(path: string, existing: Uint8Array, options: SaveOptions): FormatName {
  const asked = options.format ?? formatOfPath(path);
  // A listing is for people, and may follow any text.
  if (asked === 'gl-concise' || asked === 'gl-verbose') return asked;
  // Some bytes fit both binary formats, and then the one that was asked for is right.
  const asksForOneBinaryFormat = asked !== null && asked !== 'binary' && isBinary(asked);
  if (asksForOneBinaryFormat && !fitOf(existing, asked).fault) return asked;
  // A format that is given outranks the extension, so then the content alone is looked at.
  const found = formatOfFile(existing, { ...options, file: options.format ? undefined : path }) ?? 'dot';
  if (options.format === undefined) return found;
  checkFormat(options.format);
  if ((FORMATS[options.format].variantOf ?? options.format) === found) return options.format;
  throw refusal('unwritable', `cannot append ${options.format} to a file that is ${found}`, undefined, options.file);
}

/** A file that is one document is written anew to add a graph, so it must hold nothing that would be lost by that. */
function graphsToRewrite(existing: Uint8Array, format: FormatName, options: SaveOptions): Agraph[] {
  const readAs = FORMATS[format].variantOf ?? format;
  if (!isReadable(readAs) || FORMATS[format].holdsOneGraph) {
    throw refusal(
      'unwritable',
      `cannot append to a file that is ${format}: it holds one graph`,
      undefined,
      options.file,
    );
  }
  const graphs = readerOf(readAs, existing, options)();
  const rewritten = collectText((emit) => writeAs(format, graphs, (piece) => emit(String(piece)), options));
  // Earlier releases gave every key of GraphML the type `string`.
  const essenceOf = (text: string): string => text.replace(/ attr\.type="(?:string|int|long|double)"|\s/g, '');
  const isAllKept = graphs.length === 0 || essenceOf(rewritten) === essenceOf(decodeText(existing, options).text);
  if (isAllKept) return graphs;
  const message = `cannot append to this ${format} file: it is not as agdot writes it, so a part of it could be lost`;
  throw refusal('unwritable', message, 'save to another file, or convert this one first', options.file);
}

/** Starts a new line, and returns what writes in the encoding of the text that is there. */
function continueText(existing: Uint8Array, format: FormatName, write: Write, file: string): Write {
  const decode = format === 'dot' ? decodeDot : decodeText;
  const { text, encoding } = decode(existing, { file, maxInputBytes: Infinity });
  // In DOT, Latin-1 belongs to one graph. Bytes come from such a graph, and strings from any other.
  const emit: Write = (data) => {
    if (typeof data === 'string') write(encode(data, encoding === 'latin1' ? 'utf-8' : encoding));
    else write(encoding.startsWith('utf-16') ? encode(decodeLatin1(data), encoding) : data);
  };
  if (!text.endsWith('\n')) emit('\n');
  return emit;
}
