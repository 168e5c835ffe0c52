// Prettier and editors hide a file's byte-order mark, and put it back on saving. Graphviz needs the blank after it.
import { format, type FormatOptions } from '../formatter/format.js';
import { BYTE_ORDER_MARK } from '../text/encoding.js';

const STARTS_WITH_BLANK = /^[ \t\r\n]/;

/** Formats `text` as it would be with the mark that the file at `path` has, if any. */
export function formatAsStored(text: string, path: string | undefined, options: FormatOptions): string {
  const mayMatter = STARTS_WITH_BLANK.test(text);
  return formatWithMark(text, mayMatter && path !== undefined && hasMark(path), options);
}

export function formatWithMark(text: string, isMarked: boolean, options: FormatOptions): string {
  const mark = isMarked && STARTS_WITH_BLANK.test(text) ? BYTE_ORDER_MARK : '';
  return format(mark + text, options).slice(mark.length);
}

export function hasMark(path: string): boolean {
  try {
    // Not imported, since the Prettier plugin also runs in a browser.
    const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
    return statSync(path).isFile() && readFileSync(path, 'utf8').startsWith(BYTE_ORDER_MARK);
  } catch {
    return false;
  }
}
