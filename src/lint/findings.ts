// Ways to make a finding that several rules share.
import { spell } from '../syntax/quoting.js';
import { replacement, type Span } from '../text/diagnostic.js';
import { cite } from '../text/display.js';
import { readGap } from '../formatter/gap.js';
import type { Finding } from './rule.js';
import type { Setting } from '../reader/origins/index.js';
import type { Complaint } from '../vocabulary/types.js';

const WORD_CHARACTER = /[\w.\x80-\uffff]/;
const WORD_BOUNDARY = /[\r\n\]}]/;

/** The help and the fix for a name that is probably a misspelling of `meant`. */
export function suggestion(span: Span, meant: string, spelled = spell(meant)): Pick<Finding, 'help' | 'fix'> {
  return { help: `write ${cite(meant)}`, fix: replacement(span, spelled, `Write ${cite(meant)}`) };
}

/** Places a complaint about a value in the source. */
export function findingOf(source: string, setting: Setting, complaint: Complaint, subject = ''): Finding {
  const { text, isHtml } = setting;
  const { message, help, meant, from = 0, to = text.length } = complaint;
  const isAboutPart = from > 0 || to < text.length;
  const partSpan = isAboutPart ? setting.spanOf(source, from, to) : null;
  const span = partSpan ?? setting.valueSpan;
  const finding: Finding = { message: subject + message, ...span, ...(help !== undefined && { help }) };
  if (meant === undefined) return finding;
  // Inside a string the part can be replaced as it is; a bare value may need quotes afterwards.
  if (span.start > setting.valueStart && (isHtml || source[setting.valueStart] === '"')) {
    return { ...finding, ...suggestion(span, meant, meant) };
  }
  const whole = text.slice(0, from) + meant + text.slice(to);
  return { ...finding, ...suggestion(setting.valueSpan, meant, isHtml ? `<${whole}>` : spell(whole)) };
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
