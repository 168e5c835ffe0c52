import type { FormatWriteOptions } from '../../src/adapters/index.js';
import type { Agraph } from '../../src/index.js';
import { read } from '../support/graphs.js';

/** A binary file of these 16-bit words. */
export const words = (...values: number[]) => new Uint8Array(Uint16Array.from(values).buffer);

/** What a writer makes of a DOT text, and the messages of its warnings. */
export function written<T>(
  write: (graph: Agraph, options: FormatWriteOptions) => T,
  dot: string,
  options: FormatWriteOptions = {},
) {
  const warnings: string[] = [];
  const output = write(read(dot), { ...options, onWarning: ({ message }) => warnings.push(message) });
  return { output, warnings };
}
