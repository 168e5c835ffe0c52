import { readFileSync, statSync } from 'node:fs';
import { detectFormat } from '../adapters/detect.js';
import type { FormatName } from '../adapters/names.js';
import { DotError } from '../text/dot-error.js';
import { sniffEncoding } from '../text/encoding.js';
import { isStream } from './files/streams.js';

const BYTES_SNIFFED = 1024 * 1024;
const DOT_COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;
const DOT_HEADER = /^\s*(?:strict\s+)?(?:di)?graph\b/i;

/** The format of a file's content: `binary` if it fits both of those, and null if there is no graph to tell by. */
export function formatOfExisting(path: string): FormatName | 'binary' | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isStream(path)) return null;
  const bytes = readFileSync(path);
  if (bytes.length === 0) return null;
  try {
    const format = detectFormat(bytes);
    return format === 'dot' ? formatOfWords(bytes) : format;
  } catch (error) {
    if (error instanceof DotError) return 'binary';
    throw error;
  }
}

/** A reader takes for DOT whatever is nothing else, but it may be a listing, or no graph at all. */
function formatOfWords(bytes: Uint8Array): FormatName | null {
  const text = new TextDecoder(sniffEncoding(bytes).encoding).decode(bytes.subarray(0, BYTES_SNIFFED));
  if (/^(?:un)?directed \d+ \d+/.test(text)) return 'gl-concise';
  if (/^type: (?:un)?directed/.test(text)) return 'gl-verbose';
  return DOT_HEADER.test(text.replace(DOT_COMMENT, ' ')) ? 'dot' : null;
}
