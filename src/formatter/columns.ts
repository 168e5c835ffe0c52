// Where text stands on its line, as an editor shows it.
import { BYTE_ORDER_MARK } from '../text/encoding.js';
import { withoutTrailingSpace } from '../source/gap.js';

/** Nobody lines text up further right than this, and looking further back would make one long line slow. */
const LONGEST_LEAD = 1000;
const USUAL_TAB_SIZE = 8;
const NOT_ASCII = /[\x80-\uffff]/;

/** One way in which an editor may count columns. */
export interface Ruler {
  tabSize: number;
  widthOf: (text: string) => number;
}

let stringWidth: ((text: string) => number) | undefined;

/** The display width of text without line breaks. */
export function widthOf(text: string): number {
  if (!NOT_ASCII.test(text)) return text.length;
  // Loading it takes milliseconds, and only `require` lets a bundle put that off in code that cannot wait.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  stringWidth ??= (require('string-width') as { default: typeof widthOf }).default;
  return stringWidth(text);
}

export const USUAL_RULER: Ruler = { tabSize: USUAL_TAB_SIZE, widthOf };

/** Those that an author may have lined text up by, the likeliest first. */
export const RULERS: readonly Ruler[] = [USUAL_RULER, { tabSize: 4, widthOf }, { tabSize: 2, widthOf }];

/** Programs often pad by this one, which takes every character for one column. */
export const CHARACTER_RULER: Ruler = { tabSize: USUAL_TAB_SIZE, widthOf: (text) => [...text].length };

/** The text before `offset` on its line, or null if that is very long. */
export function leadOf(text: string, offset: number): string | null {
  const before = text.slice(Math.max(0, offset - LONGEST_LEAD), offset);
  const lineBreak = before.lastIndexOf('\n');
  if (lineBreak >= 0) return before.slice(lineBreak + 1);
  if (offset > LONGEST_LEAD) return null;
  return before.startsWith(BYTE_ORDER_MARK) ? before.slice(1) : before;
}

export function columnAfter(lead: string, ruler: Ruler = USUAL_RULER): number {
  const [first = '', ...afterTabs] = lead.split('\t');
  let column = ruler.widthOf(first);
  for (const text of afterTabs) {
    const tabStop = column - (column % ruler.tabSize) + ruler.tabSize;
    column = tabStop + ruler.widthOf(text);
  }
  return column;
}

export function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/**
 * Moves the later lines of a comment as far as its first has moved, which had `oldLead` before it and now has `newLead`.
 * They keep their shape, so they stop together at the left edge.
 */
export function moveLines(lines: string[], oldLead: string, newLead: string, tabs: boolean): string[] {
  if (oldLead === newLead) return lines;
  const columns = lines.map((line) => (withoutTrailingSpace(line) ? columnAfter(indentationOf(line)) : Infinity));
  const leftmost = columns.reduce((a, b) => Math.min(a, b), Infinity);
  const shift = Math.max(columnAfter(newLead) - columnAfter(oldLead), -leftmost);
  const margin = indentationOf(newLead);
  const marginColumns = columnAfter(margin);
  return lines.map((line, i) => {
    const column = columns[i]! + shift;
    if (column === Infinity) return line;
    const keepsOwnTabs = tabs && margin === newLead && oldLead === indentationOf(oldLead) && line.startsWith(oldLead);
    if (keepsOwnTabs) return margin + line.slice(oldLead.length);
    const indentation = column < marginColumns ? ' '.repeat(column) : margin + ' '.repeat(column - marginColumns);
    return indentation + line.slice(indentationOf(line).length);
  });
}
