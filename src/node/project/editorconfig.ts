import { type FormatStyle, MAX_INDENT } from '../../formatter/options.js';

const isWithin = (value: unknown, least: number, most: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;

/** The style that .editorconfig files give a file. As their specification asks, a value of no use is passed over. */
export async function editorconfigStyle(path: string, cache: Map<string, never>): Promise<FormatStyle> {
  const { parseSync } = await import('editorconfig');
  const settings: Record<string, unknown> = parseSync(path, { cache });
  const { indent_style: kind, indent_size: size, tab_width: tab, max_line_length: width, end_of_line: ends } = settings;
  const indent = kind === 'tab' ? (tab ?? size) : size;
  return {
    ...((kind === 'tab' || kind === 'space') && { tabs: kind === 'tab' }),
    ...(isWithin(indent, 0, MAX_INDENT) && { indent }),
    ...(isWithin(width, 1, Infinity) && { width }),
    ...(width === 'off' && { width: Infinity }),
    ...((ends === 'lf' || ends === 'crlf') && { lineEnds: ends }),
  };
}
