import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver';
import { valueNamed } from '../../graph/attributes/index.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../graph/kinds.js';
import type { AstGraph, AstId } from '../../syntax/ast.js';
import { visit } from '../../syntax/visit.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';
import { hexOfColour } from '../../vocabulary/colour-values.js';
import { isColourType } from '../../vocabulary/colours.js';
import type { Analysis } from '../analysis.js';

const FULL_BYTE = 255;
/** A list is colour;share:colour;share. */
const COLOUR_IN_LIST = /(?<=^|[":])[^":;]+/g;

export function swatches(analysis: Analysis): ColorInformation[] {
  return analysis.ast.graphs.flatMap((graph) => {
    const schemes = schemesIn(analysis, graph);
    return colourValuesIn(graph).flatMap((value) => swatchesOf(analysis, value, schemes.get(value.start)));
  });
}

function takesColours(attribute: string): boolean {
  return isColourType(ATTRIBUTES.get(attribute)?.type);
}

function colourValuesIn(graph: AstGraph): AstId[] {
  const values: AstId[] = [];
  visit(graph, (node) => {
    if (node.type !== 'Attribute') return true;
    if (takesColours(node.name.value) && node.value.kind !== 'html') values.push(node.value);
    return false;
  });
  return values;
}

/** The `colorscheme` of the first object that gets each colour, by the offset at which the colour is written. */
function schemesIn(analysis: Analysis, graph: AstGraph): Map<number, string> {
  const schemes = new Map<number, string>();
  // This spares most files the building of the graph.
  const index = analysis.text.includes('colorscheme') ? analysis.indexOf(graph) : null;
  if (!index) return schemes;
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    const declared = [...index.root.state.tables[kind].byName.keys()];
    for (const name of declared.filter(takesColours)) {
      index.origins.eachHolder(kind, name, (object, { valueStart }) => {
        if (!schemes.has(valueStart)) schemes.set(valueStart, String(valueNamed(object, 'colorscheme') ?? ''));
      });
    }
  }
  return schemes;
}

function swatchesOf(analysis: Analysis, { start, end }: AstId, scheme = ''): ColorInformation[] {
  const found: ColorInformation[] = [];
  for (const match of analysis.text.slice(start, end).matchAll(COLOUR_IN_LIST)) {
    const color = colourOf(match[0].trim().toLowerCase(), scheme);
    const span = { start: start + match.index, end: start + match.index + match[0].length };
    if (color) found.push({ color, range: analysis.range(span) });
  }
  return found;
}

function colourOf(text: string, scheme: string): Color | null {
  const bytes = bytesOfHex(hexOfColour(text, scheme) ?? text);
  return bytes ? rgba(bytes.map((byte) => byte / FULL_BYTE)) : colourOfHsv(text);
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
