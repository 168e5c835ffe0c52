// `web-1 -> db` is two statements to Graphviz. Laid out as two, it would hide the mistake and lose what was meant. So
// after either layout, each slip gets its own text back. A layout changes no token but `;` and `,`, so the same index
// finds a token in the source and in the output.
import { SlipFinder } from '../source/slips/slip-finder.js';
import { withoutTrailingSpace } from '../source/gap.js';
import { Comma, Semicolon, tokenize, isComment } from '../syntax/lexer/tokens.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { type ParseOptions, Report } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { countWhile } from '../text/searching.js';

interface Token extends Span {
  isComment: boolean;
}

/** The indices of a first and a last token. */
type TokenRange = [first: number, last: number];

/** Returns `formatted` with exactly the `slips` of `source`, each as it is written there. */
export function restoreSlips(source: string, slips: Span[], formatted: string, options: ParseOptions): string {
  if (slips.length === 0 && slipsIn(formatted, options).length === 0) return formatted;
  const from = tokensOf(source);
  const to = tokensOf(formatted);
  const expected = slips.map((slip) => rangeOf(from, slip));
  let restored = expected;
  // What stands beside a slip can make or unmake it. Where that has changed, more and more of it is restored too.
  for (let reach = 0; reach <= 2 * from.length; reach = 2 * reach + 1) {
    let text = '';
    let offset = 0;
    for (const [first, last] of merged(restored)) {
      text += formatted.slice(offset, to[first]!.start) + source.slice(from[first]!.start, from[last]!.end);
      offset = to[last]!.end;
    }
    text += formatted.slice(offset);
    if (text === source) break;

    const tokens = tokensOf(text);
    const actual = slipsIn(text, options).map((slip) => rangeOf(tokens, slip));
    const changed = [...without(expected, actual), ...without(actual, expected)];
    if (changed.length === 0) return text;
    restored = restored.concat(changed.map((range) => widened(from, range, reach)));
  }
  return source;
}

function slipsIn(text: string, { maxNesting }: ParseOptions): Span[] {
  const report = new Report(text, { maxNesting });
  const finder = new SlipFinder(report);
  runParser(report, finder);
  return finder.slips;
}

/** All but the separators. */
function tokensOf(text: string): Token[] {
  return tokenize(text.replace(/^\ufeff/, ' '))
    .filter(({ tokenType }) => tokenType !== Semicolon && tokenType !== Comma)
    .map((token) => ({
      start: token.startOffset,
      end: token.startOffset + withoutTrailingSpace(token.image).length,
      isComment: isComment(token),
    }));
}

/** It does not start at a comment, because a layout may have moved a separator in front of that. */
function rangeOf(tokens: Token[], { start, end }: Span): TokenRange {
  let first = countWhile(tokens, (token) => token.start <= start) - 1;
  while (first > 0 && tokens[first]!.isComment) first--;
  return [first, countWhile(tokens, (token) => token.start < end) - 1];
}

function widened(tokens: Token[], [first, last]: TokenRange, reach: number): TokenRange {
  const { start } = tokens[first - reach] ?? tokens[0]!;
  const { end } = tokens[last + reach] ?? tokens.at(-1)!;
  return rangeOf(tokens, { start, end });
}

function without(ranges: TokenRange[], others: TokenRange[]): TokenRange[] {
  const keys = new Set(others.map(String));
  return ranges.filter((range) => !keys.has(String(range)));
}

/** In order, with those that overlap made one. */
function merged(ranges: TokenRange[]): TokenRange[] {
  const result: TokenRange[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = result.at(-1);
    if (previous && first <= previous[1]) previous[1] = Math.max(previous[1], last);
    else result.push([first, last]);
  }
  return result;
}
