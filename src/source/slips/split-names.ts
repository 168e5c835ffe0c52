// Names that Graphviz splits in silence, such as `web-1`, `C#` and `"a "b" c"`.
import type { AstId } from '../../syntax/ast.js';
import { DOT, HASH, isInName, MINUS, QUOTE } from '../../syntax/characters.js';
import { tokenize } from '../../syntax/lexer/tokens.js';
import { unclosed } from '../../syntax/mistakes/lexical-mistakes.js';
import { type Problem, replacement } from '../../text/diagnostic.js';
import { cite, listed } from '../../text/display.js';
import { matchAt } from './ids.js';
import { CURLY_QUOTE, innerQuotesProblem, missingQuotesProblem } from './problems.js';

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

export function splitNameAt(source: string, id: AstId): Problem | null {
  const next = source.charCodeAt(id.end);
  // Nearly every name is followed by a blank or by punctuation.
  const touchesMore = next === MINUS || next === DOT || next === QUOTE || next === HASH || isInName(next);
  if (!touchesMore) return null;
  return id.kind === 'quoted' ? (runawayString(source, id) ?? splitString(source, id)) : splitWord(source, id);
}

function splitWord(source: string, { kind, start, end }: AstId): Problem | null {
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
function runawayString(source: string, { start, end, value }: AstId): Problem | null {
  if (!value.includes('\n') || !/\w ?= ?$/.test(value.slice(-4))) return null;
  const { problem, resume } = unclosed(source, start);
  const message = 'this string lacks its closing quote, so it runs on to where the next one starts';
  const fix = replacement({ start: resume, end: resume }, '"', 'Add the closing quote');
  return { ...problem, message, fix, end };
}

function splitString(source: string, { start, end }: AstId): Problem | null {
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
