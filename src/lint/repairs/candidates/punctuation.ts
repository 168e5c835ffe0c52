// A missing bracket or opening brace, and the arrows of other languages.
import type { IToken } from 'chevrotain';
import * as T from '../../../syntax/lexer/tokens.js';
import { foreignOperator, unclosedPair } from '../../../syntax/mistakes/grammar-mistakes.js';
import type { Problem } from '../../../text/diagnostic.js';
import { cite } from '../../../text/display.js';
import { matchFrom } from '../../../text/searching.js';
import { insertion } from '../../../source/text-edits.js';
import { foreignArrowProblem } from '../../../source/slips/arrows.js';
import type { Slip } from '../../../source/slips/problems.js';
import { COST } from '../costs.js';
import { indentationAt } from '../indentation.js';
import {
  type Candidate,
  firstAndLast,
  previousToken,
  restOfLine,
  type ErrorContext,
  withEdit,
  wordBefore,
} from '../context.js';
import { isComment } from '../../../syntax/lexer/tokens.js';

const ARROW = /[-=~.–—]+[ \t]?>+|(?<=\s)(?:>+|-)(?=\s)/g;
const HEADER_WITHOUT_BODY = /subgraph\s+("[^"]*"|\w+)(?=[ \t]*(?:[;[}]|-[->]))/iy;
/** How far from the error an arrow may start, and how many places are tried for a bracket. */
const NEARBY = 8;
const MOST_PLACES = 24;
const LONGEST_LIST = 2000;

export function* missingClosingBrackets(context: ErrorContext): Generator<Candidate> {
  const { text, failure } = context;
  const tokens = context.tokens.filter((token) => token.startOffset < failure && !isComment(token));
  const open = tokens.findLastIndex(({ tokenType }) => tokenType === T.OpenBracket || tokenType === T.CloseBracket);
  if (tokens[open]?.tokenType !== T.OpenBracket || isClosedLater(text, failure)) return;
  const start = tokens[open].startOffset;
  if (hasBareColour(context, start)) return;
  const list = tokens.slice(open);
  const places = [...list.keys()].filter((index) => endsAttribute(list[index]!, list[index - 1]));
  for (const [rank, index] of places.reverse().slice(0, MOST_PLACES).entries()) {
    const end = T.endOf(list[index]!);
    const problem = { ...unclosedPair('[', start), help: `add ']' after ${wordBefore(text, end)}` };
    const cost = costOfList(text, list.slice(0, index + 1)) + (rank * COST.slight) / MOST_PLACES;
    // In `[label=issue #7]` the bracket is there, in what is taken for a comment.
    const isCommentedOut = /^\s*(?:#|\/\/)\S[^[]*\]/.test(restOfLine(text, end));
    yield {
      slip: withEdit(problem, insertion(end, ']'), "Add the ']'"),
      cost: cost + (isCommentedOut ? COST.unlikely : 0),
    };
  }
}

/** In `[color=#ff0000]` the bracket is in a comment, and the first word of the next line only seems to be the value. */
function hasBareColour({ tokens }: ErrorContext, listStart: number): boolean {
  return tokens.some(
    ({ image, startOffset }, index) =>
      startOffset > listStart && /^#\w.*\]/.test(image) && tokens[index - 1]?.tokenType === T.Equals,
  );
}

/** Whether the next bracket or brace from `offset` on is a ']'. */
function isClosedLater(text: string, offset: number): boolean {
  return (
    T.tokenize(text.slice(offset, offset + LONGEST_LIST)).find(({ image }) => /^[[\]{}]$/.test(image))?.image === ']'
  );
}

function endsAttribute({ tokenType }: IToken, before: IToken | undefined): boolean {
  const isValue = before?.tokenType === T.Equals || before?.tokenType === T.Plus;
  return isValue || tokenType === T.OpenBracket || tokenType === T.Comma;
}

/** A list seldom ends in a comma. Nor does one that starts on its bracket's line go on without a comma or an indent. */
function costOfList(text: string, list: IToken[]): number {
  let cost = /^[,[]$/.test(list.at(-1)!.image) ? COST.unusual : 0;
  const indentation = indentationAt(text, list[0]!.startOffset).length;
  for (const [index, token] of list.slice(1).entries()) {
    const before = list[index]!;
    if (!text.slice(T.endOf(before), token.startOffset).includes('\n')) continue;
    if (index === 0) break;
    const isContinuation = /^[,=+]$/.test(before.image) || indentationAt(text, token.startOffset).length > indentation;
    if (!isContinuation) cost += COST.unusual;
  }
  return cost;
}

export function* missingOpeningBrackets(context: ErrorContext): Generator<Candidate> {
  const { tokens } = context;
  const starts = [...tokens.keys()].filter((index) => {
    const [beforeOwner, owner] = [tokens[index - 2], tokens[index - 1]];
    const followsOwner =
      owner !== undefined && (T.startsId(owner) || owner.image === '}') && beforeOwner?.tokenType !== T.Equals;
    const equals = tokens[index + 1];
    return followsOwner && equals?.tokenType === T.Equals && T.startsId(tokens[index]!);
  });
  for (const index of starts.slice(-2)) {
    const { startOffset: start, image } = tokens[index]!;
    const ownerEnd = T.endOf(tokens[index - 1]!);
    const edit = previousToken(context, index).startsLine ? insertion(ownerEnd, ' [') : insertion(start, '[');
    const message = "these attributes lack the '[' that opens them";
    const help = `add '[' before ${cite(image)}`;
    const problem: Problem = { code: 'unclosed-bracket', message, help, start, end: start + image.length };
    yield { slip: withEdit(problem, edit, "Add the '['"), cost: 0 };
  }
}

/** A header is followed by its brace, after its name if that is on the same line. */
export function* missingOpeningBraces(context: ErrorContext): Generator<Candidate> {
  const { text, failure } = context;
  const tokens = context.tokens.filter(({ startOffset }) => startOffset < failure);
  const keyword = tokens.findLastIndex(({ image }) => /^(?:di|sub)?graph$/i.test(image));
  if (keyword < 0 || tokens.slice(keyword).some(({ image }) => image === '{' || image === '[')) return;
  const name = tokens[keyword + 1];
  const isNamed = name !== undefined && T.startsId(name) && !previousToken(context, keyword + 1).startsLine;
  const lasts = isNamed ? [name, tokens[keyword]!] : [tokens[keyword]!];
  for (const [rank, last] of lasts.entries()) {
    const end = T.endOf(last);
    const message = `a '{' must follow the ${/^sub/i.test(tokens[keyword]!.image) ? 'subgraph' : 'graph'}'s header`;
    const help = `add '{' after ${wordBefore(text, end)}`;
    const problem: Problem = { code: 'unexpected-token', message, help, start: last.startOffset, end };
    yield { slip: withEdit(problem, insertion(end, ' {'), "Add the '{'"), cost: COST.unusual + rank };
  }
}

/** Old versions of Graphviz took `subgraph name` alone for a subgraph that exists already. */
export function* subgraphsWithoutBody({ text, tokens, nearbyText }: ErrorContext): Generator<Candidate> {
  const keyword = tokens.slice(-3).findLast(({ image }) => /^subgraph$/i.test(image));
  const [header, name] = (keyword && matchFrom(HEADER_WITHOUT_BODY, text, keyword.startOffset)) ?? [];
  if (!keyword || header === undefined) return;
  const headers = nearbyText.matchAll(/subgraph\s+("[^"]*"|\w+)\s*\{/gi);
  if (![...headers].some(([, defined]) => defined === name)) return;
  const span = { start: keyword.startOffset, end: keyword.startOffset + header.length };
  const message = 'a subgraph needs its braces, even where it is only named again';
  const problem: Problem = { code: 'unexpected-token', message, help: "add '{}' after its name", ...span };
  yield { slip: withEdit(problem, insertion(span.end, ' {}'), "Add '{}'"), cost: 0 };
}

export function* foreignArrows({ text, failure, directed }: ErrorContext): Generator<Candidate> {
  const from = Math.max(0, failure - NEARBY);
  for (const { 0: arrow, index } of text.slice(from, failure + NEARBY).matchAll(ARROW)) {
    const span = { start: from + index, end: from + index + arrow.length };
    const isAtFailure = span.start <= failure && failure < span.end;
    // A foreign operator always comes with its fix.
    if (isAtFailure && arrow !== '->') yield { slip: foreignOperator(text, span, directed) as Slip, cost: COST.slight };
  }
}

/** `a <- b` opens an HTML string, which may never close or may end at a later arrow. */
export function* backwardArrows({ text, tokens, directed }: ErrorContext): Generator<Candidate> {
  const arrows = tokens.filter(({ image }) => image.startsWith('<-'));
  for (const { startOffset } of firstAndLast(arrows, 2)) {
    const problem = foreignArrowProblem(text, startOffset, directed);
    if (problem?.fix) yield { slip: { ...problem, fix: problem.fix }, cost: 0 };
  }
}
