// Splits a text into rows, a window at a time, so that a large file's cells are never all in memory.
import type { Span } from '../../text/diagnostic.js';
import { noteGrowth } from '../../text/growth.js';
import { papaparse } from '../common/packages.js';

export interface Row extends Span {
  cells: string[];
  /** What is wrong with its quotes. Then the row is one line, split at every separator. */
  fault?: 'unclosed quote' | 'stray quote';
}

type Newline = '\n' | '\r';

const FIRST_WINDOW = 1 << 8;
const USUAL_WINDOW = 1 << 16;
/** Every character may be a separator, and so make a cell. */
const BYTES_PER_CHARACTER = 8;

/** The rows that have something in them, from the offset `from` on. A space stands for any number of spaces. */
export function* rowsOf(text: string, separator: string, from = 0): Generator<Row> {
  const newline = newlineOf(text);
  let start = from;
  let size = FIRST_WINDOW;
  while (start < text.length) {
    const { rows, next } = parseWindow(text, { start, end: start + size }, separator, newline);
    for (const row of rows) {
      if (separator === ' ') row.cells = row.cells.filter((cell) => cell !== '');
      if (row.cells.some(isFilled)) yield row;
    }
    if (rows.at(-1)?.fault) size = FIRST_WINDOW;
    else if (next === start || size < USUAL_WINDOW) size *= 2;
    start = next;
  }
}

export function isFilled(cell: string): boolean {
  return /\S/.test(cell);
}

/** A line feed also ends the lines of a file with CRLF, or with both. Excel for the Mac has written a lone CR. */
function newlineOf(text: string): Newline {
  const unquoted = text.slice(0, USUAL_WINDOW).replace(/"[^"]*(?:"|$)/g, '""');
  return /^[^\r\n]*\r+(?![\r\n]|$)/.test(unquoted) ? '\r' : '\n';
}

/** The rows that end inside the window, up to the first with a fault, and where the next one starts. */
function parseWindow(text: string, window: Span, separator: string, newline: Newline): { rows: Row[]; next: number } {
  const reachesEnd = window.end >= text.length;
  // After a line end, papaparse cannot take the first character for a byte-order mark.
  const input = newline + text.slice(window.start, window.end) + newline;
  const rows: Row[] = [];
  let next = window.start;
  noteGrowth(input.length * BYTES_PER_CHARACTER);
  papaparse().parse<string[]>(input, {
    delimiter: separator,
    newline,
    step({ data, errors, meta }, parser) {
      const end = window.start + meta.cursor - newline.length;
      const isStray = errors.some(({ code }) => code === 'InvalidQuotes');
      if (end <= next) return;
      if (end > window.end && !reachesEnd && !isStray) return parser.abort();
      if (errors.length === 0) {
        rows.push(rowOf(text, next, end, data));
        next = end;
        return;
      }
      const line = lineAt(text, next, separator, newline);
      rows.push({ ...line, fault: isStray ? 'stray quote' : 'unclosed quote' });
      next = text.indexOf(newline, line.end) + 1 || text.length;
      parser.abort();
    },
  });
  return { rows, next };
}

/** @param after The offset after the row's line end. */
function rowOf(text: string, start: number, after: number, cells: string[]): Row {
  let end = Math.min(after - 1, text.length);
  const lineEnd = end;
  while (end > start && text[end - 1] === '\r') end--;
  const keepsReturn = end < lineEnd && text[end - 1] !== '"';
  if (keepsReturn) cells.push(cells.pop()!.slice(0, end - lineEnd));
  return { start, end, cells };
}

function lineAt(text: string, start: number, separator: string, newline: Newline): Row {
  const after = text.indexOf(newline, start) + 1 || text.length + 1;
  return rowOf(text, start, after, text.slice(start, after - 1).split(separator));
}
