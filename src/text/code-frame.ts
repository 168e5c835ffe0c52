import type { Diagnostic } from './diagnostic.js';
import { displayWidth, printable } from './display.js';

type Paint = (text: string) => string;

/** Colours for the parts of a rendered diagnostic. */
export interface Palette {
  error: Paint;
  warning: Paint;
  gutter: Paint;
  message: Paint;
}

const plain: Paint = (text) => text;
const NO_COLOURS: Palette = { error: plain, warning: plain, gutter: plain, message: plain };

/** How much of a long line is shown on each side of the mark, and of the mark itself. */
const CONTEXT = 70;

/** Renders a diagnostic as rustc does. Without `source` there is no line to show. */
export function renderDiagnostic(diagnostic: Diagnostic, source?: string, palette: Palette = NO_COLOURS): string {
  const { severity, code, message, file, line, column, help } = diagnostic;
  const indent = ' '.repeat(source === undefined ? 1 : String(line).length);
  const lines = [`${palette[severity](`${severity}[${code}]`)}: ${palette.message(printable(message))}`];
  if (source !== undefined) {
    const [before, marked, after] = splitLine(source, diagnostic);
    const carets = '^'.repeat(Math.max(1, displayWidth(marked)));
    lines.push(
      `${indent} ${palette.gutter('┌─')} ${printable(file ?? '<input>')}:${line}:${column}`,
      `${palette.gutter(`${line} │`)} ${before}${marked}${after}`.trimEnd(),
      `${indent} ${palette.gutter('│')} ${' '.repeat(displayWidth(before))}${palette[severity](carets)}`,
    );
  } else if (file !== undefined) {
    lines.push(`${indent} ${palette.gutter('┌─')} ${printable(file)}`);
  }
  if (help !== undefined) lines.push(`${indent} ${palette.gutter('=')} help: ${printable(help)}`);
  return `${lines.join('\n')}\n`;
}

/** The visible text before, inside and after the mark, on the line where the mark starts. */
function splitLine(source: string, { start, end }: Diagnostic): [string, string, string] {
  const from = Math.max(0, start - CONTEXT);
  const lead = source.slice(from, start);
  const breakAt = lead.lastIndexOf('\n');
  const before = breakAt < 0 && from > 0 ? `…${lead}` : lead.slice(breakAt + 1);

  const markLength = Math.min(end - start, CONTEXT);
  const room = markLength + CONTEXT;
  const [rest = ''] = source.slice(start, start + room + 1).split(/\r?\n/, 1);
  const after = rest.slice(markLength, room) + (rest.length > room ? '…' : '');
  const show = (part: string): string => printable(part.replaceAll('\t', '    ').replaceAll('\ufeff', ''));
  return [show(before), show(rest.slice(0, markLength)), show(after)];
}
