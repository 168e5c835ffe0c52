import { sniffEncoding } from '../text/encoding.js';
import { formatOfPath, type ReadableFormat } from './names.js';
import type { WarningOptions } from './options.js';
import { layoutOf, likelierLayout } from './vf/vf-layout.js';

/** Enough for the comments before a `.grf` file's first number. */
const BYTES_SNIFFED = 1 << 16;

/** It may be spread over lines. A count of no vertices is left out, since a `.grf` file's second number is always 0. */
const GSF_HEADER = /^\s*[01]\s+[1-9]\d*\s+\d+\s+[01]\s+[01](?!\S)/;
const NEITHER_BLANK_NOR_COMMENT = /^\s*[^\s#]/;
const ONE_NUMBER = /^\s*\d+\s*$/;
const SEVERAL_NUMBERS = /^\s*\d+\s+\d/;

/**
 * Tells a file's format from the extension of `options.file`, or else from its content.
 * What looks like nothing else is DOT.
 * @throws {@link DotError} for a file that is valid in both binary formats.
 * @example
 * ```ts
 * detectFormat(new TextEncoder().encode('1 2 1 0 0\n0 1\n')); // 'gsf'
 * detectFormat(new Uint8Array(), { file: 'pattern.grf' }); // 'vf-text'
 * ```
 */
export function detectFormat(bytes: Uint8Array, options: WarningOptions = {}): ReadableFormat {
  const named = formatOfPath(options.file ?? '');
  if (named !== null && named !== 'binary') return named;
  const layout = layoutOf(bytes, options);
  if (layout !== null) return layout;
  return named === 'binary' ? likelierLayout(bytes) : textFormatOf(bytes);
}

function textFormatOf(bytes: Uint8Array): ReadableFormat {
  const decoder = new TextDecoder(sniffEncoding(bytes).encoding);
  const text = decoder.decode(bytes.subarray(0, BYTES_SNIFFED));
  if (GSF_HEADER.test(text)) return 'gsf';
  const firstLine = text.split(/[\r\n]/).find((line) => NEITHER_BLANK_NOR_COMMENT.test(line)) ?? '';
  if (ONE_NUMBER.test(firstLine)) return 'vf-text';
  return SEVERAL_NUMBERS.test(firstLine) ? 'gsf' : 'dot';
}
