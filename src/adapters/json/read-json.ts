import type { Agraph } from '../../graph/graph.js';
import { Counts, mostObjectsWithinLimits, occursMoreThan } from '../common/counts.js';
import { failingAt, textOfInput, withoutMark } from '../common/text-input.js';
import type { InputOptions } from '../options.js';
import { isFields, JsonCursor, parseJson } from './cursor.js';
import { parseWithLazyEdges } from './edge-lines.js';
import { JsonImporter } from './from-json.js';
import { JsonWalker, placeOf } from './walker.js';

/** From 16 digits on, JSON.parse may round a whole number. */
const LONG_INTEGER = /^-?\d{16,}$/;
const MAY_HAVE_LONG_INTEGER = /[:,[]\s*-?\d{16}/;

/**
 * Reads every graph in a JSON text or file: agdot's, graphology's, or the node-link data of NetworkX and d3.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 * @example
 * ```ts
 * const [graph] = readJson('{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}');
 * writeDot(graph); // 'graph {\n  1 -- 2;\n}\n'
 * ```
 */
export function readJson(input: string | Uint8Array, options: InputOptions = {}): Agraph[] {
  const text = withoutMark(textOfInput(input, options));
  if (!/\S/.test(text)) return [];
  if (mayExceedLimits(text, options)) countThrough(text, options);
  try {
    const data = parseWithLazyEdges(text);
    if (data !== null) return graphsOf(data, text, options);
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
  }
  return graphsOf(parseExactly(text, options), text, options);
}

/** By name, since a sandbox such as Jest's has a SyntaxError of its own. */
function isSyntaxError(error: unknown): boolean {
  return (error as Error).name === 'SyntaxError';
}

function graphsOf(data: unknown, text: string, options: InputOptions): Agraph[] {
  const cursor: JsonCursor = new JsonCursor(failingAt(text, () => placeOf(text, cursor.path), options.file));
  const counts = new Counts(options, cursor.fail);
  const importGraph = (value: unknown): Agraph => new JsonImporter(cursor, counts, options).graphOf(value);
  if (!Array.isArray(data)) return [importGraph(data)];
  const graphs: Agraph[] = [];
  cursor.eachOf(data, (value) => graphs.push(importGraph(value)));
  return graphs;
}

/** What JSON.parse makes can outgrow the heap before there is a graph to count. */
function mayExceedLimits(text: string, options: InputOptions): boolean {
  const most = mostObjectsWithinLimits(options);
  return occursMoreThan(text, '{', most) || occursMoreThan(text, '[', most);
}

/** Checks the syntax and the limits. Any object or list in a list counts as an object, since it costs as much. */
function countThrough(text: string, options: InputOptions): void {
  const walker = new JsonWalker(text, options.file);
  const counts = new Counts(options, walker.fail);
  for (const path of walker.values('put several graphs in one list: [{…}, {…}]')) {
    const graphDepth = typeof path[0] === 'number' ? 1 : 0;
    const list = path.length === graphDepth + 2 && typeof path.at(-1) === 'number' ? path[graphDepth] : undefined;
    if (path.length === graphDepth && walker.token === '{') counts.startGraph();
    else if (list === 'nodes') counts.addNodes(1);
    else if (list === 'edges' || list === 'links') counts.addEdges(1);
    else if (typeof path.at(-1) === 'number' && /^[[{]/.test(walker.token)) counts.addObjects(1);
  }
}

function parseExactly(text: string, options: InputOptions): unknown {
  let data: unknown;
  try {
    data = parseJson(text);
  } catch (error) {
    // This throws the same error, with its place.
    if (isSyntaxError(error)) countThrough(text, options);
    throw error;
  }
  const isOwn = isFields(data) && 'agdotFormat' in data;
  return isOwn || !MAY_HAVE_LONG_INTEGER.test(text) ? data : JSON.parse(withLongIntegersQuoted(text));
}

/** NetworkX's nodes are often 64-bit numbers, and rounding would rename or merge them. */
function withLongIntegersQuoted(text: string): string {
  const walker = new JsonWalker(text, undefined);
  const pieces: string[] = [];
  let from = 0;
  for (const path of walker.values()) {
    if (path.length === 0 || !LONG_INTEGER.test(walker.token)) continue;
    pieces.push(text.slice(from, walker.start), `"${walker.token}"`);
    from = walker.end;
  }
  return pieces.join('') + text.slice(from);
}
