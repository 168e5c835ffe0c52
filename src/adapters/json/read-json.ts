import type { Agraph } from '../../graph/graph.js';
import type { Span } from '../../text/diagnostic.js';
import { Counts, mostObjectsWithinLimits, occursMoreThan } from '../common/counts.js';
import { failingAt, textOfInput, withoutMark } from '../common/text-input.js';
import { Notices } from '../foreign/notices.js';
import type { ForeignOptions, InputOptions } from '../options.js';
import { isFields, JsonCursor, parseJson } from './cursor.js';
import { parseWithLazyEdges } from './edge-lines.js';
import { JsonImporter } from './importer.js';
import { JsonWalker, type Path, placeOf } from './walker.js';

/** From 16 digits on, JSON.parse may round a whole number. */
const LONG_INTEGER = /^-?\d{16,}$/;
/** Python writes these, though JSON has no such numbers. */
const NOT_FINITE = /^(?:NaN|-?Infinity)$/;
const MAY_HAVE_LONG_INTEGER = /[:,[]\s*-?\d{16}/;
const HELP_FOR_EXCESS = 'put several graphs in one list: [{…}, {…}]';

/**
 * Reads every graph in a JSON text or file: agdot's, or that of graphology, NetworkX, d3, Cytoscape, JSON Graph Format,
 * graphlib, vis.js or Graphviz.
 * @throws {@link DotError} with the line of the fault and what was expected there.
 * @example
 * ```ts
 * const [graph] = readJson('{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}');
 * writeDot(graph); // 'graph {\n  1 -- 2;\n}\n'
 * ```
 */
export function readJson(input: string | Uint8Array, options: ForeignOptions = {}): Agraph[] {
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

function graphsOf(data: unknown, text: string, options: ForeignOptions): Agraph[] {
  const place = (): Span => placeOf(text, cursor.place);
  const fail = failingAt(text, place, options.file);
  const cursor = new JsonCursor(fail);
  const notices = new Notices(options, { text, place });
  const graphs = new JsonImporter(cursor, { counts: new Counts(options, fail), fail, notices }, options).graphsOf(data);
  notices.finish();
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
  for (const path of walker.values(HELP_FOR_EXCESS)) {
    const graphDepth = typeof path[0] === 'number' ? 1 : 0;
    const list = path.length === graphDepth + 2 && typeof path.at(-1) === 'number' ? path[graphDepth] : undefined;
    if (path.length === graphDepth && walker.token === '{') counts.startGraph();
    else if (list === 'nodes') counts.addNodes(1);
    else if (list === 'edges' || list === 'links') counts.addEdges(1);
    else if (isItem(path) && /^[[{]/.test(walker.token)) counts.addObjects(1);
  }
}

/** JSON Graph Format has its nodes in an object. */
function isItem(path: Path): boolean {
  return typeof path.at(-1) === 'number' || path.at(-2) === 'nodes';
}

function parseExactly(text: string, options: InputOptions): unknown {
  let data: unknown;
  try {
    data = parseJson(text);
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    // Any other cause than a number that is not finite is thrown again, with its place.
    return parseJson(withInexactNumbersQuoted(text, options));
  }
  const isOwn = isFields(data) && 'agdotFormat' in data;
  const mayBeRounded = !isOwn && MAY_HAVE_LONG_INTEGER.test(text);
  return mayBeRounded ? JSON.parse(withInexactNumbersQuoted(text, options)) : data;
}

/** NetworkX's nodes are often 64-bit numbers, and rounding would rename or merge them. */
function withInexactNumbersQuoted(text: string, options: InputOptions): string {
  const walker = new JsonWalker(text, options.file);
  const pieces: string[] = [];
  let from = 0;
  for (const path of walker.values(HELP_FOR_EXCESS)) {
    const { token } = walker;
    const isInexact = NOT_FINITE.test(token) || (path.length > 0 && LONG_INTEGER.test(token));
    if (!isInexact) continue;
    pieces.push(text.slice(from, walker.start), `"${token}"`);
    from = walker.end;
  }
  return pieces.join('') + text.slice(from);
}
