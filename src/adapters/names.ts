// What the name of a file says of its format.
import { hasExtension } from './dot-extensions.js';
import { FORMAT_NAMES, type FormatName, FORMATS, isReadable } from './table.js';

export type { FormatName, ReadableFormat } from './table.js';

/** The MIVIA database names the two graphs of a pair `.A00` and `.B00`, up to 99. */
const MIVIA_EXTENSION = /\.[AB]\d\d$/i;

/** What a file's extension says. The two binary formats share theirs. */
export function formatOfPath(path: string): FormatName | 'binary' | null {
  if (MIVIA_EXTENSION.test(path)) return 'binary';
  const format = FORMAT_NAMES.find((name) => hasExtension(path, FORMATS[name].extensions));
  if (format === undefined) return null;
  return isBinary(format) ? 'binary' : format;
}

/** Whether the search of a folder takes a file of that name for a graph to read. */
export function isGraphPath(path: string): boolean {
  const format = formatOfPath(path);
  if (format === null || format === 'binary') return format === 'binary';
  return isReadable(format) && !FORMATS[format].sharesExtension;
}

/** In the MIVIA databases `.A00` is all that tells one graph from the next, so it stays in the name. */
export function withExtensionOf(format: FormatName, path: string): string {
  const losesExtension = formatOfPath(path) !== null && !MIVIA_EXTENSION.test(path);
  const stem = losesExtension ? path.slice(0, path.lastIndexOf('.')) : path;
  const hasFittingExtension = isBinary(format) && formatOfPath(stem) === 'binary';
  return hasFittingExtension ? stem : stem + (FORMATS[format].extensions[0] ?? '.txt');
}

export function isEdgeList(format: FormatName | 'binary' | null): format is 'csv' | 'tsv' {
  return format === 'csv' || format === 'tsv';
}

export function isBinary(format: FormatName): format is 'vf-binary' | 'vf-labelled' {
  return format === 'vf-binary' || format === 'vf-labelled';
}
