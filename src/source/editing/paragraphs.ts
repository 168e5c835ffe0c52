import type { Span, TextEdit } from '../../text/diagnostic.js';
import { matchFrom } from '../../text/searching.js';
import { inOrder } from '../text-edits.js';

const BLANK_LINE = /[ \t\r]*\n/y;
const CLOSING_BRACE = /[ \t]*\}/y;

/** The edits, and one for the blank line of each paragraph that they remove whole. They must be in order. */
export function withBlankLinesOfParagraphs(text: string, edits: TextEdit[]): TextEdit[] {
  const removals = removedLines(text, edits);
  const starts = new Set(removals.map(({ start }) => start));
  const blankLines = removals.flatMap(({ start, end }) => {
    const above = { start: text.lastIndexOf('\n', start - 2) + 1, end: start };
    const below = matchFrom(BLANK_LINE, text, end)?.[0];
    const endsParagraph = below !== undefined || matchFrom(CLOSING_BRACE, text, end) !== null;
    if (endsParagraph && matchFrom(BLANK_LINE, text, above.start)) return [above];
    // The first paragraph of a block has its blank line below it.
    const isFirst = text.slice(above.start, above.end).trimEnd().endsWith('{');
    return isFirst && below && !starts.has(end + below.length) ? [{ start: end, end: end + below.length }] : [];
  });
  return inOrder([...edits, ...blankLines.map((span) => ({ ...span, text: '' }))]);
}

/** Each run of whole lines that the edits remove. */
function removedLines(text: string, edits: TextEdit[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of edits.filter((edit) => edit.text === '')) {
    if (text[start - 1] !== '\n' || text[end - 1] !== '\n' || start === end) continue;
    if (runs.at(-1)?.end === start) runs.at(-1)!.end = end;
    else runs.push({ start, end });
  }
  return runs;
}
