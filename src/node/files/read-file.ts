import { closeSync, fstatSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { concatBytes } from '../../text/encoding.js';
import { checkInputSize, type Limits } from '../../text/limits.js';
import { readSome } from './descriptors.js';

const CHUNK_SIZE = 1 << 20;

/** Where CPP-GL saves and loads a graph when it is given no path. */
export const DEFAULT_PATH = 'graph.gsf';

export function pathOf(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path);
}

/** Reads a whole file or descriptor, and refuses one over the size limit without reading it all. */
export function readBytes(source: string | number, options: Limits & { file?: string }): Uint8Array {
  const descriptor = typeof source === 'number' ? source : openSync(source, 'r');
  try {
    const stats = fstatSync(descriptor);
    const expected = stats.isFile() ? stats.size : 0;
    checkInputSize(expected, options);
    const pieces: Uint8Array[] = [];
    // One byte to spare lets the read that finds the end of a regular file use the same buffer.
    let buffer = Buffer.allocUnsafe(expected > 0 ? expected + 1 : CHUNK_SIZE);
    let filled = 0;
    for (let total = 0, count; (count = readSome(descriptor, buffer.subarray(filled))) > 0;) {
      checkInputSize((total += count), options);
      if ((filled += count) < buffer.length) continue;
      pieces.push(buffer);
      buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      filled = 0;
    }
    return concatBytes([...pieces, buffer.subarray(0, filled)]);
  } finally {
    if (typeof source !== 'number') closeSync(descriptor);
  }
}
