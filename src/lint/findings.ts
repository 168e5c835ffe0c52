// Ways to make a finding that several rules share.
import { quote, spell } from '../syntax/quoting.js';
import { type Fix, replacement, type Span } from '../text/diagnostic.js';
import { cite } from '../text/display.js';
import { readGap } from '../source/gap.js';
import type { Finding } from './rule.js';
import type { Setting } from '../source/origins/index.js';
import type { Complaint } from '../vocabulary/types.js';
import { readingOf } from '../vocabulary/values/readings.js';

const WORD_CHARACTER = /[\w.\x80-\uffff]/;
const WORD_BOUNDARY = /[\r\n\]}]/;

/** The help and the fix for a name that is probably a misspelling of `meant`. */
export function suggestion(span: Span, meant: string, spelled = spell(meant)): Pick<Finding, 'help' | 'fix'> {
  return { help: `write ${cite(meant)}`, fix: replacement(span, spelled, `Write ${cite(meant)}`) };
}

/** Places a complaint about a value in the source. */
export function findingOf(source: string, setting: Setting, complaint: Complaint, subject = ''): Finding {
  const { text } = setting;
  const { message, meant, from = 0, to = text.length, isTolerated } = complaint;
  const isAboutPart = from > 0 || to < text.length;
  const partSpan = isAboutPart ? setting.spanOf(source, from, to) : null;
  const span = partSpan ?? setting.valueSpan;
  const help = helpOf(complaint);
  return {
    message: subject + message,
    ...span,
    ...(help !== undefined && { help }),
    ...(meant !== undefined && { fix: fixOf(source, setting, span, { meant, from, to }) }),
    ...(isTolerated && { isTolerated }),
  };
}

function helpOf({ advice, help, meant }: Complaint): string | undefined {
  if (advice !== undefined) return advice;
  if (meant === undefined) return help;
  return meant === '' ? (help ?? 'remove it') : `write ${cite(meant)}`;
}

/** Puts `meant` in place of a part of the value. That is safe if Graphviz reads the value as it did. */
function fixOf(source: string, setting: Setting, span: Span, part: { meant: string; from: number; to: number }): Fix {
  const { name, text, isHtml, valueStart } = setting;
  const { meant, from, to } = part;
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

/**
 * A safe fix that removes a statement or an attribute with its separator, and its line if that is left empty.
 * There is none if a comment would go with it.
 */
export function removal(source: string, span: Span, description: string): Pick<Finding, 'fix'> {
  const gap = readGap(source, span.end, source.length, true);
  const hasCommentBeforeSeparator = gap.separatorAt > 0;
  if (hasCommentBeforeSeparator || mayHoldComment(source, span)) return {};

  const restOfLine = /[ \t]*[;,]?[ \t]*(\r?\n)?/y;
  restOfLine.lastIndex = span.end;
  // The pattern matches the empty text too, so it never fails.
  const [trailer, lineBreak = ''] = restOfLine.exec(source)!;
  const hasSeparatorOnLaterLine = gap.separatorAt === 0 && !/[;,]/.test(trailer);
  if (hasSeparatorOnLaterLine) return {};

  const start = lineBreak ? startOfBlanksBefore(source, span.start) : span.start;
  const startsLine = source[start - 1] === '\n';
  const end = span.end + trailer.length - (startsLine ? 0 : lineBreak.length);
  // Pulled into column 1, a '#' comment could become a line directive.
  if (source[end] === '#' && !lineBreak) return {};
  // What stood on either side must not run together, as `a` and `y` would in `x=a"y"=2 y=3`.
  const needsBlank = WORD_CHARACTER.test(source.charAt(start - 1)) && !WORD_BOUNDARY.test(source.charAt(end));
  return { fix: replacement({ start, end }, needsBlank ? ' ' : '', description, true) };
}

function startOfBlanksBefore(source: string, offset: number): number {
  let start = offset;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  return start;
}

/** Errs towards yes: it looks past one simple string, such as "#ff0000", and takes any other `#` for a comment. */
export function mayHoldComment(source: string, { start, end }: Span): boolean {
  const withoutFirstString = source.slice(start, end).replace(/^([^"<]*)"[^"\\]*"/, '$1');
  return /#|\/[/*]/.test(withoutFirstString);
}
