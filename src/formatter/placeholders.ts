// `{{body}}` is valid DOT, a subgraph in a subgraph, but in practice a template's placeholder, which a blank would undo.
import { afterBlanks } from '../source/lines.js';
import type { AstStatement } from '../syntax/ast.js';
import { isInName } from '../syntax/characters.js';
import { endOfHtml, endOfQuoted } from '../syntax/quoting.js';
import { endOfBlockComment } from '../syntax/lexer/tokens.js';
import { lineEnd } from '../text/line-index.js';
import type { FormatContext } from './context.js';

/** A brace, or the start of a string or a comment, in which braces do not count. */
const BRACE_OR_OPENER = /[{}"<#]|\/[/*]/g;
const STATEMENT_START = /[\w"<{.\x80-\ufefe\uff00-\uffff-]/;

/** The offset after the placeholder that opens at `start`, or -1 if none does. */
export function endOfPlaceholder(source: string, start: number): number {
  if (!source.startsWith('{{', start)) return -1;
  const innerEnd = endOfBraces(source, start + 1);
  return source[innerEnd] === '}' ? innerEnd + 1 : -1;
}

/** Whether the placeholder that comes next after `offset` is part of the name before it, as in `cluster_{{id}}`. */
export function placeholderEndsWord(source: string, offset: number): boolean {
  return source[offset] === '{' && isInName(source.charCodeAt(offset - 1));
}

/**
 * The blanks after a statement, if nothing else separates it from the next and a placeholder stands on
 * either side; else null. Once it is filled in, `node_{{id}}` is one name and `a {{attributes}}` one statement.
 */
export function joiningBlanksAfter(context: FormatContext, statement: AstStatement): string | null {
  const { source, mayHavePlaceholders } = context;
  if (!mayHavePlaceholders) return null;
  const next = afterBlanks(source, statement.end);
  const isJoined = endsInPlaceholder(context, statement)
    ? STATEMENT_START.test(source.charAt(next))
    : endOfPlaceholder(source, next) >= 0;
  return isJoined ? source.slice(statement.end, next) : null;
}

export function endsInPlaceholder({ source, mayHavePlaceholders }: FormatContext, statement: AstStatement): boolean {
  if (!mayHavePlaceholders) return false;
  const subgraph = statement.type === 'SubgraphStatement' ? statement.subgraph : null;
  const last = statement.type === 'EdgeStatement' ? statement.ends.at(-1) : subgraph;
  return last?.type === 'Subgraph' && endOfPlaceholder(source, last.body.start) === statement.end;
}

/** The offset after the brace that closes the one at `start`, or -1. */
function endOfBraces(source: string, start: number): number {
  let depth = 1;
  let at = start + 1;
  while (depth > 0 && at >= 0) {
    BRACE_OR_OPENER.lastIndex = at;
    const match = BRACE_OR_OPENER.exec(source);
    if (!match) return -1;
    if (match[0] === '{') depth++;
    if (match[0] === '}') depth--;
    at = endOfToken(source, match.index, match[0]);
  }
  return at;
}

function endOfToken(source: string, start: number, opener: string): number {
  if (opener === '"') return endOfQuoted(source, start);
  if (opener === '<') return endOfHtml(source, start);
  if (opener === '/*') return endOfBlockComment(source, start);
  if (opener === '//' || opener === '#') return lineEnd(source, start);
  return start + 1;
}
