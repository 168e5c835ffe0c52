// What may be typed at the cursor. This goes by tokens, since half-typed text seldom parses.
import type { IToken, Lexer } from 'chevrotain';
import { unquote } from '../syntax/quoting.js';
import * as T from '../syntax/lexer/tokens.js';
import { HtmlString, type Value } from '../text/value.js';

export type Target = 'graph' | 'node' | 'edge';

export type Expectation =
  | { kind: 'header' | 'node' | 'compass' }
  | { kind: 'statement'; isInSubgraph: boolean }
  | { kind: 'attribute'; target: Target; isInSubgraph: boolean }
  | { kind: 'value'; target: Target; attribute: string; depth: number; isInList: boolean }
  | { kind: 'port'; node: Value };

export interface Cursor {
  expects: Expectation;
  /** Where the word that is being typed starts; in a string, after the quote. */
  start: number;
  isInQuotes: boolean;
}

let lexer: Lexer | undefined;

/** Null inside a comment or an HTML string, and right after a string: its closing quote has just been typed. */
export function cursorAt(text: string, offset: number): Cursor | null {
  lexer ??= T.createLexer();
  const { tokens } = lexer.tokenize(text.slice(0, offset));
  const last = tokens.at(-1);
  if (!last || T.endOf(last) !== offset) return cursorAfter(tokens, offset, false);

  // The cursor touches the last token, which may be the word or the string that is being typed.
  const earlier = tokens.slice(0, -1);
  const isUnclosed = last.tokenType === T.Unclosed;
  if (isUnclosed && last.image.startsWith('"')) return cursorAfter(earlier, last.startOffset + 1, true);
  if (isUnclosed || last.tokenType === T.LineComment) return null;
  if (last.tokenType === T.QuotedString || last.tokenType === T.HtmlString) return null;
  if (T.isWord(last)) return cursorAfter(earlier, last.startOffset, false);
  return cursorAfter(tokens, offset, false);
}

function cursorAfter(tokens: IToken[], start: number, isInQuotes: boolean): Cursor {
  const code = tokens.filter(({ tokenType }) => tokenType !== T.LineComment && tokenType !== T.BlockComment);
  return { expects: expectationAfter(code), start, isInQuotes };
}

function expectationAfter(tokens: IToken[]): Expectation {
  const { depth, list } = nestingAfter(tokens);
  if (depth === 0) return { kind: 'header' };
  const isInSubgraph = depth > 1;
  const previous = tokens.at(-1)?.tokenType;
  const beforePrevious = valueOf(tokens.at(-2));
  if (previous === T.Equals) {
    return {
      kind: 'value',
      target: list ?? 'graph',
      attribute: String(beforePrevious),
      depth,
      isInList: list !== null,
    };
  }
  if (list) return { kind: 'attribute', target: list, isInSubgraph };
  if (previous === T.Colon) {
    const followsPort = tokens.at(-3)?.tokenType === T.Colon;
    return followsPort ? { kind: 'compass' } : { kind: 'port', node: beforePrevious };
  }
  return previous === T.EdgeOperator || previous === T.Comma ? { kind: 'node' } : { kind: 'statement', isInSubgraph };
}

/** How many braces are open, and whose attribute list is, if any. */
function nestingAfter(tokens: IToken[]): { depth: number; list: Target | null } {
  let depth = 0;
  let isInList = false;
  let target: Target = 'node';
  for (const [i, { tokenType }] of tokens.entries()) {
    if (tokenType === T.OpenBrace) depth++;
    if (tokenType === T.CloseBrace && depth > 0) depth--;
    if (tokenType === T.OpenBracket) {
      const followsList = tokens[i - 1]?.tokenType === T.CloseBracket;
      if (!followsList) target = targetBefore(tokens, i);
      isInList = true;
    } else if (tokenType === T.CloseBracket || tokenType === T.OpenBrace || tokenType === T.CloseBrace) {
      isInList = false;
    }
  }
  return { depth, list: isInList ? target : null };
}

/** What the attribute list that opens at `bracket` belongs to. */
function targetBefore(tokens: IToken[], bracket: number): Target {
  const word = tokens[bracket - 1]?.image.toLowerCase();
  if (word === 'graph' || word === 'node' || word === 'edge') return word;
  // A list after a subgraph does something only at the end of an edge.
  if (word === '}') return 'edge';
  // Go back over `a:port`, `a, b` and `"a" + "b"`, to what stands before the nodes.
  let at = bracket - 2;
  while ([':', ',', '+'].includes(tokens[at]?.image ?? '')) at -= 2;
  return tokens[at]?.tokenType === T.EdgeOperator ? 'edge' : 'node';
}

function valueOf(token: IToken | undefined): Value {
  if (token?.tokenType === T.QuotedString) return unquote(token.image);
  if (token?.tokenType === T.HtmlString) return new HtmlString(token.image.slice(1, -1));
  return token?.image ?? '';
}
