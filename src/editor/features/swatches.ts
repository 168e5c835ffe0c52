import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver';
import type { AstGraph, AstId } from '../../syntax/ast.js';
import { visit } from '../../syntax/visit.js';
import { HEX_COLOUR } from '../../vocabulary/colour-names.js';
import { channelsOfHsv, hexOfChannels, hexOfColour } from '../../vocabulary/colour-values.js';
import type { Analysis } from '../analysis.js';
import { schemesIn, takesColours } from '../colour-schemes.js';

/** A list is colour;share:colour;share. */
const COLOUR_IN_LIST = /(?<=^|[":])[^":;]+/g;

export function swatches(analysis: Analysis): ColorInformation[] {
  return analysis.ast.graphs.flatMap((graph) => {
    const schemes = schemesIn(analysis, graph);
    return colourValuesIn(graph).flatMap((value) => swatchesOf(analysis, value, schemes.get(value.start)));
  });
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
  const channels = channelsOfHex(hexOfColour(text, scheme) ?? text) ?? channelsOfHsv(text);
  if (!channels) return null;
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels;
  return { red, green, blue, alpha };
}

function channelsOfHex(text: string): number[] | null {
  if (!HEX_COLOUR.test(text)) return null;
  const isShort = text.length === '#rgb'.length;
  const digits = isShort ? text.replace(/\w/g, (digit) => digit + digit) : text;
  return Array.from(digits.matchAll(/\w\w/g), ([pair]) => parseInt(pair, 16) / 255);
}

/** A colour from the editor's picker. Where it replaces a bare name, its `#` needs quotes. */
export function presentations({ document, text }: Analysis, color: Color, range: Range): ColorPresentation[] {
  const channels = [color.red, color.green, color.blue, ...(color.alpha < 1 ? [color.alpha] : [])];
  const label = hexOfChannels(channels);
  const isInString = /[":]/.test(text[document.offsetAt(range.start) - 1] ?? '');
  return [{ label, textEdit: { range, newText: isInString ? label : `"${label}"` } }];
}
