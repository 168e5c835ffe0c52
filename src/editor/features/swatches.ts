import CSS_COLOURS from 'color-name';
import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver/node.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';
import { isColourType } from '../../vocabulary/colours.js';
import { visit } from '../../syntax/visit.js';
import type { Analysis } from '../analysis.js';

/** Graphviz's names are those of X11, which differ from CSS's in these. */
const X11_EXCEPTIONS = new Map(
  Object.entries({ gray: '#c0c0c0', grey: '#c0c0c0', green: '#00ff00', maroon: '#b03060', purple: '#a020f0' }),
);
const CSS_BYTES = new Map<string, number[]>(Object.entries(CSS_COLOURS));
const FULL_BYTE = 255;

export function swatches(analysis: Analysis): ColorInformation[] {
  const found: ColorInformation[] = [];
  visit(analysis.ast, (node) => {
    if (node.type !== 'Attribute') return true;
    const { kind, start, end } = node.value;
    if (!isColourType(ATTRIBUTES.get(node.name.value)?.type) || (kind !== 'name' && kind !== 'quoted')) return false;
    // A list is colour;share:colour;share.
    for (const match of analysis.text.slice(start, end).matchAll(/(?<=^|[":])[^":;]+/g)) {
      const color = colourOf(match[0].trim().toLowerCase());
      const span = { start: start + match.index, end: start + match.index + match[0].length };
      if (color) found.push({ color, range: analysis.range(span) });
    }
    return false;
  });
  return found;
}

function colourOf(text: string): Color | null {
  const hex = X11_EXCEPTIONS.get(text) ?? text;
  const bytes = bytesOfHex(hex) ?? CSS_BYTES.get(text);
  if (bytes) return rgba(bytes.map((byte) => byte / FULL_BYTE));
  const percent = /^gr[ae]y(100|\d\d?)$/.exec(text)?.[1];
  if (percent === undefined) return colourOfHsv(text);
  const level = Number(percent) / 100;
  return rgba([level, level, level]);
}

function rgba([red = 0, green = 0, blue = 0, alpha = 1]: number[]): Color {
  return { red, green, blue, alpha };
}

/** Of `#rgb`, `#rrggbb` or `#rrggbbaa`. */
function bytesOfHex(text: string): number[] | null {
  if (!/^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return null;
  const isShort = text.length === '#rgb'.length;
  const digits = isShort ? text.replace(/\w/g, (digit) => digit + digit) : text;
  return Array.from(digits.matchAll(/\w\w/g), ([pair]) => parseInt(pair, 16));
}

function colourOfHsv(text: string): Color | null {
  const parts = text.split(/[\s,]+/).map(Number);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => part >= 0 && part <= 1)) return null;
  const [hue = 0, saturation = 0, value = 0, alpha = 1] = parts;
  // The circle of hues has six sectors. A channel is full in two, empty in two, and slopes between them.
  const channel = (sector: number): number => {
    const distance = (sector + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(distance, 4 - distance, 1)));
  };
  return rgba([channel(5), channel(3), channel(1), alpha]);
}

/** A colour from the editor's picker. Where it replaces a bare name, its `#` needs quotes. */
export function presentations({ document, text }: Analysis, color: Color, range: Range): ColorPresentation[] {
  const channels = [color.red, color.green, color.blue, ...(color.alpha < 1 ? [color.alpha] : [])];
  const label = `#${channels.map(hexOfChannel).join('')}`;
  const isInString = /[":]/.test(text[document.offsetAt(range.start) - 1] ?? '');
  return [{ label, textEdit: { range, newText: isInString ? label : `"${label}"` } }];
}

function hexOfChannel(channel: number): string {
  const byte = Math.round(channel * FULL_BYTE);
  return byte.toString(16).padStart(2, '0');
}
