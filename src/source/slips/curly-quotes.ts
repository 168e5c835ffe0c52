import type { AstId } from '../../syntax/ast.js';
import type { Problem } from '../../text/diagnostic.js';
import { matchAt } from './ids.js';
import { curlyQuotesProblem } from './problems.js';

const CURLY_STRING = /[“”„‟][^“”‟"\n]{0,2000}[“”‟]|‘(?:[^‘’"\n]|’(?=\w)){0,2000}’/y;
/** The first and the last of the curly quotes, which are neighbours in Unicode. */
const FIRST_QUOTE = '‘'.charCodeAt(0);
const LAST_QUOTE = '‟'.charCodeAt(0);

export function isCurlyQuote(code: number): boolean {
  return code >= FIRST_QUOTE && code <= LAST_QUOTE;
}

export function curlyStringAt(source: string, { start }: AstId): Problem | null {
  const length = isCurlyQuote(source.charCodeAt(start)) ? matchAt(CURLY_STRING, source, start).length : 0;
  if (length === 0) return null;
  const message = 'Graphviz takes curly quotes for letters, so this is not a string';
  return { ...curlyQuotesProblem(source, { start, end: start + length }), message };
}
