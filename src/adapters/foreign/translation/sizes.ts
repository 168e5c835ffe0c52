import type { Agraph } from '../../../graph/graph.js';
import { AGNODE, AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import { isNumber } from '../../../vocabulary/types.js';
import type { Conventions } from './conventions.js';
import { changeTexts, textsOf } from './values.js';

/** In the SVG that Graphviz writes, a point is a pixel. */
const PIXELS_PER_INCH = 72;
/** Hardly a node or a gap is as many inches, and hardly one is fewer pixels. */
const FEWEST_PIXELS = 10;

export function inchesOf(pixels: number): string {
  return String(Number((pixels / PIXELS_PER_INCH).toFixed(3)));
}

export function translateSizes(graph: Agraph, conventions: Conventions): boolean {
  if (conventions.unit === 'inches') return false;
  const hasChangedNodes = translateTogether(graph, AGNODE, ['width', 'height'], conventions);
  const hasChangedGaps = translateTogether(graph, AGRAPH, ['nodesep', 'ranksep'], conventions);
  return hasChangedNodes || hasChangedGaps;
}

/** All these sizes have one unit, so a small one is in pixels if a large one is. */
function translateTogether(graph: Agraph, kind: ObjectKind, names: string[], { unit }: Conventions): boolean {
  const texts = names.flatMap((name) => textsOf(graph, kind, name));
  const arePixels = unit === 'pixels' || texts.some((text) => text.endsWith('px') || Number(text) >= FEWEST_PIXELS);
  if (!arePixels) return false;
  return names.map((name) => changeTexts(graph, kind, name, inInches)).includes(true);
}

function inInches(text: string): string {
  const number = text.replace(/px$/, '');
  return isNumber(number) ? inchesOf(Number(number)) : text;
}
