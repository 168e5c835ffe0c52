import { readBytes } from '../../node/files/read-file.js';
import { noteGrowth } from '../../text/growth.js';
import type { Limits } from '../../text/limits.js';
import { invocation } from '../invocation.js';
import { UsageError } from '../status.js';

/** As the name of an input file, this means standard input. */
export const STDIN_PATH = '-';

/** With no arguments a command reads standard input, unless that would only wait at a terminal. */
export function orStdin(paths: string[]): string[] {
  if (paths.length > 0) return paths;
  if (invocation.host.stdin.isTerminal()) throw new UsageError('name a file, or pipe one in');
  return [STDIN_PATH];
}

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === STDIN_PATH ? '<stdin>' : path;
}

export function readInput(path: string, limits: Limits): Uint8Array {
  const options = { maxInputBytes: limits.maxInputBytes, file: nameOf(path) };
  const bytes = path === STDIN_PATH ? invocation.host.stdin.readAll(options) : readBytes(path, options);
  // The bytes lie outside the heap, but their text will not.
  noteGrowth(bytes.length);
  return bytes;
}
