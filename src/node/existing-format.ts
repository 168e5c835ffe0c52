import { readFileSync, statSync } from 'node:fs';
import { detectFormat } from '../adapters/detect.js';
import type { FormatName } from '../adapters/names.js';
import { DotError } from '../text/dot-error.js';
import { sniffEncoding } from '../text/encoding.js';
import { isStream } from './files/streams.js';

const BYTES_SNIFFED = 1 << 20;
const DOT_COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;

/** The format of a file's content: `binary` if it fits both of those, and null if there is no graph to tell by. */
export function formatOfExisting(path: string): FormatName | 'binary' | null {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile() || isStream(path)) return null;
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
  return /^\s*(?:strict\s+)?(?:di)?graph\b/i.test(text.replace(DOT_COMMENT, ' ')) ? 'dot' : null;
}
