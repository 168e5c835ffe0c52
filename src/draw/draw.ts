import type { Agraph } from '../graph/graph.js';
import { readDot, type ReadOptions } from '../reader/read.js';
import { listed } from '../text/display.js';
import { type Engine, ENGINES } from '../vocabulary/engines.js';
import { writeDot } from '../writer/write.js';
import { renderBuiltIn } from './built-in.js';
import { type Drawable, drawableOf, readDrawable } from './drawable.js';
import { type Geometry, geometryOfObjects } from './geometry.js';
import type { ImageSize } from './images.js';
import { outputOf } from './rendering.js';
import { runInThisThread } from './this-thread.js';

/** Options of {@link draw} and {@link layOut}. `onWarning` also gets the warnings of Graphviz. */
export interface DrawOptions extends ReadOptions {
  /** Default: the graph's `layout`, or else `dot`. */
  engine?: Engine;
  /** The size of each image that the graph names, by its path. The built-in Graphviz reads no file. */
  images?: Record<string, ImageSize>;
}

/** Graphviz writes a graph in an order of its own, and hands back any attribute that it does not know. */
const PLACE_IN_INPUT = 'agdot_place';

/**
 * Draws a graph, or the first graph of a DOT text, as SVG. The first call loads the built-in Graphviz.
 * @throws {@link DotError} with the findings of `lint`, if Graphviz refuses the graph.
 * @example
 * const svg = await draw('digraph { web -> db }', { engine: 'neato' });
 */
export async function draw(input: Agraph | string | Uint8Array, options: DrawOptions = {}): Promise<string> {
  const drawable = await drawableFor(input, options);
  const rendering = await renderBuiltIn(drawable.text, { ...options, format: 'svg' }, runInThisThread);
  return outputOf(rendering, drawable, options);
}

/**
 * Has the built-in Graphviz lay a graph out, and returns where everything is, in the order of `nodes()` and `edges()`.
 * The graph is not changed.
 * @throws {@link DotError} with the findings of `lint`, if Graphviz refuses the graph.
 * @example
 * const { nodes } = await layOut('digraph { web -> db }');
 * for (const { name, x, y } of nodes) console.log(name, x, y);
 */
export async function layOut(input: Agraph | string | Uint8Array, options: DrawOptions = {}): Promise<Geometry> {
  const drawable = await drawableFor(input, options);
  const dot = writeDot(numbered(drawable.graph), options);
  const rendering = await renderBuiltIn(dot, { ...options, format: 'dot' }, runInThisThread);
  const output = await outputOf(rendering, drawable, options);
  const laidOut = readDot(output, { ...options, maxInputBytes: Infinity, onWarning: undefined })[0]!;
  return geometryOfObjects(laidOut, inOrderOfInput(laidOut.nodes()), inOrderOfInput(laidOut.edges()));
}

async function drawableFor(input: Agraph | string | Uint8Array, options: DrawOptions): Promise<Drawable> {
  if (options.engine !== undefined && !ENGINES.includes(options.engine)) {
    throw new RangeError(`engine must be ${listed(ENGINES, 'or')}`);
  }
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) return drawableOf([input], options);
  const drawable = await readDrawable(input, options);
  for (const error of drawable.rest?.errors ?? [])
    options.onWarning?.({ ...error, severity: 'warning' }, drawable.text);
  return drawable;
}

function numbered(graph: Agraph): Agraph {
  const copy = graph.clone();
  for (const [place, object] of [...copy.nodes(), ...copy.edges()].entries()) object.set(PLACE_IN_INPUT, place);
  return copy;
}

/** Graphviz writes an edge of two subgraphs twice, the second time without attributes. */
function inOrderOfInput<Part extends { get(name: string): unknown }>(parts: Iterable<Part>): Part[] {
  const placed = [...parts].filter((part) => part.get(PLACE_IN_INPUT));
  return placed.sort((a, b) => Number(a.get(PLACE_IN_INPUT)) - Number(b.get(PLACE_IN_INPUT)));
}
