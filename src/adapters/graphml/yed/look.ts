// The rest of yEd's graphics, which only a translation takes: positions, sizes, fonts, and the colours of lines and text.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { inchesOf } from '../../foreign/translation/sizes.js';
import type { XmlElement } from '../elements.js';
import type { Graphics, Label } from './graphics.js';
import { labelOf } from './labels.js';
import { ROUNDED } from './names.js';
import { addStyle, type Values } from './values.js';

export const LOOK = "yEd's positions, sizes, fonts and line colours";

const USUAL_FONT = 'Helvetica';
const USUAL_FONT_SIZE = 12;
const BLACK = '#000000';
/** yEd's usual font, as defaults for nodes and edges. */
export const FONT_DEFAULTS: NamedValue[] = [
  ['fontname', USUAL_FONT],
  ['fontsize', String(USUAL_FONT_SIZE)],
];
/** Java's logical fonts. */
const FONTS = new Map([
  ['Dialog', USUAL_FONT],
  ['SansSerif', USUAL_FONT],
  ['Serif', 'Times'],
  ['Monospaced', 'Courier'],
  ['DialogInput', 'Courier'],
]);
const FONT_STYLES = new Map([
  ['bold', ' Bold'],
  ['italic', ' Italic'],
  ['bolditalic', ' Bold Italic'],
]);
/** The places of an edge's label that are at one of its ends. */
const END_PLACES = { taillabel: /^s(?:head|tail|centr)$/, headlabel: /^t(?:head|tail|centr)$/ };

/** Returns a copy of `plain` with the look. */
export function withNodeLook(plain: Values, graphics: Graphics, isGroup: boolean): Values {
  const values = new Map(plain);
  const { geometry, shape, labels, realizer } = graphics;
  addLineAndFont(values, graphics, isGroup);
  if (ROUNDED.test(shape ?? '')) addStyle(values, 'rounded');
  if (values.get('shape') !== 'record') moveLabels(values, labels, { tooltip: isHidden });
  if (isGroup) return values;
  if (geometry) addGeometry(values, geometry);
  // yEd draws a picture there, and neither the fill nor the border.
  const isPicture = realizer?.name === 'y:SVGNode' || realizer?.name === 'y:ImageNode';
  if (isPicture) values.set('style', 'dotted');
  return values;
}

export function withEdgeLook(plain: Values, graphics: Graphics): Values {
  const values = new Map(plain);
  addLineAndFont(values, graphics, false);
  const isAt = (places: RegExp) => (label: Label) => places.test(label.element.get('modelPosition') ?? '');
  const ends = graphics.labels.length > 1 && {
    taillabel: isAt(END_PLACES.taillabel),
    headlabel: isAt(END_PLACES.headlabel),
  };
  moveLabels(values, graphics.labels, { tooltip: isHidden, ...ends });
  return values;
}

function isHidden({ element }: Label): boolean {
  return element.get('visible') === 'false';
}

/** Takes the labels that pass a test out of `label`, and puts them into that test's attribute. */
function moveLabels(values: Values, labels: Label[], tests: Record<string, (label: Label) => boolean>): void {
  let left = labels;
  for (const [attribute, belongs] of Object.entries(tests)) {
    const moved = left.filter(belongs);
    if (moved.length === 0) continue;
    left = left.filter((label) => !belongs(label));
    values.set(attribute, labelOf(moved)).set('label', labelOf(left));
  }
}

/** @param isGroup A cluster has no default for its font. */
function addLineAndFont(values: Values, { line, labels }: Graphics, isGroup: boolean): void {
  if (line?.colour !== undefined && line.colour !== BLACK) values.set('color', line.colour);
  const width = Number(line?.width ?? 1);
  if (width > 0 && width !== 1) values.set('penwidth', String(width));
  const label = labels[0]?.element;
  if (!label) return;
  const family = label.get('fontFamily') ?? USUAL_FONT;
  // A record has one font, and only its title is bold.
  const fontStyle = values.get('shape') === 'record' ? undefined : FONT_STYLES.get(label.get('fontStyle') ?? '');
  const font = (FONTS.get(family) ?? family) + (fontStyle ?? '');
  const size = Number(label.get('fontSize') ?? USUAL_FONT_SIZE);
  const colour = label.get('textColor') ?? BLACK;
  if (isGroup ? label.get('fontFamily') : font !== USUAL_FONT) values.set('fontname', font);
  if (size >= 1 && (isGroup ? label.get('fontSize') : size !== USUAL_FONT_SIZE)) values.set('fontsize', String(size));
  // In DOT a label has no background of its own, which a light colour may need.
  const hasBackground = label.get('backgroundColor') !== undefined;
  if (colour !== BLACK && !hasBackground) values.set('fontcolor', colour);
}

/** With `neato -n`, Graphviz keeps the positions. Its y goes up, and its `pos` is a node's centre. */
function addGeometry(values: Values, geometry: XmlElement): void {
  const measures = ['x', 'y', 'width', 'height'].map((name) => {
    const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
    return Number(geometry.get(name) ?? geometry.get(capitalised));
  });
  const [x = NaN, y = NaN, width = NaN, height = NaN] = measures;
  if (width > 0 && height > 0) values.set('width', inchesOf(width)).set('height', inchesOf(height));
  const centre = [x + width / 2, -y - height / 2];
  if (centre.every(Number.isFinite)) values.set('pos', centre.map((at) => Number(at.toFixed(2))).join(','));
}
