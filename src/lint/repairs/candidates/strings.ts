// Strings that lack a quote, or have one too many.
import type { IToken } from 'chevrotain';
import * as T from '../../../syntax/lexer/tokens.js';
import { unclosed } from '../../../syntax/mistakes/lexical-mistakes.js';
import type { Problem } from '../../../text/diagnostic.js';
import { excerpt } from '../../../text/display.js';
import { insertion } from '../../../source/text-edits.js';
import { innerQuotesProblem } from '../../../source/slips/problems.js';
import { COST, costOfString } from '../costs.js';
import {
  attributeAt,
  type Candidate,
  characterAt,
  firstAndLast,
  offsetsOf,
  previousToken,
  restOfLine,
  type ErrorContext,
  withEdit,
  wordBefore,
} from '../context.js';

/** Before what may follow a string. */
const STRING_END = /(?<!\s)(?=[\s,;:=+[\]{}]|-[->]|\/[/*]|$)|(?<=\s)(?=[,;\]]|$)/g;
/** The same on a later line, where only the end of a list or a statement counts. */
const LATER_STRING_END = /(?<=[^\s\]])(?=\s*\]|[,;][ \t\r]*\n|,\s*\w+\s*=)/g;
const CLOSING_QUOTE = /(?<!\\)"(?=[\s,;:+[\]{}]|-[->]|$)/g;
const BEFORE_STRING = /^(?:[=;,:+{}\]]|-[->]|(?:di|sub)?graph)$/i;
const LONGEST_STRING = 4000;

/** The indexes of the strings that look as if they end in the wrong place: the first few and the last. */
function oddStrings({ text, tokens }: ErrorContext): number[] {
  const looksOdd = (token: IToken): boolean =>
    token.tokenType === T.Unclosed ||
    /\n|(?:[=,]|-[->])\s*"$/.test(token.image) ||
    /[^\s,;:[\]{}]/.test(text.charAt(T.endOf(token)));
  const strings = [...tokens.keys()].filter((index) => tokens[index]!.image.startsWith('"'));
  return firstAndLast(
    strings.filter((index) => looksOdd(tokens[index]!)),
    3,
  );
}

export function* missingClosingQuotes(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  for (const index of oddStrings(context)) {
    const { startOffset: start, image, tokenType } = tokens[index]!;
    const inner = image.slice(1, tokenType === T.Unclosed ? LONGEST_STRING : -1);
    const firstLine = restOfLine(inner, 0);
    const ends = [
      ...firstAndLast(offsetsOf(STRING_END, firstLine, start + 1, 400), 20),
      ...offsetsOf(LATER_STRING_END, inner.slice(firstLine.length), start + 1 + firstLine.length, 4),
    ];
    const { problem } = unclosed(text, start);
    for (const end of ends) {
      const content = text.slice(start + 1, end);
      const cost =
        costOfString(context.nearbyText, content, attributeAt(context, index)) +
        costOfEnding(content, restOfLine(text, end));
      yield { slip: closedAt(problem, content, end), cost };
    }
  }
}

/** A line that breaks off in a value, and so lacks the end of its list too. */
export function* brokenOffValues(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  for (const index of oddStrings(context)) {
    const { startOffset: start } = tokens[index]!;
    const content = restOfLine(text, start + 1).replace(/[\s;]+$/, '');
    const isInList = tokens.slice(0, index).findLast(({ image }) => image === '[' || image === ']')?.image === '[';
    if (!isInList || /["\]]/.test(content)) continue;
    const help = `add the closing quote and bracket: "${excerpt(content)}"]`;
    const problem = { ...unclosed(text, start).problem, help };
    const slip = withEdit(problem, insertion(start + 1 + content.length, '"]'), "Add the closing quote and ']'");
    yield { slip, cost: costOfString(context.nearbyText, content, attributeAt(context, index)) + COST.odd };
  }
}

function closedAt(problem: Problem, content: string, end: number): Candidate['slip'] {
  // In "C:\" the quote is there, but escaped.
  const endsInEscape = /^(?:[^\\"]|\\[^"])*\\"$/.test(content);
  if (endsInEscape) {
    const help = 'the last quote is escaped; write \\\\" to end with a backslash';
    return withEdit({ ...problem, help }, insertion(end - 1, '\\'), 'Double the backslash');
  }
  const help = `add the closing quote: "${excerpt(content)}"`;
  return withEdit({ ...problem, help }, insertion(end, '"'), 'Add the closing quote');
}

/** A string is seldom empty, and a ':' that touches it or a '#1' after it is more often its own. */
function costOfEnding(content: string, rest: string): number {
  const splitsEntity = rest.startsWith(';') && /&#?\w+$/.test(content);
  if (splitsEntity || /^\s*#\S/.test(rest)) return COST.odd;
  return content === '' || /^[:=+]/.test(rest) ? COST.unusual / 2 : 0;
}

export function* missingOpeningQuotes(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const starts = [...tokens.keys()].filter((index) => {
    const { image, startsLine } = previousToken(context, index);
    return (startsLine || BEFORE_STRING.test(image)) && !tokens[index]!.image.startsWith('"');
  });
  for (const index of firstAndLast(starts, 10)) {
    const start = tokens[index]!.startOffset;
    const [close] = offsetsOf(/(?<!\\)"/g, restOfLine(text, start), start, 1);
    if (close === undefined || /[^\s,;:+[\]{}-]/.test(text.charAt(close + 1))) continue;
    const content = text.slice(start, close);
    const problem: Problem = {
      code: 'unclosed-string',
      message: 'this quote closes a string that was never opened',
      help: `add the opening quote: "${excerpt(content)}"`,
      ...characterAt(close),
    };
    const isOddStart =
      /^[,:]$/.test(previousToken(context, index).image) || /^(?:strict|(?:di|sub)?graph) /i.test(content);
    const cost =
      costOfString(context.nearbyText, content, attributeAt(context, index)) + (isOddStart ? COST.unusual : 0);
    yield { slip: withEdit(problem, insertion(start, '"'), 'Add the opening quote'), cost };
  }
}

export function* innerQuotes(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const strings = [...tokens.keys()].filter((index) => tokens[index]!.tokenType === T.QuotedString);
  for (const index of new Set([...oddStrings(context), ...strings.slice(-2)])) {
    const token = tokens[index]!;
    const start = token.startOffset;
    const from = T.endOf(token);
    for (const close of offsetsOf(CLOSING_QUOTE, restOfLine(text, from), from, 6)) {
      const content = text.slice(start + 1, close);
      const quotes = content.split('"').length - 1;
      const isInchMark = /^[^"]*\d"[^"]*$/.test(content);
      const joinsAttributes = /^[^"]*"(?:,\s*\w+\s*:?\s*"|[\s,;]+[\w.:-]+\s*=)/.test(content);
      const costOfQuotes = (quotes % 2 === 0 || isInchMark) && !joinsAttributes ? COST.slight : COST.unlikely;
      const cost = costOfString(context.nearbyText, content, attributeAt(context, index)) + costOfQuotes;
      yield { slip: innerQuotesProblem(text, { start, end: close + 1 }), cost };
    }
  }
}

/** A comment ends at the end of a line: the first after which the rest is DOT. */
export function* missingCommentEnds({ text, tokens }: ErrorContext): Generator<Candidate> {
  const last = tokens.at(-1);
  if (last?.tokenType !== T.Unclosed || !last.image.startsWith('/*')) return;
  const start = last.startOffset;
  const { problem } = unclosed(text, start);
  const ends = offsetsOf(/(?<=\S)(?=[ \t\r]*(?:\n|$)|[ \t]*[\]}]\s*(?:\n|$))/g, last.image, start, 30);
  for (const [rank, end] of ends.entries()) {
    const help = `add '*/' after ${wordBefore(text, end)}`;
    // Lines of prose parse as nodes, so ending early is no proof.
    const prose = /^\s*\n[ \t]*(?:\*|\w+ +\w+ +\w)/.test(text.slice(end, end + 200));
    const cost = rank * COST.slight + (prose ? COST.unlikely : 0);
    yield { slip: withEdit({ ...problem, help }, insertion(end, ' */'), 'Close the comment'), cost };
  }
}
