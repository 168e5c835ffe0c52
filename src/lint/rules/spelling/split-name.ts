import type { AstId } from '../../../syntax/ast.js';
import { DOT, HASH, isInName, MINUS, QUOTE, SPACE } from '../../../syntax/characters.js';
import { tokenize } from '../../../syntax/lexer/tokens.js';
import { unclosed } from '../../../syntax/mistakes/lexical-mistakes.js';
import { replacement, type Span } from '../../../text/diagnostic.js';
import { cite, listed } from '../../../text/display.js';
import type { Finding, Rule } from '../../rule.js';
import { CURLY_QUOTE, innerQuotesProblem, missingQuotesProblem } from '../../../source/slips/problems.js';
import { matchAt, watchIds } from './ids.js';

/** More of a word: a dash counts unless it starts an edge operator. */
const REST_OF_WORD = /(?:[\w.\x80-\uffff]|-(?=[\d.])){1,500}/y;
/** What `ambiguous-number` reports. */
const NUMBER_THEN_WORD = /^-?[\d.][\w.\x80-\uffff]*$/;
/** More of a string, as often as it comes: words that touch the strings on both sides, or just the next string. */
const REST_OF_STRING =
  /(?:(?:[\w.\x80-\uffff-](?:[\w .\x80-\uffff-]{0,200}[\w.\x80-\uffff])?)?"(?:[^"\\\n]|\\.){0,500}"){1,20}/y;
/** The end of `C#` or `issue#12`, with more of the statement or nothing after it. Other text is a real comment. */
const NUMBER_SIGN = /#\d*(?=[ \t]*(?:[;[\r\n]|-[->]))/y;
const MOST_PARTS_LISTED = 5;

export const splitName: Rule = {
  code: 'split-name',
  level: 'warning',
  summary: 'A name with a dash, a dot or a quote in it, which Graphviz splits in silence',
  reason:
    'Outside quotes, `-1` and `.5` start a number, so `web-1`, `v1.2` and `2024-01-15` are each several nodes. Inside ' +
    'quotes, a quote ends the string unless it is written `\\"`. Graphviz says nothing, and draws each part. ' +
    'In `C#`, the `#` starts a comment.',
  example: { wrong: 'digraph { web-1 -> db }', right: 'digraph { "web-1" -> db }', isDrawn: true },
  listen({ source, report }) {
    let reported: Span = { start: 0, end: 0 };
    return watchIds((id) => {
      const next = source.charCodeAt(id.end);
      // Nearly every name is followed by a blank or by punctuation.
      if (next === SPACE || !(next === MINUS || next === DOT || next === QUOTE || next === HASH || isInName(next)))
        return;
      if (id.start >= reported.start && id.start < reported.end) return;
      const finding =
        id.kind === 'quoted' ? (runawayString(source, id) ?? splitString(source, id)) : splitWord(source, id);
      if (!finding) return;
      reported = finding;
      report({ ...finding, isCause: true });
    });
  },
};

function splitWord(source: string, { kind, start, end }: AstId): Finding | null {
  const sign = kind === 'name' ? matchAt(NUMBER_SIGN, source, end) : '';
  if (sign !== '') {
    const message = "this '#' starts a comment, so Graphviz reads neither it nor the rest of the line";
    return missingQuotesProblem(source, { start, end: end + sign.length }, message);
  }
  const rest = kind === 'name' || kind === 'numeral' ? matchAt(REST_OF_WORD, source, end) : '';
  const word = source.slice(start, end) + rest;
  if (rest === '' || NUMBER_THEN_WORD.test(word) || CURLY_QUOTE.test(word)) return null;
  const message = `${cite(word)} is not one name: Graphviz splits it into ${partsOf(word)}`;
  return missingQuotesProblem(source, { start, end: end + rest.length }, message);
}

/** A string that lost its closing quote, in a text that parses because a comment hides the odd quote out. */
function runawayString(source: string, { start, end, value }: AstId): Finding | null {
  if (!value.includes('\n') || !/\w ?= ?$/.test(value.slice(-4))) return null;
  const { problem, resume } = unclosed(source, start);
  const message = 'this string lacks its closing quote, so it runs on to where the next one starts';
  const fix = replacement({ start: resume, end: resume }, '"', 'Add the closing quote');
  return { ...problem, message, fix, end };
}

function splitString(source: string, { start, end }: AstId): Finding | null {
  const rest = matchAt(REST_OF_STRING, source, end);
  // In `"a"--b"c"` the dashes are an edge operator.
  if (rest === '' || /^[^"]*--/.test(rest)) return null;
  const slip = innerQuotesProblem(source, { start, end: end + rest.length });
  return { ...slip, message: `${slip.message}, so Graphviz reads ${partsOf(source.slice(start, slip.end))}` };
}

function partsOf(text: string): string {
  const parts = tokenize(text).map(({ image }) => cite(image));
  return parts.length > MOST_PARTS_LISTED ? `${parts.length} names` : listed(parts, 'and');
}
