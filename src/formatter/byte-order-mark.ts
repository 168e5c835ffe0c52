// Graphviz skips a byte-order mark that stands alone, but takes one that touches `digraph` for part of a name.
import { isInName } from '../syntax/characters.js';
import type { DotSource } from '../syntax/source.js';
import { BYTE_ORDER_MARK } from '../text/encoding.js';
import { readGap } from '../source/gap.js';

/** Where the text after a UTF-8 mark starts, or -1 without one. Decoding takes the mark off; a string still has it. */
function offsetAfterMark({ text, hasMark, encoding }: DotSource): number {
  if (hasMark) return encoding.startsWith('utf-16') ? -1 : 0;
  return text.startsWith(BYTE_ORDER_MARK) ? 1 : -1;
}

export function markTouchesWord(source: DotSource): boolean {
  const start = offsetAfterMark(source);
  return start >= 0 && isInName(source.text.charCodeAt(start));
}

/** What formatted text starts with: a string's mark, and the blank or line break that separates a mark from the graph. */
export function preambleOf(source: DotSource, newline: string): string {
  const { text } = source;
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (offsetAfterMark(source) < 0 || markTouchesWord(source)) return mark;
  const { comments, breaks, end } = readGap(text, 0, text.length, false);
  if (comments.length > 0 || end === text.length) return mark;
  return mark + (breaks > 0 ? newline : ' ');
}
