// What stands around a statement: blanks, comments, its semicolon and the ends of its line.
import type { Span } from '../text/diagnostic.js';
import { endOfComment, readGap, startsComment } from './gap.js';
import type { SourceText } from './source-text.js';

/** The line end that a text uses: that of its first line. */
export function newlineOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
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
export function lineEndAfter({ text }: SourceText, offset: number): number | null {
  let at = afterBlanks(text, offset);
  while (startsComment(text, at)) at = afterBlanks(text, endOfComment(text, at));
  if (text[at] === '\n') return text[at - 1] === '\r' ? at - 1 : at;
  return text.startsWith('\r\n', at) ? at : null;
}

/** The comments from an offset to the end of its line. There are none if a token follows on that line. */
export function trailingComments(source: SourceText, offset: number): Span[] {
  return source.commentsIn({ start: offset, end: lineEndAfter(source, offset) ?? offset });
}

/** The end of a statement or an attribute, with the `;` or `,` that may follow it. */
export function endWithSeparator({ text }: SourceText, { end }: Span): number {
  const next = readGap(text, end, text.length, false).end;
  return text[next] === ';' || text[next] === ',' ? next + 1 : end;
}

export function hasSeparator(source: SourceText, span: Span): boolean {
  return endWithSeparator(source, span) > span.end;
}

/** The whole lines of a span, if it shares them with nothing but a trailing comment. */
export function ownLinesOf(source: SourceText, { start, end }: Span): Span | null {
  const indent = indentBefore(source.text, start);
  const lineEnd = lineEndAfter(source, end);
  if (indent === null || lineEnd === null) return null;
  return { start: start - indent.length, end: source.text.indexOf('\n', lineEnd) + 1 };
}

/** A comment's text, without the carriage return that a line comment may end in. */
export function commentText(source: SourceText, comment: Span): string {
  return source.slice(comment).replace(/\r$/, '');
}

/** Whether a comment runs to the end of its line, so that nothing can follow it there. */
export function isLineComment(comment: string): boolean {
  return !comment.startsWith('/*');
}
