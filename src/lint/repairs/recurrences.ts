// Finds the later places of a slip in one pass, since a search for each would use up the budget of a generated file.
import { movedProblem } from '../../source/offset-map.js';
import type { Slip } from '../../source/slips/problems.js';
import { tokenize } from '../../syntax/lexer/tokens.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { type ParseOptions, Report } from '../../syntax/report.js';
import type { Problem } from '../../text/diagnostic.js';
import { matchFrom } from '../../text/searching.js';

const BEFORE_NAME = /(?:[\n;{}\]]|-[->])[ \t]*$/;
const AFTER_NAME = /[ \t]*(?:[;[{}\r\n]|-[->])/y;
const BEFORE_VALUE = /=[ \t]*$/;
const AFTER_VALUE = /[ \t]*(?:[;\]}\r\n]|,\s*\w+\s*=)|[ \t]+\w+\s*=/y;
const NEARBY = 80;

/** What the places of one slip have in common. Null unless its fix replaces just the text that it points at. */
export function signatureOf(text: string, { code, start, end, fix }: Problem): string | null {
  const [edit, ...others] = fix?.edits ?? [];
  const replacesSpan = edit?.start === start && edit.end === end && others.length === 0;
  return replacesSpan ? [code, text.slice(start, end), edit.text].join('\0') : null;
}

/** The places after a slip that have the same text, and need the same fix. */
export function recurrencesOf(text: string, slip: Slip, options: ParseOptions): Slip[] {
  const lacksQuotes = slip.code === 'unquoted-name' || slip.code === 'single-quotes';
  const starts = lacksQuotes ? standingAlike(text, slip) : refusedAlike(text, slip, options);
  let takenTo = slip.end;
  const recurrences: Slip[] = [];
  for (const start of starts) {
    if (start < takenTo) continue;
    recurrences.push(movedProblem(slip, (offset) => offset + start - slip.start));
    takenTo = start + slip.end - slip.start;
  }
  return recurrences;
}

/** Where the same text is a whole name, or a whole value, outside strings and comments. */
function standingAlike(text: string, slip: Slip): number[] {
  const typed = text.slice(slip.start, slip.end);
  const textBefore = (offset: number): string => text.slice(Math.max(0, offset - NEARBY), offset);
  const isValue = BEFORE_VALUE.test(textBefore(slip.start));
  const [before, after] = isValue ? [BEFORE_VALUE, AFTER_VALUE] : [BEFORE_NAME, AFTER_NAME];
  const isWhole = (start: number): boolean =>
    before.test(textBefore(start)) && matchFrom(after, text, start + typed.length) !== null;
  const starts = tokenize(text.slice(slip.end)).map(({ startOffset }) => slip.end + startOffset);
  return starts.filter((start) => text.startsWith(typed, start) && isWhole(start));
}

/** Whether `--` or `node` is wrong depends on where it stands, which only the parser knows. */
function refusedAlike(text: string, slip: Slip, options: ParseOptions): number[] {
  const report = new Report(text, { ...options, maxErrors: Infinity });
  runParser(report, new ParseListener());
  const signature = signatureOf(text, slip);
  return report.errors.filter((error) => signatureOf(text, error) === signature).map(({ start }) => start);
}
