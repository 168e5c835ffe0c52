// Where text stands on its line, as an editor shows it.
import { isAscii } from '../text/display.js';
import { BYTE_ORDER_MARK } from '../text/encoding.js';
import { withoutTrailingSpace } from '../source/gap.js';

/** Nobody lines text up further right than this, and looking further back would make one long line slow. */
const LONGEST_PREFIX = 1000;
const DEFAULT_TAB_SIZE = 8;

/** One way in which an editor may count columns. */
export interface Metrics {
  tabSize: number;
  widthOf: (text: string) => number;
}

let stringWidth: ((text: string) => number) | undefined;

/**
 * The width of one line by grapheme clusters, which `preserve` aligns by. `reflow` and code frames use `displayWidth`,
 * which counts code points. The two differ on some emoji and scripts, so swapping either would reformat users' files.
 */
export function graphemeWidth(text: string): number {
  if (isAscii(text)) return text.length;
  // Loading it takes milliseconds, and only `require` lets a bundle put that off in code that cannot wait.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  stringWidth ??= (require('string-width') as { default: typeof graphemeWidth }).default;
  return stringWidth(text);
}

export const DEFAULT_METRICS: Metrics = { tabSize: DEFAULT_TAB_SIZE, widthOf: graphemeWidth };

/** The metrics that an author may have lined text up by, the likeliest first. */
export const EDITOR_METRICS: readonly Metrics[] = [
  DEFAULT_METRICS,
  { tabSize: 4, widthOf: graphemeWidth },
  { tabSize: 2, widthOf: graphemeWidth },
];

/** Programs often pad by these, which take every character for one column. */
export const CHARACTER_METRICS: Metrics = { tabSize: DEFAULT_TAB_SIZE, widthOf: (text) => [...text].length };

/** The text before `offset` on its line, or null if that is very long. */
export function linePrefixOf(text: string, offset: number): string | null {
  const before = text.slice(Math.max(0, offset - LONGEST_PREFIX), offset);
  const lineBreak = before.lastIndexOf('\n');
  if (lineBreak >= 0) return before.slice(lineBreak + 1);
  if (offset > LONGEST_PREFIX) return null;
  return before.startsWith(BYTE_ORDER_MARK) ? before.slice(1) : before;
}

export function columnAfter(prefix: string, metrics: Metrics = DEFAULT_METRICS): number {
  const [first = '', ...afterTabs] = prefix.split('\t');
  let column = metrics.widthOf(first);
  for (const text of afterTabs) {
    const tabStop = column - (column % metrics.tabSize) + metrics.tabSize;
    column = tabStop + metrics.widthOf(text);
  }
  return column;
}

export function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/**
 * Moves the later lines of a comment as far as its first has moved, which had `oldPrefix` before it and now has `newPrefix`.
 * They keep their shape, so they stop together at the left edge.
 */
export function moveLines(lines: string[], oldPrefix: string, newPrefix: string, tabs: boolean): string[] {
  if (oldPrefix === newPrefix) return lines;
  const columns = lines.map((line) => (withoutTrailingSpace(line) ? columnAfter(indentationOf(line)) : Infinity));
  const leftmost = columns.reduce((a, b) => Math.min(a, b), Infinity);
  const shift = Math.max(columnAfter(newPrefix) - columnAfter(oldPrefix), -leftmost);
  const margin = indentationOf(newPrefix);
  const marginColumns = columnAfter(margin);
  return lines.map((line, i) => {
    const column = columns[i]! + shift;
    if (column === Infinity) return line;
    const keepsOwnTabs =
      tabs && margin === newPrefix && oldPrefix === indentationOf(oldPrefix) && line.startsWith(oldPrefix);
    if (keepsOwnTabs) return margin + line.slice(oldPrefix.length);
    const indentation = column < marginColumns ? ' '.repeat(column) : margin + ' '.repeat(column - marginColumns);
    return indentation + line.slice(indentationOf(line).length);
  });
}
