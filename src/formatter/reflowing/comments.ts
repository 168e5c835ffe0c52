import { type Comment, withoutTrailingSpace } from '../../source/gap.js';
import type { FormatContext, Margin } from '../context.js';

/** A comment's text on a line with this margin. Lines that all start with `*` are lined up; others stay as they are. */
export function commentText({ text }: Comment, context: FormatContext, margin: Margin): string {
  const [first = '', ...rest] = text.split('\n').map(withoutTrailingSpace);
  const isStarred = rest.every((line) => /^[ \t]*\*/.test(line));
  const lines = isStarred ? rest.map((line) => `${margin.text} ${line.slice(line.indexOf('*'))}`) : rest;
  return [first, ...lines].join(context.newline);
}
