// Other programs use the names of Graphviz's attributes for values of their own.
import type { Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import { cite } from '../../../text/display.js';
import { ATTRIBUTES, PLACES_OF_TARGET } from '../../../vocabulary/attributes.js';
import { COMPASS_POINTS } from '../../../vocabulary/shapes.js';
import { wordPairs, words } from '../../../vocabulary/words.js';
import { COLOUR_ATTRIBUTES } from './colours.js';
import { changeTexts, hasAttribute, set, textIn, textsOf } from './values.js';
import { objectsOf } from '../../../graph/membership.js';

/** Those of vis.js, Cytoscape and igraph, in lower case and without hyphens. */
const SHAPES = wordPairs(`dot:circle sphere:circle circularimage:circle database:cylinder barrel:cylinder text:plaintext
  icon:plaintext image:box triangledown:invtriangle vee:invtriangle roundrectangle:box roundedrectangle:box
  roundrect:box rhomboid:parallelogram rhombus:diamond heptagon:septagon csquare:square crectangle:box`);
/** Records, and the shapes that tables are put in. */
const SHAPES_WITH_PORTS = words('record Mrecord plain plaintext none');
const DIRECTION = /^(?:tb|bt|lr|rl)$/i;

/** The attributes that data often has, and whose unreadable values make Graphviz complain, fail or draw amiss. */
const CHECKED: [ObjectKind, places: string, names: string[]][] = [
  [AGRAPH, PLACES_OF_TARGET.graph, [...COLOUR_ATTRIBUTES, ...words('style layout ordering rankdir size ratio')]],
  [AGNODE, PLACES_OF_TARGET.node, [...COLOUR_ATTRIBUTES, ...words('style shape ordering pos width height')]],
  [AGEDGE, PLACES_OF_TARGET.edge, [...COLOUR_ATTRIBUTES, ...words('style dir pos arrowhead arrowtail')]],
];
/** A node's `width` or `height` above this measures something else, such as a mountain. */
const MOST_INCHES = 100;

export function translateWords(graph: Agraph): boolean {
  const hasChangedShapes = changeTexts(graph, AGNODE, 'shape', shapeOf);
  const hasChangedDirection = changeTexts(graph, AGRAPH, 'rankdir', (text) =>
    DIRECTION.test(text) ? text.toUpperCase() : text,
  );
  return hasChangedShapes || hasChangedDirection;
}

function shapeOf(text: string): string {
  if (isReadable('shape', text, 'N')) return text;
  const word = text.toLowerCase().replace(/[-_ ]/g, '');
  return SHAPES.get(word) ?? (isReadable('shape', word, 'N') ? word : text);
}

/** Moves each value that Graphviz cannot read to an attribute that it does not know, and describes the moves. */
export function setAsideUnreadable(graph: Agraph): string[] {
  const descriptions: string[] = [];
  function setAsideUnless(kind: ObjectKind, name: string, isSound: (text: string) => boolean): void {
    const faulty = new Set(textsOf(graph, kind, name).filter((text) => !isSound(text)));
    if (faulty.size > 0) descriptions.push(`${cite(name)} to ${cite(setAside(graph, kind, name, faulty))}`);
  }
  for (const [kind, places, names] of CHECKED) {
    // What a colour's name means depends on the scheme, and only Graphviz has schemes.
    if (hasAttribute(graph, kind, 'colorscheme')) continue;
    for (const name of names) setAsideUnless(kind, name, (text) => isReadable(name, text, places));
  }
  const mayHavePorts = textsOf(graph, AGNODE, 'shape').some((shape) => SHAPES_WITH_PORTS.includes(shape));
  for (const name of mayHavePorts ? [] : ['tailport', 'headport']) {
    setAsideUnless(AGEDGE, name, (port) => COMPASS_POINTS.includes(port));
  }
  return descriptions;
}

function isReadable(name: string, text: string, places: string): boolean {
  if ((name === 'width' || name === 'height') && Number(text) > MOST_INCHES) return false;
  const complaint = ATTRIBUTES.get(name)!.type.check(text, { places, scheme: '' });
  return complaint === null || complaint.isTolerated === true;
}

/** Returns the name of the attribute that takes the texts. */
function setAside(graph: Agraph, kind: ObjectKind, name: string, texts: Set<string>): string {
  let spare = `${name}_`;
  while (hasAttribute(graph, kind, spare)) spare += '_';
  for (const object of objectsOf(graph, kind)) {
    const text = textIn(object, name);
    if (texts.has(text)) set(object, spare, text);
  }
  changeTexts(graph, kind, name, (text) => (texts.has(text) ? undefined : text));
  return spare;
}
