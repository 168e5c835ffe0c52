import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import type { WriteOptions } from '../dot/write.js';
import { type FormatName, formatOfPath, isBinary } from '../formats/names.js';
import type { FormatWriteOptions } from '../formats/options.js';
import { writeAs } from '../formats/table.js';
import { binaryFormatFor } from '../formats/vf-binary.js';
import { layoutOf } from '../formats/vf-layout.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { decodeLatin1, encode, type Encoding, sniffEncoding } from '../text/encoding.js';
import { pathOf } from './read-file.js';
import { appendToFile, createFile, replaceFile } from './write-file.js';

/** Options of {@link save}. */
export interface SaveOptions extends FormatWriteOptions, WriteOptions {
  /** Default: told from the extension, and `gsf` for an unknown one. */
  format?: FormatName;
  /** `write`, the default, refuses a file that exists, and `append` one that does not. */
  mode?: 'write' | 'append' | 'overwrite';
}

/**
 * Writes a graph to a file in any format. A failure leaves the file as it was.
 * @throws {@link DotError} for what the format cannot encode, and Node's own error (`EEXIST`, `ENOENT`) for the file.
 */
export function save(graph: Agraph, path: string | URL, options: SaveOptions = {}): void {
  const target = pathOf(path);
  const { mode = 'write' } = options;
  if (!['write', 'append', 'overwrite'].includes(mode)) throw new RangeError('mode must be write, append or overwrite');
  const format = formatFor(assertLive(graph, AGRAPH), target, options);
  const named = { file: target, ...options };
  if (mode !== 'append') {
    return (mode === 'write' ? createFile : replaceFile)(target, (write) =>
      writeAs(format, graph, write, named, false),
    );
  }
  const { isEmpty, encoding, endsLine } = inspect(target);
  appendToFile(target, (write) => {
    const isWide = !isBinary(format) && encoding !== 'utf-8';
    const emit = (data: string | Uint8Array): void =>
      write(isWide ? encode(typeof data === 'string' ? data : decodeLatin1(data), encoding) : data);
    if (!isBinary(format) && !isEmpty && !endsLine) emit('\n');
    writeAs(format, graph, emit, named, !isEmpty);
  });
}

function formatFor(graph: Agraph, path: string, options: SaveOptions): FormatName {
  const format = options.format ?? formatOfPath(path) ?? 'gsf';
  if (format !== 'binary') return format;
  return (
    (options.mode === 'append' ? layoutOf(readFileSync(path), { file: path, ...options }) : null) ??
    binaryFormatFor(graph, options)
  );
}

/** What it takes to go on with a text file. */
function inspect(path: string): { isEmpty: boolean; encoding: Encoding; endsLine: boolean } {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const [head, tail] = [new Uint8Array(Math.min(4, size)), new Uint8Array(1)];
    readSync(descriptor, head, 0, head.length, 0);
    readSync(descriptor, tail, 0, 1, Math.max(0, size - 1));
    return { isEmpty: size === 0, encoding: sniffEncoding(head).encoding, endsLine: tail[0] === 10 };
  } finally {
    closeSync(descriptor);
  }
}
