// Documents are full of fragments, sketches and templates. None is a mistake, and none is meant for Graphviz as it is.
import type { IToken } from 'chevrotain';
import { hasPlaceholder } from '../source/slips/templates.js';
import { endOf, HtmlString, QuotedString, tokenize, isComment } from '../syntax/lexer/tokens.js';
import { parses } from '../syntax/parser/run-parser.js';
import type { ParseOptions } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { nearest } from '../text/nearest.js';
import { matchFrom } from '../text/searching.js';
import { contains, matchesOf } from './unknown-values.js';

/** `graph [...]` is a statement, and `graph : ...` a line of the grammar. */
const HEADER = /^\s*(?:strict\s+\w+|digraph|graph)\b(?!\s*[[:=|(-])[^{]*\{/i;
const FIRST_WORD_OF_HEADER = /^\s*(\w+)[ \t]*(?:\w+|"")?\s*\{/;
const ELLIPSIS = /\.\.\.|(?<![\w.])\.\.(?!\w)|\. \. \.|[…⋮⋯]/;
/** mdBook's, Python-Markdown's and JavaScript's ways to bring text in. */
const INCLUDE = /\{\{\s*(?:#|<)|--8<--|\{!|\$\{/;
/** The quotes of `"{{< ref "a" >}}"` are the host's, and end no string. */
const PLACEHOLDER_WITH_QUOTES = /\$\{[^{}\n"]*"[^{}\n]*\}|\{\{[ <%-][^{}\n"]*"[^{}\n]*\}\}/;
/** In `{{#include a.gv}}`, `{# a #}`, `{{< include a.gv >}}` and `<% a %>`, DOT sees a comment or a string. */
const IN_PLACEHOLDER = /(?<=\{)#|(?<=\{\{)<|<%/y;

/** @param references What the host replaces. */
export function isWholeGraph(dot: string, references: RegExp | undefined): boolean {
  const tokens = tokenize(dot);
  const code = withoutText(dot, tokens);
  if (!hasHeader(code) || ELLIPSIS.test(code) || INCLUDE.test(code)) return false;
  if (hasPlaceholder(code) || PLACEHOLDER_WITH_QUOTES.test(dot)) return false;
  const inText = tokens.filter((token) => token.tokenType === QuotedString || isLabel(token) || isComment(token));
  const isInText = ({ start }: Span): boolean => inText.some((token) => contains(token, start));
  return matchesOf(references, dot).every(isInText);
}

/** One that is misspelled counts, since that is a mistake. */
function hasHeader(code: string): boolean {
  if (HEADER.test(code)) return true;
  const [, word] = FIRST_WORD_OF_HEADER.exec(code) ?? [];
  const meant = word === undefined ? undefined : nearest(word, ['digraph', 'graph', 'subgraph']);
  return meant !== undefined && meant !== 'subgraph';
}

/** The text without its comments, and with its strings empty. */
function withoutText(dot: string, tokens: IToken[]): string {
  const pieces: string[] = [];
  let copiedTo = 0;
  for (const token of tokens) {
    const isString = token.tokenType === QuotedString || token.tokenType === HtmlString;
    if (matchFrom(IN_PLACEHOLDER, dot, token.startOffset) || !(isString || isComment(token))) continue;
    pieces.push(dot.slice(copiedTo, token.startOffset), isString ? '""' : ' ');
    copiedTo = endOf(token);
  }
  return pieces.join('') + dot.slice(copiedTo);
}

/** Not Org's `<<name>>` or AsciiDoc's `<1>`, which DOT reads as HTML strings too. */
function isLabel({ tokenType, image }: IToken): boolean {
  return tokenType === HtmlString && !/^<(?:<[^<>/]+>|\d+|\.)>$/.test(image);
}

/** Whether a file with a document's name is valid DOT from end to end. One of comments alone, as a header may be, is not. */
export function isPlainDot(text: string, options: ParseOptions): boolean {
  const start = text.replace(/(?:\s|#.*|\/\/.*|\/\*[^]*?\*\/)/gy, '');
  if (!/^(?:strict|digraph|graph)\b/i.test(start)) return false;
  return parses(text, options);
}
