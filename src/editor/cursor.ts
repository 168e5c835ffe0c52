// What may be typed at the cursor. This goes by tokens, since half-typed text seldom parses.
import type { IToken, Lexer } from 'chevrotain';
import { unquote } from '../syntax/quoting.js';
import * as T from '../syntax/lexer/tokens.js';
import { html, type Value } from '../text/value.js';

export type Target = 'graph' | 'node' | 'edge';

export type Expectation =
  | { kind: 'header' | 'node' | 'compass' }
  | { kind: 'statement'; isInSubgraph: boolean }
  | { kind: 'attribute'; target: Target; isInSubgraph: boolean }
  | { kind: 'value'; target: Target; attribute: string }
  | { kind: 'port'; node: Value };

export interface Cursor {
  expects: Expectation;
  /** Where the word that is being typed starts; in a string, after the quote. */
  start: number;
  isInQuotes: boolean;
}

let lexer: Lexer | undefined;

/** Null inside a comment or an HTML string. */
export function cursorAt(text: string, offset: number): Cursor | null {
  const all = (lexer ??= T.createLexer()).tokenize(text.slice(0, offset)).tokens;
  const last = all.at(-1);
  const touches = last !== undefined && T.endOf(last) === offset;
  const isInQuotes = touches && last.tokenType === T.Unclosed && last.image.startsWith('"');
  if (touches && !isInQuotes && (last.tokenType === T.Unclosed || last.tokenType === T.LineComment)) return null;
  const start = touches && (isInQuotes || T.isWord(last)) ? all.pop()!.startOffset + (isInQuotes ? 1 : 0) : offset;
  const tokens = all.filter(({ tokenType }) => tokenType !== T.LineComment && tokenType !== T.BlockComment);
  return { expects: expectationAfter(tokens), start, isInQuotes };
}

function expectationAfter(tokens: IToken[]): Expectation {
  let depth = 0;
  let list: Target | null = null;
  let lastList: Target = 'node';
  for (const [i, { tokenType }] of tokens.entries()) {
    if (tokenType === T.OpenBrace || tokenType === T.CloseBrace) {
      depth = Math.max(0, depth + (tokenType === T.OpenBrace ? 1 : -1));
      list = null;
    } else if (tokenType === T.OpenBracket) {
      list = lastList = tokens[i - 1]?.tokenType === T.CloseBracket ? lastList : targetBefore(tokens, i);
    } else if (tokenType === T.CloseBracket) {
      list = null;
    }
  }
  const [previous, before] = [tokens.at(-1)?.tokenType, tokens.at(-2)];
  const isInSubgraph = depth > 1;
  if (depth === 0) return { kind: 'header' };
  if (previous === T.Equals) return { kind: 'value', target: list ?? 'graph', attribute: String(valueOf(before!)) };
  if (list) return { kind: 'attribute', target: list, isInSubgraph };
  if (previous === T.Colon) {
    return tokens.at(-3)?.tokenType === T.Colon ? { kind: 'compass' } : { kind: 'port', node: valueOf(before!) };
  }
  return previous === T.EdgeOperator || previous === T.Comma ? { kind: 'node' } : { kind: 'statement', isInSubgraph };
}

/** What the attribute list that opens at `bracket` belongs to. */
function targetBefore(tokens: IToken[], bracket: number): Target {
  const word = tokens[bracket - 1]?.image.toLowerCase();
  if (word === 'graph' || word === 'node' || word === 'edge') return word;
  if (word === '}') return 'edge';
  let at = bracket - 2;
  while ([':', ',', '+'].includes(tokens[at]?.image ?? '')) at -= 2;
  return tokens[at]?.tokenType === T.EdgeOperator ? 'edge' : 'node';
}

function valueOf({ tokenType, image }: IToken): Value {
  return tokenType === T.QuotedString ? unquote(image) : tokenType === T.HtmlString ? html(image.slice(1, -1)) : image;
}
