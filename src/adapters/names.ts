/** The formats that agdot reads. */
export type ReadableFormat = 'dot' | 'gsf' | 'vf-binary' | 'vf-labelled' | 'vf-text';

/** The formats that agdot writes. */
export type FormatName = ReadableFormat | 'gl-concise' | 'gl-verbose';

export const READABLE_FORMATS: readonly ReadableFormat[] = ['dot', 'gsf', 'vf-binary', 'vf-labelled', 'vf-text'];
export const FORMAT_NAMES: readonly FormatName[] = [...READABLE_FORMATS, 'gl-concise', 'gl-verbose'];

/** The MIVIA database names the two graphs of a pair `.A00` and `.B00`, up to 99. */
export const BINARY_EXTENSION = /\.(?:[AB]\d\d|bin)$/i;

/** What a file's extension says. The two binary formats share theirs. */
export function formatOfPath(path: string): 'dot' | 'gsf' | 'vf-text' | 'binary' | null {
  if (/\.(?:dot|gv)$/i.test(path)) return 'dot';
  if (/\.gsf$/i.test(path)) return 'gsf';
  if (/\.grf$/i.test(path)) return 'vf-text';
  return BINARY_EXTENSION.test(path) ? 'binary' : null;
}

export function isBinary(format: FormatName): format is 'vf-binary' | 'vf-labelled' {
  return format === 'vf-binary' || format === 'vf-labelled';
}
