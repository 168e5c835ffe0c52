// Ways to make a finding that several rules share.
import { quote, spell } from '../syntax/quoting.js';
import { type Fix, replacement, type Span } from '../text/diagnostic.js';
import { cite } from '../text/display.js';
import type { Finding } from './rule.js';
import type { Setting } from '../source/origins/index.js';
import type { Complaint } from '../vocabulary/types.js';
import { readingOf } from '../vocabulary/values/readings.js';

const WORD_CHARACTER = /[\w.\x80-\uffff]/;

/** The help and the fix for a name that is probably a misspelling of `meant`. */
export function suggestion(span: Span, meant: string, spelled = spell(meant)): Pick<Finding, 'help' | 'fix'> {
  return { help: `write ${cite(meant)}`, fix: replacement(span, spelled, `Write ${cite(meant)}`) };
}

/** Places a complaint about a value in the source. */
export function findingOf(source: string, setting: Setting, complaint: Complaint, subject = ''): Finding {
  const { text } = setting;
  const { message, meant, meantAt, from = 0, to = text.length, isTolerated } = complaint;
  const help = helpOf(complaint);
  return {
    message: subject + message,
    ...spanOfPart(source, setting, from, to),
    ...(help !== undefined && { help }),
    ...(meant !== undefined && { fix: fixOf(source, setting, { meant, from, to, ...meantAt }) }),
    ...(isTolerated && { isTolerated }),
  };
}

/** Where a part of a value is written, or else all of it. */
export function spanOfPart(source: string, setting: Setting, from: number, to: number): Span {
  const isWhole = from === 0 && to >= setting.text.length;
  return (isWhole ? null : setting.spanOf(source, from, to)) ?? setting.valueSpan;
}

function helpOf({ advice, help, meant }: Complaint): string | undefined {
  if (advice !== undefined) return advice;
  if (meant === undefined) return help;
  return meant === '' ? (help ?? 'remove it') : `write ${cite(meant)}`;
}

/** Puts `meant` in place of a part of the value. That is safe if Graphviz reads the value as it did. */
function fixOf(source: string, setting: Setting, part: { meant: string; from: number; to: number }): Fix {
  const { name, text, isHtml, valueStart } = setting;
  const { meant, from, to } = part;
  const span = spanOfPart(source, setting, from, to);
  const whole = text.slice(0, from) + meant + text.slice(to);
  const description = meant === '' ? 'Remove it' : `Write ${cite(meant)}`;
  const isOnePiece = setting.spanOf(source, 0, text.length) !== null;
  // Between the pieces of `"a" + "b"` there may be a comment.
  const isSafe = !isHtml && isOnePiece && readingOf(name, whole) === readingOf(name, text);
  // Inside a string the part can be replaced as it is; a bare value may need quotes afterwards.
  const isInside = span.start > valueStart;
  if (isInside && isHtml) return replacement(span, meant, description);
  if (isInside && source[valueStart] === '"')
    return replacement(span, meant.replaceAll('"', '\\"'), description, isSafe);
  const spelled = isHtml ? `<${whole}>` : spellApart(source, setting.valueSpan, whole);
  return replacement(setting.valueSpan, spelled, description, isSafe);
}

/** Spells a value for a place, with quotes where it would otherwise run into the next word, as in `x="1pt"y=2`. */
function spellApart(source: string, { end }: Span, value: string): string {
  return WORD_CHARACTER.test(source.charAt(end)) ? quote(value) : spell(value);
}
