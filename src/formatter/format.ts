import type { ReadOptions } from '../reader/read.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import { collectText, TextSink } from '../text/text-sink.js';
import { contextFor } from './context.js';
import { Formatter } from './formatter.js';
import { openingOf } from './mark.js';
import type { FormatStyle } from './options.js';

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
  const context = contextFor(source.text, options);
  const report = reportFor(source, { lineDirectives: false, ...options });
  return collectText((emit) => {
    const sink = new TextSink(emit);
    sink.write(openingOf(source, context.newline));
    const formatter = new Formatter(report, context, (text) => sink.write(text));
    runParser(report, formatter);
    // Graphviz can read some conflicts, but formatting one would move its markers.
    report.promote('merge-conflict');
    report.settle(options.onWarning);
    formatter.finish();
    sink.flush();
  });
}
