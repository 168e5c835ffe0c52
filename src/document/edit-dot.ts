import { valueNamed } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import type { ReadOptions } from '../reader/read.js';
import { charsetKind } from '../text/charset-kind.js';
import { Report } from '../syntax/report.js';
import { decodeDot, type DotSource, encodeLike, reportFor } from '../syntax/source.js';
import type { Diagnostic, TextEdit } from '../text/diagnostic.js';
import type { Encoding } from '../text/encoding.js';
import { readOriginal } from '../source/origins/indexed-source.js';
import { HistoryRecorder } from './default-history.js';
import type { GraphAsRead } from './graph-revision.js';
import { NaturalPlacer } from './natural/placer.js';
import { allObjectsOf } from './pairing.js';
import { type Revision, revise } from './revision.js';

/** Options of {@link editDot}. Without `onWarning`, the warning that a part was written anew goes to the console. */
export interface EditOptions extends ReadOptions {
  /**
   * With `'natural'`, a statement goes where a person would put it, and takes the defaults that hold there. With
   * `'exact'`, the default, the text creates every object in the order that the graph has, which can take larger edits.
   */
  order?: 'exact' | 'natural' | undefined;
}

/** A DOT source whose graphs can be changed. Its methods may be called again after more changes. */
export interface DotDocument {
  /** Every graph of the source. Change them with any method or `ag*` function. */
  readonly graphs: readonly Agraph[];
  /** The source, with the smallest edits that make it read as the graphs are now. */
  toString(): string;
  /** The same text in the encoding of the source, with its byte-order mark. */
  toBytes(): Uint8Array;
  /** The edits that turn the source into that text, in order and apart. Their offsets refer to the decoded source. */
  edits(): TextEdit[];
}

/**
 * Reads DOT in order to change it. Comments, layout and all that a change does not concern stay as they are.
 * @throws {@link DotError} with each syntax error in the input. The document's methods throw one for what DOT cannot spell.
 * @example
 * const document = editDot('digraph {\n  a -> b // the main path\n}', { order: 'natural' });
 * document.graphs[0].edge('a', 'b')?.set({ color: 'red' });
 * document.toString(); // 'digraph {\n  a -> b [color=red] // the main path\n}'
 */
export function editDot(input: string | Uint8Array, options: EditOptions = {}): DotDocument {
  const { order = 'exact' } = options;
  if (order !== 'exact' && order !== 'natural') throw new RangeError("order must be 'exact' or 'natural'");
  const source = decodeDot(input, options);
  const report = reportFor(source, options);
  const recorder = new HistoryRecorder(new Report(report.text, report.options), order === 'natural');
  const original = readOriginal(report, recorder);
  const { graphs, histories } = recorder;
  report.settle(options.onWarning);
  if (source.encoding === 'windows-1252') {
    for (const graph of graphs) graph.state.sourceEncoding = source.encoding;
  }
  const graphsAsRead = graphs.map((graph, i): GraphAsRead => {
    const text = { source: original, sourceIndex: original.indexes[i]! };
    const placer = order === 'natural' ? new NaturalPlacer(text, graph, histories[i]!) : null;
    graph.state.placer = placer;
    return { objects: allObjectsOf(graph), history: histories[i]!, placer };
  });

  const revised = (): Revision => {
    const revision = revise(original, graphsAsRead, options);
    for (const problem of revision.warnings) {
      const warning = report.locate(problem, 'warning');
      (options.onWarning ?? printWarning)(warning, source.text);
    }
    return revision;
  };
  return {
    graphs: Object.freeze([...graphs]),
    toString: () => revised().text,
    toBytes: () => encodeLike(withCharsetsOf(graphs, source), revised().text),
    edits: () => revised().edits,
  };
}

function printWarning({ file = '<input>', line, message }: Diagnostic): void {
  console.warn(`agdot: ${file}:${line}: ${message}`);
}

/** The source's way of encoding, except that Latin-1 is for just those graphs whose `charset` says so now. */
function withCharsetsOf(graphs: Agraph[], source: DotSource): DotSource {
  if (graphs.length === 0 || source.encoding.startsWith('utf-16')) return source;
  const encodings = graphs.map((graph, i): Encoding => {
    if (charsetKind(String(valueNamed(graph, 'charset') ?? '')) === 'latin1') return 'latin1';
    const encoding = source.mixed?.[i] ?? source.encoding;
    return encoding === 'latin1' ? 'utf-8' : encoding;
  });
  const isMixed = new Set(encodings).size > 1;
  return { ...source, encoding: encodings[0]!, mixed: isMixed ? encodings : undefined };
}
