// What is to be drawn: the first graph of an input, with the DOT that Graphviz gets for it.
import type { Agraph } from '../graph/graph.js';
import { throwExplained } from '../lint/repairs/explained.js';
import { type ReadOptions, readSource } from '../reader/read.js';
import { parse } from '../syntax/parse.js';
import { decodeDot } from '../syntax/source.js';
import { type Diagnostic, inFile, isError, unlocated } from '../text/diagnostic.js';
import { DotError, refusal } from '../text/dot-error.js';
import type { Limits } from '../text/limits.js';
import { writeDot } from '../writer/write.js';

export interface Drawable {
  graph: Agraph;
  /** DOT that starts with the graph. More graphs, or text with errors, may follow. */
  text: string;
  /** Whether the text is the user's own, so that a finding can point into their file. */
  isSource: boolean;
  /** Text with syntax errors that follows the last whole graph, which does not stop Graphviz from drawing. */
  rest?: { text: string; errors: Diagnostic[] };
}

/** @throws {@link DotError} if there is no graph. */
export function drawableOf(graphs: Agraph[], options: ReadOptions): Drawable {
  const graph = firstOf(graphs, options);
  return { graph, text: writeDot(graph, options), isSource: false };
}

/** @throws {@link DotError} if there is no graph, or one has syntax errors, which it explains as `lint` does. */
export async function readDrawable(input: string | Uint8Array, options: ReadOptions): Promise<Drawable> {
  const source = decodeDot(input, options);
  const { text } = source;
  try {
    return { graph: firstOf(readSource(source, options), options), text, isSource: true };
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    const explained = await throwExplained(error, options).catch((thrown: DotError) => thrown);
    const wholeGraphs = wholeGraphsBefore(error.diagnostics, text, options);
    if (wholeGraphs === null) throw explained;
    const graph = firstOf(readSource({ ...source, text: wholeGraphs }, options), options);
    const rest = { text: text.slice(wholeGraphs.length), errors: explained.diagnostics.filter(isError) };
    return { graph, text, isSource: true, rest };
  }
}

/** The text before the first error, if that is one or more whole graphs, as it is before a stray `}`. Else null. */
export function wholeGraphsBefore(diagnostics: Diagnostic[], text: string, limits: Limits): string | null {
  const before = text.slice(0, diagnostics.find(isError)?.start);
  const { ast, diagnostics: remaining } = parse(before, limits);
  return ast.graphs.length > 0 && !remaining.some(isError) ? before : null;
}

function firstOf(graphs: Agraph[], { file, onWarning }: ReadOptions): Agraph {
  const [first] = graphs;
  if (!first) throw refusal('invalid-format', 'there is no graph to draw', undefined, file);
  if (graphs.length > 1) {
    const message = `there are ${graphs.length} graphs, and only the first is drawn`;
    onWarning?.(inFile(unlocated('ignored-text', 'warning', message), file));
  }
  return first;
}
