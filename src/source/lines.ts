// What stands around a statement: blanks, comments, its semicolon and the ends of its line.
import type { Span } from '../text/diagnostic.js';
import type { Reading } from './origins/reading.js';

/** The line end that a text uses: that of its first line. */
export function newlineOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

function isLineEnd(text: string, at: number): boolean {
  return text[at] === '\n' || text.startsWith('\r\n', at);
}

export function afterBlanks(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text[at])) at++;
  return at;
}

export function beforeBlanks(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text[at - 1])) at--;
  return at;
}

/** The blanks before an offset, if nothing else precedes it on its line. */
export function indentBefore(text: string, offset: number): string | null {
  const start = beforeBlanks(text, offset);
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : null;
}

/** The indentation of the line that an offset lies in. */
export function indentOfLine(text: string, offset: number): string {
  const start = text.lastIndexOf('\n', offset) + 1;
  return text.slice(start, afterBlanks(text, start));
}

/** Where the line ends, if only blanks and comments follow an offset there. */
export function lineEndAfter(reading: Reading, offset: number): number | null {
  const { text } = reading;
  let at = afterBlanks(text, offset);
  for (let comment = reading.commentAt(at); comment; comment = reading.commentAt(at)) {
    at = afterBlanks(text, comment.end);
  }
  if (text[at] === '\n' && text[at - 1] === '\r') return at - 1;
  return isLineEnd(text, at) ? at : null;
}

/** Where the first token at or after an offset starts. */
export function nextToken(reading: Reading, offset: number): number {
  let at = offset;
  for (;;) {
    while (/[ \t\r\n]/.test(reading.text.charAt(at))) at++;
    const comment = reading.commentAt(at);
    if (!comment) return at;
    at = comment.end;
  }
}

/** The end of a statement or an attribute, with the `;` or `,` that may follow it. */
export function endWithSeparator(reading: Reading, { end }: Span): number {
  const next = nextToken(reading, end);
  return /[;,]/.test(reading.text.charAt(next)) ? next + 1 : end;
}

export function hasSeparator(reading: Reading, span: Span): boolean {
  return endWithSeparator(reading, span) > span.end;
}

/** The whole lines of a span, if it shares them with nothing but a trailing comment. */
export function ownLinesOf(reading: Reading, { start, end }: Span): Span | null {
  const indent = indentBefore(reading.text, start);
  const lineEnd = lineEndAfter(reading, end);
  if (indent === null || lineEnd === null) return null;
  return { start: start - indent.length, end: reading.text.indexOf('\n', lineEnd) + 1 };
}

/** A comment's text, without the carriage return that a line comment may end in. */
export function commentText(reading: Reading, comment: Span): string {
  return reading.slice(comment).replace(/\r$/, '');
}

/** Whether a comment runs to the end of its line, so that nothing can follow it there. */
export function isLineComment(comment: string): boolean {
  return !comment.startsWith('/*');
}
