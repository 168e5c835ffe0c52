// HTML strings whose angle brackets do not balance, or that lack the outer ones.
import * as T from '../../../syntax/lexer/tokens.js';
import { unclosed } from '../../../syntax/mistakes/lexical-mistakes.js';
import { endOfHtml } from '../../../syntax/quoting.js';
import type { Problem } from '../../../text/diagnostic.js';
import { applyEdits, insertion } from '../../../source/text-edits.js';
import { ENTITY, faultsInMarkup, lengthOfMarkup, TAG } from '../../../source/slips/markup.js';
import { missingBracketsProblem, type Slip } from '../../../source/slips/problems.js';
import { COST } from '../costs.js';
import {
  attributeAt,
  type Candidate,
  characterAt,
  firstAndLast,
  offsetsOf,
  previousToken,
  type ErrorContext,
  withEdit,
  wordBefore,
} from '../context.js';

/** Before the end of a list or a statement, or before the next attribute. NULs stand for a tag. */
const VALUE_END =
  /(?<=\S)(?=\s*\]|[,;]?[ \t\r]*\n\s*[^\0<>\s]|\s*[,;]\s*\w+\s*=|\s*;)|(?<=[\0>])(?=\s+\w+\s*=|\s*[}[])/g;
/** In `label=<=` and `label=<3` the bracket is text. */
const COMPARISON = /^<(?:=|\s*\d)[^<]*$/;
const MOST_ENDS = 6;
const LOOSE_OPENER = { entity: '&lt;', effect: 'opens a tag that is never closed' };
const LOOSE_CLOSER = { entity: '&gt;', effect: 'ends the HTML string too early' };

export function* htmlRepairs(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const strings = [...tokens.keys()].filter((index) => /^<(?!-)/.test(tokens[index]!.image));
  const values = strings.filter((index) => attributeAt(context, index) !== undefined);
  for (const index of new Set([...firstAndLast(values, 2), ...firstAndLast(strings, 1)])) {
    const start = tokens[index]!.startOffset;
    const end = start + lengthOfMarkup(text.slice(start));
    const hasClosingBracket = /^\s*>/.test(text.slice(end));
    if (end > start && !hasClosingBracket) yield { slip: missingBracketsProblem(text, { start, end }), cost: 0 };
    yield* unbalancedString(text, start);
  }
}

/** A value that ends in a '>' which nothing opens. */
export function* missingHtmlOpeners(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  const values = [...tokens.keys()].filter((index) => /label$/.test(attributeAt(context, index) ?? ''));
  for (const index of firstAndLast(values, 2)) {
    const first = tokens[index]!;
    const start = previousToken(context, index).startsLine ? T.endOf(tokens[index - 1]!) : first.startOffset;
    const opened = `<${text.slice(start)}`;
    const length = first.image.startsWith('"') ? -1 : endOfHtml(opened, 0);
    if (length < 0) continue;
    const content = opened.slice(1, length - 1);
    if (content.endsWith('-') || /[[\]]\s*[;\n]/.test(content)) continue;
    const message = "this HTML string lacks its opening '<'";
    const help = `add '<' after ${wordBefore(text, start)}`;
    const problem: Problem = { code: 'unclosed-html', message, help, ...characterAt(first.startOffset) };
    const cost = faultsInMarkup(content) * COST.unlikely + COST.slight;
    yield { slip: withEdit(problem, insertion(start, '<'), "Add the '<'"), cost };
  }
}

function* unbalancedString(text: string, start: number): Generator<Candidate> {
  // Tags and entities are blanked out, so that their punctuation does not look like DOT's.
  const blanked = `<${text
    .slice(start + 1)
    .replace(TAG, blankOut)
    .replace(ENTITY, blankOut)}`;
  for (const [rank, end] of offsetsOf(VALUE_END, blanked, start, MOST_ENDS).entries()) {
    for (const slip of balancingRepairs(text, start, blanked.slice(0, end - start))) {
      const repaired = applyEdits(text.slice(0, end), slip.fix.edits).slice(start);
      const faults = repaired.endsWith('>') ? faultsInMarkup(repaired.slice(1, -1)) : 1;
      const costOfStart = COMPARISON.test(repaired) ? COST.unlikely : 0;
      yield { slip, cost: faults * COST.unlikely + (rank + 1) * COST.slight + costOfStart };
    }
  }
}

function blankOut(text: string): string {
  return '\0'.repeat(text.length);
}

/** The ways to balance the string at `start`. `blanked` is its text without the sound tags. */
function* balancingRepairs(text: string, start: number, blanked: string): Generator<Slip> {
  const end = start + blanked.length;
  const { problem } = unclosed(text, start);
  const help = `add '>' after ${wordBefore(text, end)}: each '<' needs one, as in label=<<b>text</b>>`;
  yield withEdit({ ...problem, help }, insertion(end, '>'), "Add the closing '>'");

  const [loose] = offsetsOf(/[<>]/g, blanked.slice(1, -1), start + 1, 1);
  if (loose === undefined) return;
  const openTag = /^<\/?[a-z]+(?:\s+[\w-]+\s*=\s*(?:"[^"<>]*"|'[^'<>]*'))*(?:\s*\/)?/i.exec(text.slice(loose, end));
  if (openTag) {
    const tagEnd = loose + openTag[0].length;
    const advice = `add '>' after ${wordBefore(text, tagEnd)}`;
    const unclosedTag = { ...problem, message: 'this tag is never closed', help: advice, ...characterAt(loose) };
    yield withEdit(unclosedTag, insertion(tagEnd, '>'), 'Close the tag');
  }
  const { entity, effect } = text[loose] === '<' ? LOOSE_OPENER : LOOSE_CLOSER;
  const bracket = characterAt(loose);
  const asText = {
    ...problem,
    message: `this '${text[loose]}' ${effect}`,
    help: `write ${entity} if it is text`,
    ...bracket,
  };
  yield withEdit(asText, { ...bracket, text: entity }, `Write ${entity}`);
}
