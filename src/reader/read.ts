import type { Agraph } from '../graph/graph.js';
import type { ParseOptions, Report } from '../syntax/report.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { Lowering, type RootFactory } from './lowering.js';

/** Options of {@link readDot}. */
export interface ReadOptions extends ParseOptions {
  /** Gets each warning about an input that could be read, with the text that its offsets refer to. */
  onWarning?: (warning: Diagnostic, source?: string) => void;
}

/**
 * Reads every graph in a DOT text or file. It touches no global state.
 * @throws {@link DotError} with each syntax error in the input.
 * @example
 * const [graph] = readDot('digraph { a -> b -> c }');
 * console.log([...graph.edges()].length); // 2
 */
export function readDot(input: string | Uint8Array, options: ReadOptions = {}): Agraph[] {
  return readSource(decodeDot(input, options), options);
}

export function readSource(source: DotSource, options: ReadOptions): Agraph[] {
  const report = reportFor(source, options);
  const graphs = lower(source, report);
  report.settle(options.onWarning);
  return graphs;
}

/** The graphs are incomplete if the report has failed. */
export function lower(source: DotSource, report: Report, openRoot?: RootFactory): Agraph[] {
  const lowering = new Lowering(report, openRoot);
  runParser(report, lowering);
  if (source.encoding === 'windows-1252') {
    for (const graph of lowering.graphs) graph.state.sourceEncoding = source.encoding;
  }
  return lowering.graphs;
}
