// What goes into the built-in Graphviz and what comes out, wherever it runs: in the library, the command or an editor.
import type { RenderOptions, RenderResult } from '@viz-js/viz';
import { encode } from '../text/encoding.js';
import type { Engine } from '../vocabulary/engines.js';
import { firstGraphWith } from './first-graph.js';
import type { ImageSize } from './images.js';
import type { Rendering } from './rendering.js';
import { StandIns } from './stand-ins.js';

export interface BuiltInOptions {
  /** `dot` is DOT with the layout in its attributes. */
  format: 'svg' | 'dot';
  /** It outranks the graph's `layout`. */
  engine?: Engine;
  /** By the paths that `imagePathsOf` gives. */
  images?: Record<string, ImageSize>;
}

/** Calls `render` on a new instance of `@viz-js/viz`, since a layout leaves state behind. It rejects for a crash. */
export type Runner = (dot: string, options: RenderOptions) => Promise<RenderResult>;

/** Thrown by a {@link Runner} that could not start Graphviz at all, which is no fault of the graph. */
export class LoadError extends Error {}

/** These say only that this Graphviz has no fonts, which no change to a graph can mend. */
const ABOUT_WIDTHS = /no value for width of|no hard-coded metrics/;

/** Graphviz 16 crashes on some graphs with a label whose first line is empty. A space there is drawn the same. */
const EMPTY_FIRST_LINE = /label"?\s*=\s*"(?=\\[nlr]|\n)/g;
/** The same in a field of a record, which drops plain spaces. */
const EMPTY_FIRST_LINE_OF_FIELD = /[|{](?:[ \t]|\\\r?\n)*(?=\\[nlr])/g;

/** Renders the first graph of a DOT text. */
export async function renderBuiltIn(dot: string, options: BuiltInOptions, run: Runner): Promise<Rendering<string>> {
  const firstGraph = withSettings(dot, options);
  const standIns = new StandIns(firstGraph);
  // Graphviz is handed each as an empty SVG file, and takes a point of that for what a pixel is in a PNG.
  const images = Object.entries(options.images ?? {}).map(([path, { width, height }]) => ({
    name: standIns.replace(path),
    width: `${width}pt`,
    height: `${height}pt`,
  }));
  const input = standIns.replace(firstGraph);
  let result: RenderResult;
  try {
    result = await run(input, { format: options.format, images });
  } catch (error) {
    if (error instanceof LoadError) throw error;
    const padded = dot.replace(EMPTY_FIRST_LINE, '$& ').replace(EMPTY_FIRST_LINE_OF_FIELD, '$&&nbsp;');
    return padded === dot ? crash(error) : renderBuiltIn(padded, options, run);
  }
  const relevant = result.errors.filter(({ message }) => message !== '' && !ABOUT_WIDTHS.test(message));
  const textsOf = (messages: typeof relevant): string[] =>
    messages.map(({ message }) => standIns.restore(message).replace(/^Warning: /, ''));
  return {
    output: result.output === undefined ? null : standIns.restore(result.output),
    errors: textsOf(relevant.filter(({ level }) => level === 'error')),
    warnings: textsOf(relevant.filter(({ level }) => level !== 'error')),
  };
}

function withSettings(dot: string, { engine }: BuiltInOptions): string {
  // Graphviz gets the text as UTF-8, however the file was stored.
  const charset = dot.includes('charset') ? 'utf8' : undefined;
  // The decoder also drops a byte-order mark, which Graphviz would refuse.
  return new TextDecoder().decode(firstGraphWith(encode(dot, 'utf-8'), { layout: engine, charset }));
}

function crash(error: unknown): Rendering<string> {
  const cause = error instanceof Error ? error.message : String(error);
  return {
    output: null,
    errors: [`the built-in Graphviz crashed on this graph (${cause})`],
    warnings: [],
    help: 'this is a fault or a limit of Graphviz: try another engine, a smaller part of the graph, or an installed Graphviz',
  };
}
