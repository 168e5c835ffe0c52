// Values that end early, for want of quotes or of their outer brackets.
import type { AstAttribute, AstId } from '../../syntax/ast.js';
import { bareColour } from '../../syntax/mistakes/lexical-mistakes.js';
import { isKeyword } from '../../syntax/quoting.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';
import { isInvalidValue } from './attribute-types.js';
import { matchAt } from './ids.js';
import { lengthOfMarkup } from './markup.js';
import { CURLY_QUOTE, missingBracketsProblem, missingQuotesProblem } from './problems.js';

/** Words up to the end of the statement or the next attribute, with no edge or list among them. */
const WORDS =
  /(?:[ \t,:]{0,9}(?:[\w.\x80-\uffff]|-(?=[\d.])|<[^<>\n]{0,99}>)){1,500}?(?=[ \t]*(?:[;}\r\n]|\/[/*]|$)|[ \t]+\w+[ \t]*=)/y;
const NUMBER_SIGN = /(?: \w+){0,20} ?#\d+(?: \w+){0,20}(?=[ \t]*(?:[;\r\n]|$))/y;
/** What shows that `<b>` is a whole name or value, and spares a search for `</b>`. */
const END_OF_ID = /\s*(?:[[\],;}]|-[->]|\w+=)/y;
const LONGEST_MARKUP = 50_000;

/** For `name=value` as a statement. In a list, the rest of the value would be a syntax error. */
export function unquotedValueIn(source: string, statement: AstAttribute, isInSubgraph: boolean): Problem | null {
  return (
    hiddenColour(source, statement) ?? hiddenNumber(source, statement) ?? bareWords(source, statement, isInSubgraph)
  );
}

/** In `bgcolor=#fff` the colour is a comment, and the value is the first word of the next line. */
function hiddenColour(source: string, { name, value }: AstAttribute): Problem | null {
  const [lead] = /^\s*=[ \t]*(?=#)/.exec(source.slice(name.end, value.start)) ?? [];
  const problem = lead === undefined ? undefined : bareColour(source, name.end + lead.length)?.problem;
  return problem ?? null;
}

/** In `label=step #2;` the number is a comment. */
function hiddenNumber(source: string, { name, value: { kind, start, end } }: AstAttribute): Problem | null {
  const rest = kind === 'name' && takesProse(name.value) ? matchAt(NUMBER_SIGN, source, end) : '';
  if (rest === '') return null;
  return missingQuotesProblem(
    source,
    { start, end: end + rest.length },
    "this value ends at the '#', which starts a comment",
  );
}

/** In `label=<b>text</b>` the value ends with the first tag. */
export function bareMarkupAt(source: string, { kind, start, end }: AstId): Problem | null {
  if (kind !== 'html' || matchAt(END_OF_ID, source, end) !== '') return null;
  const length = lengthOfMarkup(source.slice(start, start + LONGEST_MARKUP));
  // Two nodes `<b>` and `<i>` are no markup, but nobody names a node `</b>`.
  const hasClosingTag = /<\/|\/>/.test(source.slice(start, start + length));
  return start + length > end && hasClosingTag ? missingBracketsProblem(source, { start, end: start + length }) : null;
}

function bareWords(source: string, { name, value }: AstAttribute, isInSubgraph: boolean): Problem | null {
  const { kind, start, end } = value;
  const isTextInBrackets = kind === 'html' && /^\w+$/.test(value.value) && /^ *</.test(source.slice(end, end + 9));
  if (kind !== 'name' && kind !== 'numeral' && !isTextInBrackets) return null;
  const rest = matchAt(WORDS, source, end);
  if (!/^[ \t<]/.test(rest) || rest.split(/\W+/).some((word) => isKeyword(word))) return null;
  const whole = source.slice(start, end) + rest;
  if (CURLY_QUOTE.test(whole.charAt(0)) || !takesWords(name.value, whole)) return null;
  // In `subgraph cluster_a { label=A x y }` the words are the cluster's nodes.
  const closesSubgraph = isInSubgraph && matchAt(/[ \t]*\}/y, source, end + rest.length) !== '';
  if (closesSubgraph) return null;
  const message = `this value ends after ${cite(source.slice(start, end))}, and Graphviz makes nodes of the rest`;
  return missingQuotesProblem(source, { start, end: end + rest.length }, message);
}

/** Whether the attribute's values are often several words. */
export function takesProse(name: string): boolean {
  return /label$|tooltip$|^(?:fontname|comment|class)$/.test(name);
}

/** Whether the attribute takes prose, or the words are numbers that it takes together, as a colour does. */
function takesWords(name: string, words: string): boolean {
  if (takesProse(name)) return true;
  return /^[\d. ,]+$/.test(words) && ATTRIBUTES.has(name) && !isInvalidValue(name, words);
}
