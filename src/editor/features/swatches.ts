import CSS_COLOURS from 'color-name';
import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver/node.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';
import { isColourType } from '../../vocabulary/colours.js';
import { visit } from '../../syntax/visit.js';
import type { Analysis } from '../analysis.js';

/** Graphviz's names are those of X11, which differ from CSS's in these. */
const X11_EXCEPTIONS = { gray: '#c0c0c0', grey: '#c0c0c0', green: '#00ff00', maroon: '#b03060', purple: '#a020f0' };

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
  const rgba = ([red = 0, green = 0, blue = 0, alpha = 1]: number[]): Color => ({ red, green, blue, alpha });
  if (Object.hasOwn(X11_EXCEPTIONS, text)) return colourOf(X11_EXCEPTIONS[text as 'gray']);
  if (Object.hasOwn(CSS_COLOURS, text)) return rgba(CSS_COLOURS[text as 'gray'].map((byte) => byte / 255));
  if (/^#[\da-f]{3}$/.test(text)) return colourOf(text.replace(/\w/g, '$&$&'));
  if (/^#(?:[\da-f]{2}){3,4}$/.test(text)) return rgba(text.match(/\w\w/g)!.map((byte) => parseInt(byte, 16) / 255));
  const percent = /^gr[ae]y(100|\d\d?)$/.exec(text)?.[1];
  if (percent !== undefined) return rgba(new Array<number>(3).fill(Number(percent) / 100));

  const parts = text.split(/[\s,]+/).map(Number);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => part >= 0 && part <= 1)) return null;
  const [hue = 0, saturation = 0, value = 0, alpha = 1] = parts;
  const channel = (sector: number): number => {
    const distance = (sector + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(distance, 4 - distance, 1)));
  };
  return rgba([channel(5), channel(3), channel(1), alpha]);
}

/** A colour from the editor's picker. Where it replaces a bare name, its `#` needs quotes. */
export function presentations({ document, text }: Analysis, color: Color, range: Range): ColorPresentation[] {
  const channels = [color.red, color.green, color.blue, ...(color.alpha < 1 ? [color.alpha] : [])];
  const label = `#${channels
    .map((part) =>
      Math.round(part * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
  const isInString = /[":]/.test(text[document.offsetAt(range.start) - 1] ?? '');
  return [{ label, textEdit: { range, newText: isInString ? label : `"${label}"` } }];
}
