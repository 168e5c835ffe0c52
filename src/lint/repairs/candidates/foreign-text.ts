// The comments of other languages, and DOT that was escaped for a web page.
import { foreignOperator } from '../../../syntax/mistakes/grammar-mistakes.js';
import type { Problem } from '../../../text/diagnostic.js';
import { cite, excerpt } from '../../../text/display.js';
import { type Candidate, type ErrorContext, restOfLine, withEdit } from '../context.js';
import type { Slip } from '../../../source/slips/problems.js';

/** A mark and at least two words, which no edge or name would be. */
const COMMENT_LINE = /^([ \t]*)(%+|--|;+|'|!) *\p{L}+ +\p{L}+[^'[;\n]*$/u;
const ESCAPED = /-&gt;|&quot;((?:(?!&quot;)[^"\n])*)&quot;/g;
const LONGEST_LINE = 500;

export function* foreignComments({ text, failure }: ErrorContext): Generator<Candidate> {
  const lineStart = text.lastIndexOf('\n', failure) + 1;
  const [, indent, mark] = COMMENT_LINE.exec(restOfLine(text, lineStart)) ?? [];
  if (indent === undefined || mark === undefined) return;
  const start = lineStart + indent.length;
  const span = { start, end: start + mark.length };
  const message = `${cite(mark)} starts no comment in DOT`;
  const problem: Problem = { code: 'unexpected-token', message, help: "write '//'", ...span };
  yield { slip: withEdit(problem, { ...span, text: '//' }, "Write '//'"), cost: 0 };
}

export function* webEscapes({ text, failure, directed }: ErrorContext): Generator<Candidate> {
  const from = Math.max(0, failure - LONGEST_LINE);
  for (const { 0: escaped, 1: content, index } of text.slice(from, failure + LONGEST_LINE).matchAll(ESCAPED)) {
    const span = { start: from + index, end: from + index + escaped.length };
    if (failure < span.start || failure >= span.end) continue;
    if (content === undefined) {
      // A foreign operator always comes with its fix.
      yield { slip: foreignOperator(text, span, directed) as Slip, cost: 0 };
      continue;
    }
    const message = "'&quot;' is a quote on a web page, but not in DOT";
    const problem: Problem = { code: 'single-quotes', message, help: `write "${excerpt(content)}"`, ...span };
    yield { slip: withEdit(problem, { ...span, text: `"${content}"` }, 'Use double quotes'), cost: 0 };
  }
}
