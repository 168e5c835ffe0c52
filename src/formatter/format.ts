import type { ReadOptions } from '../reader/read.js';
import { newlineOf } from '../source/lines.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import { collectText, TextSink } from '../text/text-sink.js';
import { contextFor } from './context.js';
import { ReflowingFormatter } from './reflowing/formatter.js';
import type { Layout } from './layout.js';
import { preambleOf } from './byte-order-mark.js';
import type { FormatStyle } from './options.js';
import { PreservingFormatter } from './preserving/formatter.js';
import { restoreSlips } from './restore-slips.js';

/** The text nearly always settles in the first pass, which a second confirms. */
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
  for (let pass = 1; !result.isSettled && pass < MAX_PASSES; pass++) {
    result = formatOnce({ ...source, text: result.text }, { ...options, onWarning: undefined });
  }
  return result.text;
}

function formatOnce(source: DotSource, options: FormatOptions): { text: string; isSettled: boolean } {
  const context = contextFor(source.text, options);
  const report = reportFor(source, { lineDirectives: false, ...options });
  const ChosenLayout = context.keepsLines ? PreservingFormatter : ReflowingFormatter;
  let layout!: Layout;
  const laidOut = collectText((emit) => {
    const sink = new TextSink(emit);
    layout = new ChosenLayout(report, context, preambleOf(source, context.newline), (part) => sink.write(part));
    runParser(report, layout);
    // Graphviz can read some conflicts, but formatting one would move its markers.
    report.promote('merge-conflict');
    report.settle(options.onWarning);
    layout.finish();
    sink.flush();
  });
  if (laidOut === source.text) return { text: laidOut, isSettled: true };

  const { slips, hasSuspectName, hasSuspectValue, hasColumns } = layout;
  const mayOmitSemicolons =
    context.semicolons !== 'always' || context.keepsLines || source.text.includes('agdot-ignore');
  const mayHaveSlips = slips.length > 0 || hasSuspectName || (hasSuspectValue && mayOmitSemicolons);
  const text = mayHaveSlips ? restoreSlips(source.text, slips, laidOut, options) : laidOut;
  // A column that has moved may line up with its neighbours, and a restored slip may change what fits in its row.
  const mayMoveColumns = hasColumns || (context.keepsLines && text !== laidOut);
  // The first line end decides the others, and it may have come to be one inside a string, which stays as it is.
  const mayChangeAgain = mayMoveColumns || newlineOf(text) !== context.newline;
  return { text, isSettled: text === source.text || !mayChangeAgain };
}
