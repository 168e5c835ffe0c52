// Prettier and editors hide a file's byte-order mark, and put it back on saving. Graphviz needs the blank after it.
import { format, type FormatOptions } from '../formatter/format.js';
import { BYTE_ORDER_MARK } from '../text/encoding.js';

/** Formats `text` as it would be with the mark that the file at `path` has, if any. */
export function formatAsStored(text: string, path: string | undefined, options: FormatOptions): string {
  const startsWithBlank = /^[ \t\r\n]/.test(text);
  const mark = startsWithBlank && path !== undefined && hasMark(path) ? BYTE_ORDER_MARK : '';
  return format(mark + text, options).slice(mark.length);
}

function hasMark(path: string): boolean {
  try {
    // Not imported, since the Prettier plugin also runs in a browser.
    const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
    return statSync(path).isFile() && readFileSync(path, 'utf8').startsWith(BYTE_ORDER_MARK);
  } catch {
    return false;
  }
}
