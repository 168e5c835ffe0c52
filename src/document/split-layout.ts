// How the statements that one is split into are laid out, so that its directives hold for each of them.
import { directivesOf, IGNORE, nextItemOnLine, SUPPRESSION } from '../source/directives.js';
import { gapBefore } from '../source/editing/draft.js';
import { semicolonLike } from '../source/editing/insertion.js';
import { commentText, indentBefore, isLineComment } from '../source/lines.js';
import type { Statement } from '../source/origins/index.js';
import type { Span } from '../text/diagnostic.js';
import type { Pass } from './pass.js';

/** The semicolon and the space between two pieces, and the directives to put before each. */
export function splitLayoutOf(pass: Pass, statement: Statement): Record<'semicolon' | 'space' | 'directives', string> {
  const { source, draft } = pass;
  const directives = directivesOf(source, statement);
  const coversMore = directives.length > 0 && nextItemOnLine(source.text, statement) !== null;
  if (indentBefore(source.text, statement.start) === null || coversMore) {
    // A suppression covers the whole line, and needs no copy.
    const ignores = directives.filter((directive) => IGNORE.test(source.slice(directive)));
    return { semicolon: ';', space: ' ', directives: copyComments(pass, ignores, statement) };
  }
  const semicolon = semicolonLike(source, draft.habits, statement);
  const space = draft.lineBreakAt(statement.start);
  return { semicolon, space, directives: copyComments(pass, directives, statement, space) };
}

/** The suppressions that cover a statement together with others on its line: its own, or those of one before it. */
export function sharedSuppressionsOf({ source }: Pass, statement: Statement): Span[] {
  const { block, index } = gapBefore(statement);
  const continuesLine = (at: number): boolean => at >= 0 && nextItemOnLine(source.text, block.statements[at]!) !== null;
  let first = index;
  while (continuesLine(first - 1)) first--;
  if (first === index && !continuesLine(index)) return [];
  const directives = block.statements.slice(first, index + 1).flatMap((each) => directivesOf(source, each));
  return directives.filter((directive) => SUPPRESSION.test(source.slice(directive)));
}

/** Comments in a form that a statement can follow: a line comment ends its line, and another gets `space` after it. */
export function copyComments({ source, draft }: Pass, comments: Span[], indentedLike: Span, space = ' '): string {
  const texts = comments.map((comment) => commentText(source, comment));
  return texts.map((text) => text + (isLineComment(text) ? draft.lineBreakAt(indentedLike.start) : space)).join('');
}
