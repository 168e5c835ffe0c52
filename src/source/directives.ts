// The comments that give orders to the formatter and the linter. Each belongs to the item that follows it.
import type { Span } from '../text/diagnostic.js';
import { type Gap, readGap } from './gap.js';
import type { SourceText } from './source-text.js';

export const IGNORE = /^(?:\/\/|#|\/\*)\s*agdot-ignore(?![\w-])/;
export const SUPPRESSION = /^(?:\/\/|#|\/\*)\s*agdot-disable-next-line(?![\w-])/;

export function isDirective(comment: string): boolean {
  return IGNORE.test(comment) || SUPPRESSION.test(comment);
}

export function hasDirective({ comments }: Gap, directive: RegExp): boolean {
  return comments.length > 0 && comments.some(({ text }) => directive.test(text));
}

/** The directives of a statement or an attribute: above it, before it on its line, or at the end of the line before. */
export function directivesOf(source: SourceText, { start }: Span): Span[] {
  return source.commentsBefore(start).filter((comment) => isDirective(source.slice(comment)));
}

/** Where the next item starts, if that is on the line where this one ends. A suppression covers that item too. */
export function nextItemOnLine(text: string, { end }: Span): number | null {
  const next = readGap(text, end, text.length, true).end;
  const isLast = next === text.length || text[next] === '}' || text[next] === ']';
  return isLast || text.slice(end, next).includes('\n') ? null : next;
}
