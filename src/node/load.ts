import { detectFormat } from '../adapters/detect.js';
import { isEdgeList, type ReadableFormat } from '../adapters/names.js';
import { type FormatReadOptions, warn } from '../adapters/options.js';
import { readerOf } from '../adapters/table.js';
import type { ReadOptions } from '../reader/read.js';
import type { Agraph } from '../graph/graph.js';
import { unlocated } from '../text/diagnostic.js';
import { refusal } from '../text/dot-error.js';
import { DEFAULT_PATH, pathOf, readBytes } from './files/read-file.js';

/** Options of {@link load} and {@link loadAll}. */
export interface LoadOptions extends FormatReadOptions, ReadOptions {
  /** Default: told from the extension, or else from the content. */
  format?: ReadableFormat;
  /** The path of a table of nodes, to go with an edge list. */
  nodeTable?: string | URL;
  /** Fails on a graph of the other kind. A VF file is directed unless `undirected` is set. */
  expect?: 'directed' | 'undirected';
}

/**
 * Reads every graph in a file of any format, by default `graph.gsf`.
 * @throws {@link DotError} for faulty content, and Node's own error for a file that cannot be read.
 * @example
 * for (const graph of loadAll('graphs.gsf', { expect: 'directed' })) console.log(agnnodes(graph));
 */
export function loadAll(path: string | URL = DEFAULT_PATH, options: LoadOptions = {}): Agraph[] {
  const { expect, file = pathOf(path) } = options;
  if (![undefined, 'directed', 'undirected'].includes(expect)) {
    throw new RangeError('expect must be directed or undirected');
  }
  const bytes = readBytes(pathOf(path), { ...options, file });
  // The extension is that of the real path, whatever `file` calls it in messages.
  const format = options.format ?? detectFormat(bytes, { ...options, file: pathOf(path) });
  const read = readerOf(format, bytes, { ...options, ...nodeTableOf(format, options), file });
  const graphs = read();
  if (expect) checkDirection(graphs, expect === 'directed', file);
  return graphs;
}

/** Reads the file that `nodeTable` names, and gives it as the options of the reader. */
export function nodeTableOf(format: ReadableFormat, options: LoadOptions): Pick<LoadOptions, 'nodes' | 'nodesFile'> {
  if (options.nodeTable === undefined) return {};
  const nodesFile = pathOf(options.nodeTable);
  if (isEdgeList(format)) return { nodes: readBytes(nodesFile, { ...options, file: nodesFile }), nodesFile };
  const message = `a table of nodes goes with csv or tsv, not with ${format}, so ${nodesFile} is not read`;
  warn(unlocated('ignored-text', 'warning', message), options);
  return {};
}

function checkDirection(graphs: Agraph[], wantsDirected: boolean, file: string): void {
  if (graphs.every(({ desc }) => desc.directed === wantsDirected)) return;
  const message = wantsDirected
    ? 'expected a directed graph, but the file holds an undirected one'
    : 'expected an undirected graph, but the file holds a directed one';
  throw refusal('wrong-direction', message, undefined, file);
}

/**
 * Reads the first graph of a file, by default `graph.gsf`. It warns if there are more, and throws if there is none.
 * @example
 * const graph = load('deps.gv');
 * const pattern = load('pattern.grf', { undirected: true });
 */
export function load(path: string | URL = DEFAULT_PATH, options: LoadOptions = {}): Agraph {
  const { file = pathOf(path) } = options;
  const graphs = loadAll(path, options);
  if (graphs.length === 0) throw refusal('invalid-format', 'the file holds no graph', undefined, file);
  if (graphs.length > 1) {
    const message = `the file holds ${graphs.length} graphs; load returns the first, and loadAll all of them`;
    warn(unlocated('ignored-text', 'warning', message), { ...options, file });
  }
  return graphs[0]!;
}
