import { type FormatStyle, MAX_INDENT } from '../../../formatter/options.js';
import { isWholeNumber } from '../whole-numbers.js';

export const EDITORCONFIG_NAME = '.editorconfig';

/** The style that EditorConfig's properties stand for. As its specification asks, a value of no use is passed over. */
export function styleOf(settings: Record<string, unknown>): FormatStyle {
  const style: FormatStyle = {};

  if (settings.indent_style === 'tab') style.tabs = true;
  if (settings.indent_style === 'space') style.tabs = false;

  const indent = style.tabs ? (settings.tab_width ?? settings.indent_size) : settings.indent_size;
  if (isWholeNumber(indent, 0, MAX_INDENT)) style.indent = indent;

  const width = settings.max_line_length;
  if (isWholeNumber(width, 1)) style.width = width;
  if (String(width).toLowerCase() === 'off') style.width = Infinity;

  const lineEnds = settings.end_of_line;
  if (lineEnds === 'lf' || lineEnds === 'crlf') style.lineEnds = lineEnds;
  return style;
}
