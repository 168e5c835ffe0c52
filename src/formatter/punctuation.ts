// The blanks around `=` and inside brackets, and what separates the attributes of a list.
import { readGap } from '../source/gap.js';
import type { AstAttribute } from '../syntax/ast.js';
import type { FormatContext } from './context.js';

type Blanks = Readonly<Record<'before' | 'after', '' | ' '>>;

const TIGHT: Blanks = { before: '', after: '' };
const SPACED: Blanks = { before: ' ', after: ' ' };

export function blanksAroundEquals({ equals, source }: FormatContext, { name, value }: AstAttribute): Blanks {
  if (equals !== 'preserve') return equals === 'tight' ? TIGHT : SPACED;
  const at = readGap(source, name.end, value.start, false).end;
  const before = at > name.end ? ' ' : '';
  const gapAfter = source.slice(at + 1, value.start);
  // A line break shows no habit.
  if (gapAfter.includes('\n')) return { before, after: before };
  return { before, after: gapAfter === '' ? '' : ' ' };
}

/** @param isUsual Whether `commas: "always"` has one here. */
export function separatorAfter({ commas, source }: FormatContext, { end }: AstAttribute, isUsual: boolean): string {
  if (commas !== 'preserve') return commas === 'always' && isUsual ? ',' : '';
  const next = source[readGap(source, end, source.length, false).end];
  return next === ',' || next === ';' ? next : '';
}

/** What parts an attribute from the separator before it on a line. */
export function blankBefore({ commas, source }: FormatContext, { start }: AstAttribute): '' | ' ' {
  return commas === 'preserve' && ',;'.includes(source[start - 1]!) ? '' : ' ';
}

/**
 * What parts a bracket from the rest of its list. A line break counts as a blank, or a list that is too wide with its
 * blanks would be joined again without them.
 * @param offset Of the character next to the bracket.
 */
export function blankInsideBracket({ brackets, source }: FormatContext, offset: number): '' | ' ' {
  if (brackets !== 'preserve') return brackets === 'tight' ? '' : ' ';
  return /\s/.test(source[offset]!) ? ' ' : '';
}
