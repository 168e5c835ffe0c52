import { refusal } from '../text/dot-error.js';
import { sniffEncoding } from '../text/encoding.js';
import { formatOfPath, isEdgeList } from './names.js';
import type { WarningOptions } from './options.js';
import { FORMAT_NAMES, type FormatName, FORMATS, isReadable, type ReadableFormat } from './table.js';
import { layoutOf, likelierLayout } from './vf/vf-layout.js';

/** Enough for the comments at the head of a file. */
const BYTES_SNIFFED = 1 << 20;

/**
 * Tells a file's format from the extension of `options.file`, or else from its content. Under `.json`, `.graphml`,
 * `.csv`, `.tsv` and `.mmd` the content comes first. What looks like nothing else is DOT.
 * @throws {@link DotError} for a file that is valid in both binary formats, and for Mermaid in a `.mmd` file.
 * @example
 * ```ts
 * detectFormat(new TextEncoder().encode('1 2 1 0 0\n0 1\n')); // 'gsf'
 * detectFormat(new Uint8Array(), { file: 'pattern.grf' }); // 'vf-text'
 * ```
 */
export function detectFormat(bytes: Uint8Array, options: WarningOptions = {}): ReadableFormat {
  const format = formatOfFile(bytes, options) ?? 'dot';
  if (isReadable(format)) return format;
  if (formatOfPath(options.file ?? '') === null) return 'dot';
  throw refusal('invalid-format', `agdot writes ${format}, but does not read it`, undefined, options.file);
}

/** The same, but it also knows the formats that are only written. Null if nothing tells. */
export function formatOfFile(bytes: Uint8Array, options: WarningOptions): FormatName | null {
  const named = formatOfPath(options.file ?? '');
  if (named === 'binary') return layoutOf(bytes, options) ?? likelierLayout(bytes);
  if (named !== null && FORMATS[named].trustsExtension) return named;
  if (isEdgeList(named)) return layoutOf(bytes, options) ?? otherThanEdgeList(bytes) ?? named;
  return layoutOf(bytes, options) ?? formatOfText(bytes) ?? named;
}

/** Releases that had no CSV saved GSF under such names, or any format that they were given. */
function otherThanEdgeList(bytes: Uint8Array): FormatName | undefined {
  const text = startOf(bytes);
  return FORMAT_NAMES.find(
    (name) => !isEdgeList(name) && (FORMATS[name].startsAs ?? FORMATS[name].looksLike)?.test(text),
  );
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder(sniffEncoding(bytes).encoding).decode(bytes.subarray(0, BYTES_SNIFFED));
}

function formatOfText(bytes: Uint8Array): FormatName | undefined {
  const text = startOf(bytes);
  return FORMAT_NAMES.find((name) => FORMATS[name].looksLike?.test(text));
}
