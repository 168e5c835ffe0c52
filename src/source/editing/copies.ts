import { parse } from '../../syntax/parse.js';
import { isDirective } from '../directives.js';
import { applyEdits } from '../text-edits.js';

const OPENING = 'graph{x ';

/** A node reference or attribute lists without their comments, for a second copy of them. Directives stay. */
export function withoutComments(part: string): string {
  const text = `${OPENING}${part}\n}`;
  const { comments } = parse(text, { maxInputBytes: Infinity }).ast;
  const removals = comments
    .filter((comment) => !isDirective(comment.text))
    .map(({ start, end }) => {
      const isSetApart = /[\s[]/.test(text.charAt(start - 1));
      return { start, end, text: isSetApart ? '' : ' ' };
    });
  return applyEdits(text, removals).slice(OPENING.length, -'\n}'.length);
}
