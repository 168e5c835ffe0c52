// Ways to make a finding that several rules share.
import { spell } from '../syntax/quoting.js';
import { type Fix, replacement, type Span } from '../text/diagnostic.js';
import { cite } from '../text/display.js';
import { readGap } from '../formatter/gap.js';
import type { Finding } from './rule.js';
import type { Setting } from './setting.js';
import type { Complaint } from '../vocabulary/types.js';

const WORD_END = /[\w.\x80-\uffff]/;
const ENDS_WORD = /[\r\n\]}]/;

/** The help and the fix for a name that is probably a misspelling of `meant`. */
export function suggestion(span: Span, meant: string, spelled = spell(meant)): Pick<Finding, 'help' | 'fix'> {
  return { help: `write ${cite(meant)}`, fix: replacement(span, spelled, `Write ${cite(meant)}`) };
}

/** Places a complaint about a value in the source. */
export function findingOf(source: string, setting: Setting, complaint: Complaint, subject = ''): Finding {
  const { text, isHtml } = setting;
  const { message, help, meant, from = 0, to = text.length } = complaint;
  const span = ((from > 0 || to < text.length) && setting.spanOf(source, from, to)) || setting.valueSpan;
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
  if (mayHoldComment(source, span) || gap.separatorAt > 0) return {};
  const rest = /[ \t]*[;,]?[ \t]*(\r?\n)?/y;
  rest.lastIndex = span.end;
  const [trailer, lineBreak = ''] = rest.exec(source)!;
  if (gap.separatorAt === 0 && !/[;,]/.test(trailer)) return {};
  let { start } = span;
  while (lineBreak && (source[start - 1] === ' ' || source[start - 1] === '\t')) start--;
  const end = span.end + trailer.length - (source[start - 1] === '\n' ? 0 : lineBreak.length);
  // What stood on either side must not run together, as `a` and `y` would in `x=a"y"=2 y=3`.
  const needsBlank = WORD_END.test(source.charAt(start - 1)) && !ENDS_WORD.test(source.charAt(end));
  const fix: Fix = replacement({ start, end }, needsBlank ? ' ' : '', description, true);
  // Pulled into column 1, a '#' comment could become a line directive.
  return source[end] === '#' && !lineBreak ? {} : { fix };
}

export function mayHoldComment(source: string, { start, end }: Span): boolean {
  return /#|\/[/*]/.test(source.slice(start, end).replace(/^([^"<]*)"[^"\\]*"/, '$1'));
}
