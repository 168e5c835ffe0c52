// The colours in which Graphviz draws an object, for the formats that draw it too.
import { valueNamed } from '../../graph/attributes/index.js';
import { textOn } from '../../graph/drawn/values.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { HEX_COLOUR } from '../../vocabulary/colour-names.js';
import { channelsOfHsv, hexOfChannels, hexOfColour } from '../../vocabulary/colour-values.js';
import { stylesIn } from '../../vocabulary/values/styles.js';
import { words } from '../../vocabulary/words.js';

export const BLACK = '#000000';
export const WHITE = '#ffffff';
export const TRANSPARENT = 'transparent';
const USUAL_FILL = '#d3d3d3';
const BORDERLESS = words('plaintext plain none');
const FILLING_STYLES = words('filled radial striped wedged');
/** How bright red, green and blue look, and the gamma of a screen, as in WCAG. */
const LUMINANCES = [0.2126, 0.7152, 0.0722];
const GAMMA = 2.2;
/** Text with less contrast than this can hardly be read. */
const LEAST_CONTRAST = 1.8;

export function stylesOf(object: Agobj): string[] {
  return stylesIn(textOn(object, 'style'));
}

export function isInvisible(object: Agobj): boolean {
  return stylesOf(object).some((style) => style === 'invis' || style === 'invisible');
}

/** A colour as CSS, or null if it is none. Of a list, it takes the first. No text of the graph's is passed on unchecked. */
export function colourOf(object: Agobj, name: string): string | null {
  const colour = textOn(object, name).split(/[:;]/, 1)[0]!.trim();
  if (colour === '') return null;
  if (HEX_COLOUR.test(colour)) return colour;
  if (/^(?:none|transparent|invis)$/i.test(colour)) return TRANSPARENT;
  const rgb = channelsOfHsv(colour)?.slice(0, 3);
  return rgb ? hexOfChannels(rgb) : hexOfColour(colour, textOn(object, 'colorscheme'));
}

/** Null if it is not filled. */
export function fillOf(box: Agnode | Agraph): string | null {
  const isPoint = box.kind === AGNODE && textOn(box, 'shape') === 'point';
  const background = box.kind === AGNODE ? null : colourOf(box, 'bgcolor');
  if (!isPoint && !stylesOf(box).some((style) => FILLING_STYLES.includes(style))) return background;
  return colourOf(box, 'fillcolor') ?? colourOf(box, 'color') ?? background ?? (isPoint ? BLACK : USUAL_FILL);
}

/** A table draws a border of its own, which the node's border represents. */
export function lacksBorder(box: Agnode | Agraph): boolean {
  const label = valueNamed(box, 'label');
  const isTable = box.kind === AGNODE && typeof label === 'object' && /<table\b/i.test(label.text);
  const hasNoShape = box.kind === AGNODE && BORDERLESS.includes(textOn(box, 'shape'));
  return !isTable && (hasNoShape || textOn(box, 'peripheries') === '0');
}

export function penWidthOf(object: Agobj): number | null {
  const width = textOn(object, 'penwidth');
  return /^(?:\d+\.?|\d*\.\d+)$/.test(width) ? Number(width) : null;
}

/** Red, green, blue and opacity, from 0 to 1. */
export function channelsOf(colour: string): number[] {
  if (colour === TRANSPARENT) return [1, 1, 1, 0];
  const digits = colour.slice(1).replace(/\s/g, '');
  const pairs = digits.length === 3 ? [...digits].map((digit) => digit + digit) : (digits.match(/../g) ?? []);
  const [red = 0, green = 0, blue = 0, opacity = 1] = pairs.map((pair) => parseInt(pair, 16) / 0xff);
  return [red, green, blue, opacity];
}

/** On a white page. */
function luminanceOf(colour: string): number {
  const channels = channelsOf(colour);
  const opacity = channels[3]!;
  return LUMINANCES.reduce((sum, share, i) => sum + share * (channels[i]! * opacity + 1 - opacity) ** GAMMA, 0);
}

/** From 1, for equally bright colours, to 21. */
function contrastOf(first: string, second: string): number {
  const [a, b] = [luminanceOf(first) + 0.05, luminanceOf(second) + 0.05];
  return Math.max(a / b, b / a);
}

export function isLegible(colour: string, background: string): boolean {
  return contrastOf(colour, background) >= LEAST_CONTRAST;
}

/** The colour for text: the wanted one, unless it cannot be read there. An HTML label may have brought its own. */
export function legibleOn(background: string, wanted: string | null): string {
  const colour = wanted ?? BLACK;
  if (colour === TRANSPARENT || isLegible(colour, background)) return colour;
  return contrastOf(BLACK, background) > contrastOf(WHITE, background) ? BLACK : WHITE;
}
