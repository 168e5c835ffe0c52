import type { Agobj, Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../../graph/kinds.js';
import { hexOfChannels, hexOfColour } from '../../../vocabulary/colour-values.js';
import { words } from '../../../vocabulary/words.js';
import type { Conventions } from './conventions.js';
import { hexOfCssColour } from './css-colours.js';
import { changeTexts, hasAttribute, objectsWith, set, textIn, textsOf } from './values.js';
import { objectsOf } from '../../../graph/membership.js';

export const COLOUR_ATTRIBUTES = words('color fillcolor fontcolor bgcolor');
const CHANNELS = ['r', 'g', 'b'];
const FULL_CHANNEL = 255;
/** How bright each channel looks. */
const LUMA = [0.299, 0.587, 0.114];
/** On a fill that is darker than this, white text is easier to read than black. */
const DARK = 0.4;

/** Spells CSS's colours as Graphviz does. The programs that use them fill a node with its `color`. */
export function translateColours(graph: Agraph, { colourFills }: Conventions): boolean {
  const fills = colourFills ?? textsOf(graph, AGNODE, 'color').some((text) => text.includes('('));
  let hasChanged = false;
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    for (const name of COLOUR_ATTRIBUTES) {
      const isRespelled = changeTexts(graph, kind, name, (text) => hexOfCssColour(text) ?? text);
      hasChanged ||= isRespelled;
    }
  }
  const painted = fills
    ? new Set([...objectsWith(graph, AGNODE, 'color'), ...objectsWith(graph, AGNODE, 'fillcolor')])
    : [];
  for (const node of painted) {
    const hex = hexOf(textIn(node, 'fillcolor') || textIn(node, 'color'));
    if (hex === null || textIn(node, 'style') !== '') continue;
    fill(node, hex);
    hasChanged = true;
  }
  return hasChanged;
}

/** Gephi gives a colour as three attributes. */
export function translateChannels(graph: Agraph): boolean {
  let hasChanged = false;
  for (const kind of [AGNODE, AGEDGE] as const) {
    if (!CHANNELS.every((name) => hasAttribute(graph, kind, name))) continue;
    const levels = CHANNELS.flatMap((name) => textsOf(graph, kind, name)).map(Number);
    const areFractions = levels.every((level) => level <= 1) && !levels.every(Number.isInteger);
    const isLevel = (level: number): boolean =>
      level >= 0 && (areFractions || (Number.isInteger(level) && level <= FULL_CHANNEL));
    if (!levels.every(isLevel)) continue;
    for (const object of objectsOf(graph, kind)) {
      const isPainted = paint(object, areFractions ? 1 : FULL_CHANNEL);
      hasChanged ||= isPainted;
    }
  }
  return hasChanged;
}

/** @param full The level of a channel that is full. */
function paint(object: Agobj, full: number): boolean {
  const attribute = object.kind === AGNODE ? 'fillcolor' : 'color';
  const levels = CHANNELS.map((name) => textIn(object, name));
  if (levels.includes('') || textIn(object, attribute) !== '') return false;
  const hex = hexOfChannels(levels.map((level) => Number(level) / full));
  set(object, attribute, hex);
  if (object.kind === AGNODE && textIn(object, 'style') === '') fill(object, hex);
  return true;
}

function hexOf(colour: string): string | null {
  return /^#(?:[\da-f]{2}){3,4}$/i.test(colour) ? colour : hexOfColour(colour);
}

/** Those programs put the label beside the node. Graphviz puts it on the fill, where it must stay legible. */
function fill(node: Agobj, hex: string): void {
  set(node, 'style', 'filled');
  if (isDark(hex) && textIn(node, 'fontcolor') === '') set(node, 'fontcolor', 'white');
}

function isDark(hex: string): boolean {
  const channels = hex.match(/[\da-f]{2}/gi)!.map((pair) => parseInt(pair, 16) / FULL_CHANNEL);
  const luma = LUMA.reduce((sum, share, i) => sum + share * channels[i]!, 0);
  const alpha = channels[3] ?? 1;
  // The page shows through, and it is white.
  return luma * alpha + (1 - alpha) < DARK;
}
