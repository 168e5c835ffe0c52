import { sniffEncoding } from '../text/encoding.js';
import { formatOfPath, type ReadableFormat } from './names.js';
import type { WarningOptions } from './options.js';
import { layoutOf, likelierLayout } from './vf/vf-layout.js';

/** Enough for the comments before a `.grf` file's first number. */
const BYTES_SNIFFED = 1 << 16;

/**
 * Tells a file's format from the extension of `options.file`, or else from its content. What looks like nothing else is DOT.
 * @throws {@link DotError} for a file that is valid in both binary formats.
 */
export function detectFormat(bytes: Uint8Array, options: WarningOptions = {}): ReadableFormat {
  const named = formatOfPath(options.file ?? '');
  if (named !== null && named !== 'binary') return named;
  const layout = layoutOf(bytes, options);
  if (layout !== null || named === 'binary') return layout ?? likelierLayout(bytes);

  const text = new TextDecoder(sniffEncoding(bytes).encoding).decode(bytes.subarray(0, BYTES_SNIFFED));
  // GSF's header may be spread over lines. In a `.grf` file, the second number is always 0.
  if (/^\s*[01]\s+[1-9]\d*\s+\d+\s+[01]\s+[01](?!\S)/.test(text)) return 'gsf';
  const firstLine = text.split(/[\r\n]/).find((line) => /^\s*[^\s#]/.test(line)) ?? '';
  if (/^\s*\d+\s*$/.test(firstLine)) return 'vf-text';
  return /^\s*\d+\s+\d/.test(firstLine) ? 'gsf' : 'dot';
}
