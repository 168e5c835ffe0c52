import { readFileSync, statSync } from 'node:fs';
import type { WriteOptions } from '../writer/write.js';
import { detectFormat } from '../adapters/detect.js';
import { type FormatName, formatOfPath, isBinary } from '../adapters/names.js';
import type { FormatWriteOptions } from '../adapters/options.js';
import { writeAs } from '../adapters/table.js';
import { binaryFormatFor } from '../adapters/vf/vf-binary.js';
import { fitOf } from '../adapters/vf/vf-layout.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { decodeDot } from '../syntax/source.js';
import { decodeText } from '../text/decode.js';
import { refusal } from '../text/dot-error.js';
import { decodeLatin1, encode } from '../text/encoding.js';
import { formatOfExisting } from './existing-format.js';
import { DEFAULT_PATH, pathOf } from './files/read-file.js';
import { appendToFile, createFile, type Producer, replaceFile } from './files/write-file.js';

type Write = Parameters<Producer>[0];

const WRITE_FILE = { write: createFile, append: appendToFile, overwrite: replaceFile };

/** Options of {@link save}. */
export interface SaveOptions extends FormatWriteOptions, WriteOptions {
  /** Default: what the extension says; else the format of the file that is there; else `gsf`. */
  format?: FormatName;
  /** `write`, the default, refuses a file that exists, and `append` one that does not. */
  mode?: 'write' | 'append' | 'overwrite';
}

/**
 * Writes a graph to a file in any format, by default to `graph.gsf`. A failure leaves the file as it was.
 * @throws {@link DotError} for what the format cannot encode, and Node's own error (`EEXIST`, `ENOENT`) for the file.
 */
export function save(graph: Agraph, path: string | URL = DEFAULT_PATH, options: SaveOptions = {}): void {
  const target = pathOf(path);
  const { mode = 'write' } = options;
  if (!Object.hasOwn(WRITE_FILE, mode)) throw new RangeError('mode must be write, append or overwrite');
  assertLive(graph, AGRAPH);
  const named = { file: target, ...options };
  const existing = mode === 'append' && statSync(target).isFile() ? readFileSync(target) : new Uint8Array();
  const format = formatFor(graph, target, existing, named);
  const produce: Producer = (write) => {
    const emit = existing.length === 0 || isBinary(format) ? write : continuation(existing, format, write, named.file);
    writeAs(format, graph, emit, named, existing.length > 0);
  };
  WRITE_FILE[mode](target, produce);
}

function formatFor(graph: Agraph, path: string, existing: Uint8Array, options: SaveOptions): FormatName {
  const asked = options.format ?? formatOfPath(path);
  if (existing.length === 0) {
    const format = asked ?? (options.mode === 'overwrite' ? formatOfExisting(path) : null) ?? 'gsf';
    return format === 'binary' ? binaryFormatFor(graph, options) : format;
  }
  if (asked === 'gl-concise' || asked === 'gl-verbose') return asked;
  const fits = asked !== null && asked !== 'binary' && isBinary(asked) && !fitOf(existing, asked).fault;
  const found = fits ? asked : detectFormat(existing, { ...options, file: options.format ? undefined : path });
  if (options.format === undefined || options.format === found) return found;
  throw refusal('unwritable', `cannot append ${options.format} to a file that is ${found}`, undefined, options.file);
}

/** Starts a new line, and returns what writes in the encoding of the text that is there. */
function continuation(existing: Uint8Array, format: FormatName, write: Write, file: string): Write {
  const { text, encoding } = (format === 'dot' ? decodeDot : decodeText)(existing, { file, maxInputBytes: Infinity });
  // In DOT, Latin-1 belongs to one graph. Bytes come from such a graph, and strings from any other.
  const emit: Write = (data) => {
    if (typeof data === 'string') write(encode(data, encoding === 'latin1' ? 'utf-8' : encoding));
    else write(encoding.startsWith('utf-16') ? encode(decodeLatin1(data), encoding) : data);
  };
  if (!text.endsWith('\n')) emit('\n');
  return emit;
}
