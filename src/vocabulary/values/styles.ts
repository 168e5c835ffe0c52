// The values of `style`.
import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { outlineOf } from '../shapes.js';
import { checkParts, type Complaint, isNumber, notA, tolerated, type Usage, type ValueType } from '../types.js';
import { wordPairs, words } from '../words.js';

const LINE_STYLES = words('solid dashed dotted bold invis filled');
const NODE_STYLES = [...LINE_STYLES, ...words('rounded diagonals striped wedged radial')];
const EDGE_STYLES = [...LINE_STYLES, 'tapered'];
const CLUSTER_STYLES = [...LINE_STYLES, ...words('rounded striped radial')];
const OLD_STYLES = words('invisible unfilled setlinewidth');
const SYNONYMS = wordPairs('hidden:invis dash:dashed dot:dotted dots:dotted fill:filled round:rounded thick:bold');

/** A style with its arguments. Graphviz skips the blanks before a name, but takes those after it for a part of it. */
const ITEM = /[^\s,()][^,()]*(?:\([^()]*\))?|[()]/g;

function stylesFor({ places }: Usage): string[] {
  if (places === 'N') return NODE_STYLES;
  return places === 'E' ? EDGE_STYLES : CLUSTER_STYLES;
}

function ownerOf({ places }: Usage): string {
  if (places === 'N') return 'a node';
  return places === 'E' ? 'an edge' : 'a cluster';
}

/** The styles in a value, as Graphviz splits it. */
export function stylesIn(style: string): string[] {
  return style.match(ITEM) ?? [];
}

export const STYLE: ValueType = {
  description: 'styles with commas between them',
  choices: stylesFor,
  check: (text, usage) => checkParts(text, ITEM, (item) => checkItem(item, usage)),
};

function checkItem(item: string, usage: Usage): Complaint | null {
  if (item === '(' || item === ')') return { message: `this ${cite(item)} has no partner` };
  const [name = '', argument] = item.split(/[()]/);
  const complaint = checkName(name, usage);
  if (complaint) return { ...complaint, to: name.length };
  const isValid = name === 'setlinewidth' ? isNumber(argument ?? '') : argument === undefined;
  if (isValid) return null;
  return tolerated({ message: 'setlinewidth takes a number, and no other style takes anything', help: 'use penwidth' });
}

function checkName(name: string, usage: Usage): Complaint | null {
  const styles = stylesFor(usage);
  if (name === 'invisible' && usage.places === 'E' && !usage.isBareLine) {
    return tolerated({ message: "'invisible' hides only the line, and leaves arrowheads and labels", meant: 'invis' });
  }
  if (styles.includes(name) || OLD_STYLES.includes(name)) return checkOutline(name, usage);
  const trimmed = name.trimEnd();
  if (styles.includes(trimmed) || OLD_STYLES.includes(trimmed)) {
    return tolerated({ message: `the blank after ${cite(trimmed)} makes Graphviz ignore that style`, meant: trimmed });
  }
  const pieces = trimmed.split(/[\s;]+/);
  if (pieces.length > 1 && pieces.every((piece) => styles.includes(piece))) {
    return { message: `the styles in ${cite(name)} need commas between them`, meant: pieces.join(',') };
  }
  const synonym = SYNONYMS.get(trimmed.toLowerCase());
  const meant = synonym !== undefined && styles.includes(synonym) ? synonym : nearest(trimmed, styles);
  return {
    ...notA(name, `a style of ${ownerOf(usage)}`, meant),
    help: `the styles are ${styles.join(', ')}`,
    // Graphviz passes over this one on any object.
    isTolerated: name === 'tapered',
  };
}

function checkOutline(name: string, { shape }: Usage): Complaint | null {
  const outline = shape === undefined ? null : outlineOf(shape);
  if (outline === null) return null;
  if (name === 'striped' && outline !== 'box') {
    return tolerated({ message: 'only a box can be striped', help: 'set shape=box, or use wedged on an ellipse' });
  }
  if (name === 'wedged' && outline !== 'round') {
    return tolerated({ message: 'only an ellipse can be wedged', help: 'set shape=ellipse, or use striped on a box' });
  }
  return null;
}
