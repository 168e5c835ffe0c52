// Text that was meant to be one name or value, and has no quotes or curly ones.
import * as T from '../../../syntax/lexer/tokens.js';
import type { Problem } from '../../../text/diagnostic.js';
import { cite, excerpt } from '../../../text/display.js';
import { matchFrom } from '../../../text/searching.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { isMarkup, startsWithElement } from '../../../source/slips/markup.js';
import {
  CURLY_QUOTE,
  curlyQuotesProblem,
  missingBracketsProblem,
  missingQuotesProblem,
} from '../../../source/slips/problems.js';
import { COST, costOfString } from '../costs.js';
import {
  attributeAt,
  type Candidate,
  firstAndLast,
  offsetsOf,
  previousToken,
  restOfLine,
  type ErrorContext,
  withEdit,
} from '../context.js';

/** After a character of the value: a separator, a closing bracket, the next attribute, a comment or the line's end. */
const VALUE_END = /(?<=\S)(?=\s*(?:[,;\]}]|$)|\s+(?:\w+\s*=|\/[/*]))/g;
const NAME_END = /(?<=\S)(?=\s*(?:[;[{}]|-[->]|$)|\s+\/[/*])/g;
const WORD_END = /(?<=\S)(?=[\s,;[{}]|-[->]|$)/g;
const BEFORE_NAME = /^(?:[;{}\]]|-[->]|(?:di|sub)?graph)$/i;
const NO_NAME = /["=\]]|^(?:['`<;,{}[]|-[->]|(?:strict|(?:di|sub)?graph)\b)/i;
const HEADER = /^(?:di|sub)?graph$/i;
/** Pieces with colons between them, of which one at least is quoted, up to the end of an edge's end. */
const SPLIT_NAME = /^(?:(?:"[^"]*"|[^\s":;]*):)+(?:"[^"]*"|[^"]*?)(?=\s*(?:[;[}]|$)|\s+-[->])/;
const MOST_ENDS = 24;
const LONGEST_RANK_SET = 500;

export function* unquotedValues(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const values = [...tokens.keys()].filter((index) => attributeAt(context, index) !== undefined);
  for (const index of firstAndLast(values, 3)) {
    const { startOffset: start, image, tokenType } = tokens[index]!;
    if (/^["'“”„‘,;\]}=]/.test(image) || previousToken(context, index).startsLine) continue;
    const line = restOfLine(text, start);
    for (const end of offsetsOf(VALUE_END, upToNextAttribute(line), start, MOST_ENDS)) {
      const content = text.slice(start, end);
      const isSoundAlready = content === image && T.startsId(tokens[index]!);
      if (isSoundAlready || (tokenType === T.LineComment && !/^#\w/.test(image))) continue;
      if (isMarkup(content)) yield { slip: missingBracketsProblem(text, { start, end }), cost: COST.slight };
      const message = `a value ${whyQuoted(content)} must be quoted`;
      const cost = costOfQuoting(context.nearbyText, content, attributeAt(context, index));
      yield { slip: missingQuotesProblem(text, { start, end }, message), cost };
    }
  }
}

/** In `model=gpt-5.4, owner=me` the comma ends the value. In `label=f(x=1, y=2)` it may not. */
function upToNextAttribute(line: string): string {
  return /^[^=,"'([{<]+(?=,\s*[A-Za-z_]\w*\s*=)/.exec(line)?.[0] ?? line;
}

export function* unquotedNames(context: ErrorContext): Generator<Candidate> {
  const { text, tokens, failure } = context;
  const isRow = isInRankSet(context);
  const starts = [...tokens.keys()].filter((index) => {
    const { image, startsLine } = previousToken(context, index);
    const followsBlank = text[tokens[index]!.startOffset - 1] === ' ';
    return startsLine || (isRow && followsBlank) || BEFORE_NAME.test(image);
  });
  for (const index of starts.slice(-2)) {
    const start = tokens[index]!.startOffset;
    const isInHeader = HEADER.test(previousToken(context, index).image);
    const [end = start] = offsetsOf(isRow ? WORD_END : NAME_END, restOfLine(text, start), start, 1);
    const content = text.slice(start, end);
    const isName = /[\w\x80-\uffff]/.test(content) && !NO_NAME.test(content);
    // A mark that stands between blanks, as in `a + b`, was more likely meant for an operator.
    const hasOperator = !isInHeader && /\s[^\w\s&]+(?:\s|$)|[,:]$/.test(content);
    if (end <= failure || !isName || hasOperator) continue;
    const slip = missingQuotesProblem(text, { start, end }, `a name ${whyQuoted(content)} must be quoted`);
    yield { slip, cost: costOfString(context.nearbyText, content) };
  }
}

/** In `{ rank=same; loop.0 exit }` a blank separates two names. */
function isInRankSet({ text, failure }: ErrorContext): boolean {
  const before = text.slice(Math.max(0, failure - LONGEST_RANK_SET), failure);
  const isInWord = matchFrom(/\w*(?<=\w)[^\w\s]+\w/y, text, failure) !== null;
  return isInWord && /\brank\s*=\s*"?\w+"?[\s;][^={}[>]*$/.test(before);
}

/** A library that takes colons for ports writes a URL as `http:"//host":81/`, and quotes only the first pieces. */
export function* namesSplitAtColons(context: ErrorContext): Generator<Candidate> {
  const { text, tokens, failure, nearbyText } = context;
  const starts = [...tokens.keys()].filter(
    (index) => tokens[index + 1]?.image === ':' && !/^[:=]$/.test(previousToken(context, index).image),
  );
  for (const index of starts.slice(-1)) {
    const start = tokens[index]!.startOffset;
    const [typed = ''] = SPLIT_NAME.exec(restOfLine(text, start)) ?? [];
    const quoted = `"${typed.replaceAll('"', '')}"`;
    const isOneName = /:\/\/|::/.test(quoted) || nearbyText.includes(quoted);
    const span = { start, end: start + typed.length };
    if (!typed.includes('"') || span.end <= failure || !isOneName) continue;
    const message = 'this name is split at its colons, which start a port outside quotes';
    const problem: Problem = { code: 'unquoted-name', message, help: `write ${excerpt(quoted)}`, ...span };
    yield { slip: withEdit(problem, { ...span, text: quoted }, 'Quote the whole name'), cost: 0 };
  }
}

export function* curlyStrings(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const openers = [...tokens.keys()].filter((index) => /^["“”„‟‘’]/.test(tokens[index]!.image));
  for (const index of firstAndLast(openers, 6)) {
    const { startOffset: start, image } = tokens[index]!;
    const isStraight = image.startsWith('"');
    const line = restOfLine(text, start + 1);
    // A straight quote opens a real string, in which only a curly quote can be the slip.
    const reach = isStraight ? line.slice(0, image.length - 1) : line;
    for (const close of offsetsOf(closersOf(image), reach, start + 1, 4)) {
      const content = text.slice(start + 1, close);
      const hasQuote = CURLY_QUOTE.test(content) || content.includes('"');
      // Two quotes say clearly where a string ends, whatever it holds.
      const cost =
        Math.min(costOfString(context.nearbyText, content), COST.slight) + (hasQuote ? COST.unlikely : -COST.unusual);
      yield { slip: curlyQuotesProblem(text, { start, end: close + 1 }), cost };
    }
  }
}

function closersOf(opener: string): RegExp {
  if (opener.startsWith('"')) return /[“”‟]/g;
  return /^[‘’]/.test(opener) ? /[‘’']/g : /[“”‟"]/g;
}

/** The cost of putting quotes around `content`. */
export function costOfQuoting(nearbyText: string, content: string, attribute?: string): number {
  const words = [...content.matchAll(/,\s*(\w+)|\s(\w+):/g)].map(
    ([, afterComma, beforeColon]) => afterComma ?? beforeColon!,
  );
  const holdsAttribute = words.some((word) => ATTRIBUTES.has(word));
  const hasOddQuote = content.split('"').length % 2 === 0;
  const looksLikeHtml = startsWithElement(content.replace(/^<\s*(?=<)/, '')) || /^[^<]*[^-]>$/.test(content);
  const isUnlikely = holdsAttribute || hasOddQuote || looksLikeHtml;
  return costOfString(nearbyText, content, attribute) + (isUnlikely ? COST.unlikely : 0);
}

export function whyQuoted(content: string): string {
  const [mark] = /[^\w\s.\x80-\uffff]/.exec(content) ?? [];
  if (mark !== undefined) return `with ${mark === "'" ? 'an apostrophe' : cite(mark)} in it`;
  if (/\s/.test(content)) return 'with spaces in it';
  return content.includes('.') ? "with '.' in it" : 'like this';
}
