import type { ReadOptions } from '../reader/read.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import { collectText, TextSink } from '../text/text-sink.js';
import { contextFor } from './context.js';
import { Formatter } from './formatter.js';
import { openingOf } from './mark.js';
import type { FormatStyle } from './options.js';
import { PreservingFormatter } from './preserving/formatter.js';

/** Aligned columns nearly always settle in the first pass, which a second confirms. */
const MAX_PASSES = 8;

/** Options of {@link format}. Errors carry the lines of the text itself unless `lineDirectives` is true. */
export interface FormatOptions extends FormatStyle, ReadOptions {}

/**
 * Formats DOT. It keeps every comment, the order of everything, and the spelling of each name and string.
 * @throws {@link DotError} with each syntax error in the text.
 * @example
 * format('digraph{a->b[color=red]}', { indent: 4 });
 * // digraph {
 * //     a -> b [color=red];
 * // }
 */
export function format(text: string, options: FormatOptions = {}): string {
  return formatSource(decodeDot(text, options), options);
}

export function formatSource(source: DotSource, options: FormatOptions): string {
  let result = formatOnce(source, options);
  let previous = source.text;
  // A column that has moved may now line up with its neighbours, and that has to be settled before the next run.
  for (let pass = 1; result.hasColumns && result.text !== previous && pass < MAX_PASSES; pass++) {
    previous = result.text;
    result = formatOnce({ ...source, text: previous }, { ...options, onWarning: undefined });
  }
  return result.text;
}

function formatOnce(source: DotSource, options: FormatOptions): { text: string; hasColumns: boolean } {
  const context = contextFor(source.text, options);
  const report = reportFor(source, { lineDirectives: false, ...options });
  let hasColumns = false;
  const text = collectText((emit) => {
    const sink = new TextSink(emit);
    const Layout = context.keepsLines ? PreservingFormatter : Formatter;
    const formatter = new Layout(report, context, openingOf(source, context.newline), (part) => sink.write(part));
    runParser(report, formatter);
    // Graphviz can read some conflicts, but formatting one would move its markers.
    report.promote('merge-conflict');
    report.settle(options.onWarning);
    formatter.finish();
    sink.flush();
    hasColumns = formatter instanceof PreservingFormatter && formatter.hasColumns;
  });
  return { text, hasColumns };
}
