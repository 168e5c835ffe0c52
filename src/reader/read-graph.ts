import type { Agraph } from '../graph/graph.js';
import { counted } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { readDot, type ReadOptions } from './read.js';

/**
 * Reads a DOT text or file that has exactly one graph. {@link readDot} reads any number.
 * @throws {@link DotError} with each syntax error in the input, or if it has no graph or several.
 * @example
 * const graph = readGraph('digraph { web -> db }');
 * graph.node('db')?.set({ shape: 'cylinder' });
 */
export function readGraph(input: string | Uint8Array, options: ReadOptions = {}): Agraph {
  const graphs = readDot(input, options);
  if (graphs.length === 1) return graphs[0]!;
  const message = `expected one graph, but the input has ${graphs.length === 0 ? 'none' : counted(graphs.length, 'graph')}`;
  throw refusal('invalid-format', message, 'readDot reads any number of graphs', options.file);
}
