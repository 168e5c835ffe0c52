import { isTerminal, STDIN } from '../../node/files/descriptors.js';
import { readBytes } from '../../node/files/read-file.js';
import type { Limits } from '../../text/limits.js';
import { UsageError } from '../status.js';

export const STDIN_PATH = '-';

/** With no arguments a command reads standard input, unless that would only wait at a terminal. */
export function orStdin(paths: string[]): string[] {
  if (paths.length === 0 && isTerminal(STDIN)) throw new UsageError('name a file, or pipe one in');
  return paths.length > 0 ? paths : [STDIN_PATH];
}

export function nameOf(path: string): string {
  return path === STDIN_PATH ? '<stdin>' : path;
}

export function readInput(path: string, limits: Limits): Uint8Array {
  return readBytes(path === STDIN_PATH ? STDIN : path, { ...limits, file: nameOf(path) });
}
