// Documents are full of fragments, sketches and templates. None is a mistake, and none is meant for Graphviz as it is.
import type { IToken } from 'chevrotain';
import { hasPlaceholder } from '../source/slips/templates.js';
import { BlockComment, endOf, HtmlString, LineComment, QuotedString, tokenize } from '../syntax/lexer/tokens.js';
import { parses } from '../syntax/parser/run-parser.js';
import type { ParseOptions } from '../syntax/report.js';
import type { Problem, Span } from '../text/diagnostic.js';
import { nearest } from '../text/nearest.js';
import { matchFrom } from '../text/searching.js';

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
/** A value, or a part of an HTML label, that is left out. */
const OMISSION = /(?<=["<>]\s*)(?:\.\.\.|…)(?=\s*["<>])/;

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

function isComment({ tokenType }: IToken): boolean {
  return tokenType === LineComment || tokenType === BlockComment;
}

/** Not Org's `<<name>>` or AsciiDoc's `<1>`, which DOT reads as HTML strings too. */
function isLabel({ tokenType, image }: IToken): boolean {
  return tokenType === HtmlString && !/^<(?:<[^<>/]+>|\d+|\.)>$/.test(image);
}

function contains(token: IToken, offset: number): boolean {
  return token.startOffset <= offset && offset < endOf(token);
}

function matchesOf(pattern: RegExp | undefined, text: string): Span[] {
  if (!pattern) return [];
  const matches = text.matchAll(new RegExp(pattern, `${pattern.flags}g`));
  return Array.from(matches, ({ 0: match, index }) => ({ start: index, end: index + match.length }));
}

/** The findings that are not about a reference or an omission within a string, whose real value nobody knows. */
export function withoutUnknownValues<Finding extends Problem>(
  findings: Finding[],
  dot: string,
  references: RegExp | undefined,
): Finding[] {
  const unknown = [...matchesOf(references, dot), ...matchesOf(OMISSION, dot)];
  const strings = unknown.length === 0 ? [] : tokenize(dot);
  const isAboutUnknown = ({ code, start, end }: Finding): boolean => {
    if (code === 'template') return true;
    const string = strings.find((token) => contains(token, start) && end <= endOf(token));
    if (!string) return false;
    // One unknown part leaves the rest of an HTML label worth checking.
    const reach = string.tokenType === HtmlString ? { start, end } : { start: string.startOffset, end: endOf(string) };
    return unknown.some((span) => span.start <= reach.end && reach.start <= span.end);
  };
  return findings.filter((finding) => !isAboutUnknown(finding));
}

/** Whether a file with a document's name is valid DOT from end to end. One of comments alone, as a header may be, is not. */
export function isPlainDot(text: string, options: ParseOptions): boolean {
  const start = text.replace(/(?:\s|#.*|\/\/.*|\/\*[^]*?\*\/)/gy, '');
  if (!/^(?:strict|digraph|graph)\b/i.test(start)) return false;
  return parses(text, options);
}
