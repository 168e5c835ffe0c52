// The comments that give orders to the formatter and the linter.
import type { Gap } from './gap.js';

export const IGNORE = /^(?:\/\/|#|\/\*)\s*agdot-ignore(?![\w-])/;
export const SUPPRESSION = /^(?:\/\/|#|\/\*)\s*agdot-disable-next-line(?![\w-])/;

export function hasDirective({ comments }: Gap, directive: RegExp): boolean {
  return comments.length > 0 && comments.some(({ text }) => directive.test(text));
}
