import { closeSync, fstatSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { concatBytes } from '../../text/encoding.js';
import { checkInputSize, type Limits } from '../../text/limits.js';
import { readSome } from './descriptors.js';

const CHUNK_SIZE = 1024 * 1024;

/** Where CPP-GL saves and loads a graph when it is given no path. */
export const DEFAULT_PATH = 'graph.gsf';

export type ReadBytesOptions = Limits & { file?: string };

export function pathOf(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path);
}

/** Reads a whole file or descriptor, and refuses one over the size limit without reading it all. */
export function readBytes(source: string | number, options: ReadBytesOptions): Uint8Array {
  if (typeof source === 'number') return readToEnd(source, options);
  const descriptor = openSync(source, 'r');
  try {
    return readToEnd(descriptor, options);
  } finally {
    closeSync(descriptor);
  }
}

function readToEnd(descriptor: number, options: ReadBytesOptions): Uint8Array {
  const stats = fstatSync(descriptor);
  const expectedSize = stats.isFile() ? stats.size : 0;
  checkInputSize(expectedSize, options);

  const fullBuffers: Uint8Array[] = [];
  // One byte to spare lets the read that finds the end of a regular file use the same buffer.
  let buffer = Buffer.allocUnsafe(expectedSize > 0 ? expectedSize + 1 : CHUNK_SIZE);
  let filled = 0;
  let total = 0;
  while (true) {
    const count = readSome(descriptor, buffer.subarray(filled));
    if (count === 0) return concatBytes([...fullBuffers, buffer.subarray(0, filled)]);
    filled += count;
    total += count;
    checkInputSize(total, options);
    if (filled === buffer.length) {
      fullBuffers.push(buffer);
      buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      filled = 0;
    }
  }
}
