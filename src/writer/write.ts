// The ways into the writer. The head of writer.ts explains how it works.
import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { valueNamed } from '../graph/attributes/index.js';
import { charsetKind } from '../text/charset-kind.js';
import { encode, type Encoding } from '../text/encoding.js';
import type { Limits } from '../text/limits.js';
import { collectText, TextSink } from '../text/text-sink.js';
import { Writer } from './writer.js';

/** Options of {@link writeDot}. A graph nested deeper than `maxNesting` is refused, as its text would be. */
export type WriteOptions = Pick<Limits, 'maxNesting'>;

/**
 * Writes canonical DOT, which reads back as the same graph. A subgraph is written as a graph of its own.
 * @throws {@link DotError} for what DOT cannot spell, such as an unbalanced HTML string.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { "a" -> b -> c }');
 * writeDot(graph); // 'digraph {\n  a -> b;\n  b -> c;\n}\n'
 * ```
 */
export function writeDot(graph: Agraph, options: WriteOptions = {}): string {
  return collectText((emit) => streamDot(graph, emit, options));
}

/** Hands the text of {@link writeDot} to `emit` in pieces, so that it is never held whole. */
export function streamDot(graph: Agraph, emit: (piece: string) => void, options: WriteOptions = {}): void {
  const sink = new TextSink(emit);
  const writer = new Writer(assertLive(graph, AGRAPH), sink, options);
  writer.write();
  sink.flush();
}

/** The same for a file: a piece is bytes where the graph's `charset` is not UTF-8. */
export function streamDotFile(graph: Agraph, emit: (piece: string | Uint8Array) => void, options: WriteOptions): void {
  const encoding = encodingOf(graph);
  streamDot(graph, (piece) => emit(encoding === 'utf-8' ? piece : encode(piece, encoding)), options);
}

/** How a graph's DOT must be stored for Graphviz to read the same text. */
export function encodingOf(graph: Agraph): Encoding {
  const kind = charsetKind(String(valueNamed(graph, 'charset') ?? ''));
  // The bytes of a charset that agdot cannot decode go back out as they came in.
  return kind === 'other' ? graph.state.sourceEncoding : kind;
}
