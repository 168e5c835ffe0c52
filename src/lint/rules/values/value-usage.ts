// How Graphviz uses a value on one object, which decides whether it is valid and whether Graphviz says so.
import { valueNamed } from '../../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../../graph/kinds.js';
import { isCluster } from '../../../graph/subgraphs.js';
import { isColourType, isUniversalColour } from '../../../vocabulary/colours.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { fills } from '../../../vocabulary/compound-types.js';
import { CLUSTER_ENGINES, engineNamed } from '../../../vocabulary/engines.js';
import { outlineOf } from '../../../vocabulary/shapes.js';
import type { Paint, Usage } from '../../../vocabulary/types.js';
import { stylesIn } from '../../../vocabulary/values/styles.js';
import { placesOfKind } from '../../places.js';
import type { LintOptions } from '../../rule.js';
import { directionOf, hasAny, isHidden, schemeOn, textOn } from '../../values.js';

const COLOUR_ATTRIBUTES = [...ATTRIBUTES].filter(([, { type }]) => isColourType(type)).map(([name]) => name);

export function usageOn(object: Agobj, name: string): Usage {
  const places = placesOfKind(object.kind);
  if (name === 'style' && object.kind === AGNODE) return { places, scheme: '', shape: shapeOf(object) };
  if (name === 'style' && object.kind === AGEDGE) return { places, scheme: '', isBareLine: isBareLine(object) };
  if (!COLOUR_ATTRIBUTES.includes(name)) return { places, scheme: '' };
  return { places, scheme: schemeOn(object), paint: paintOf(object, name) };
}

function shapeOf(node: Agobj): string {
  return textOn(node, 'shape') || 'ellipse';
}

function paintOf(object: Agobj, name: string): Paint {
  if (object.kind === AGEDGE) return name === 'color' ? 'strands' : 'pen';
  if (object.kind === AGRAPH && !object.parent) return 'gradient';
  if (name === 'color') {
    // Without a fillcolor it paints the inside as well, but a share still spoils the outline.
    const isFill = isFilled(object) && !hasAny(object, 'fillcolor');
    if (!isFill || /^[^:]*;/.test(textOn(object, name))) return 'pen';
  }
  return hasStripes(object) ? 'stripes' : 'gradient';
}

/** Whether the object has stripes or wedges, and a shape that can show them. */
function hasStripes(object: Agobj): boolean {
  const styles = stylesIn(textOn(object, 'style'));
  const outline = object.kind === AGNODE ? outlineOf(shapeOf(object)) : 'box';
  const isStriped = styles.includes('striped') && outline !== 'round' && outline !== 'other';
  const isWedged = styles.includes('wedged') && outline !== 'box' && outline !== 'other';
  return isStriped || isWedged;
}

type Predicate = (object: Agobj, engine: string) => boolean;

const always: Predicate = () => true;
const isRoot: Predicate = (object) => object.kind === AGRAPH && !object.parent;

function isDrawn(object: Agobj, engine: string): boolean {
  if (isHidden(object)) return false;
  if (object.kind === AGEDGE) return textOn(object.root, 'splines').toLowerCase() !== 'none';
  if (object.kind === AGNODE) return true;
  const drawsClusters = CLUSTER_ENGINES.includes(engineNamed(engine) ?? 'dot');
  return drawsClusters && isCluster(object) && object.nodeList.size > 0;
}

function under(...engines: string[]): Predicate {
  return (_object, engine) => engines.includes(engine);
}

function hasText(object: Agobj): boolean {
  // A node without a label shows its name.
  if (object.kind === AGNODE) return shapeOf(object) !== 'point' && valueNamed(object, 'label') !== '';
  return hasAny(object, 'label', 'xlabel', 'headlabel', 'taillabel');
}

function isFilled(object: Agobj): boolean {
  if (object.kind === AGEDGE) {
    // With several colours, an edge fills its arrowheads with those.
    return !textOn(object, 'color').includes(':') && (hasArrow(object, 'forward') || hasArrow(object, 'back'));
  }
  if (object.kind === AGRAPH) return fills(textOn(object, 'style'));
  const styles = stylesIn(textOn(object, 'style'));
  if (styles.includes('filled') || styles.includes('radial') || shapeOf(object) === 'point') return true;
  // With one colour, a wedged node stays empty.
  const hasSeveralColours = (textOn(object, 'fillcolor') || textOn(object, 'color')).includes(':');
  return hasStripes(object) && (hasSeveralColours || !styles.includes('wedged'));
}

/** Whether the `color` of a cluster paints its border or its inside. */
function usesColour(cluster: Agobj): boolean {
  if (hasAny(cluster, 'pencolor')) return false;
  return textOn(cluster, 'peripheries') !== '0' || (isFilled(cluster) && !hasAny(cluster, 'fillcolor'));
}

/** The fill of a cluster hides its `bgcolor`. */
function usesBackground(cluster: Agobj): boolean {
  return !isFilled(cluster) || !hasAny(cluster, 'fillcolor', 'color');
}

/** An HTML label may colour all of its text itself. */
function mayColourItself(object: Agobj): boolean {
  return typeof valueNamed(object, 'label') === 'object' && /<font[^>]*\scolor/i.test(textOn(object, 'label'));
}

function hasArrow(edge: Agobj, direction: 'forward' | 'back'): boolean {
  const dir = directionOf(edge);
  return dir === direction || dir === 'both';
}

function isBareLine(edge: Agobj): boolean {
  const hasHead = hasArrow(edge, 'forward') && textOn(edge, 'arrowhead') !== 'none';
  const hasTail = hasArrow(edge, 'back') && textOn(edge, 'arrowtail') !== 'none';
  return !hasHead && !hasTail && !hasText(edge);
}

/** Whether the object is drawn with a colour that only its scheme could explain. */
function needsScheme(object: Agobj, engine: string): boolean {
  return COLOUR_ATTRIBUTES.some((name) => {
    const colour = textOn(object, name).toLowerCase();
    return /^\w+$/.test(colour) && !isUniversalColour(colour) && isCheckedOn(object, name, engine);
  });
}

/** Where Graphviz warns of a wrong value. Of any other attribute it reads what it can, without a word. */
const IS_CHECKED = new Map<string, Predicate>(
  Object.entries({
    arrowhead: (edge) => hasArrow(edge, 'forward'),
    arrowtail: (edge) => hasArrow(edge, 'back'),
    bgcolor: (graph, engine) => isRoot(graph, engine) || (isDrawn(graph, engine) && usesBackground(graph)),
    color: (object, engine) => isDrawn(object, engine) && (object.kind !== AGRAPH || usesColour(object)),
    colorscheme: needsScheme,
    fillcolor: (object, engine) => isDrawn(object, engine) && isFilled(object),
    fontcolor: (object, engine) =>
      (isRoot(object, engine) || isDrawn(object, engine)) && hasText(object) && !mayColourItself(object),
    labelfontcolor: (edge, engine) => isDrawn(edge, engine) && hasAny(edge, 'headlabel', 'taillabel'),
    layout: isRoot,
    len: under('neato'),
    mode: under('neato'),
    model: under('neato'),
    ordering: under('dot'),
    overlap: under('neato', 'fdp', 'sfdp', 'circo', 'twopi'),
    pagedir: isRoot,
    pencolor: (object, engine) => object.kind === AGRAPH && isDrawn(object, engine),
    pos: (object, engine) => object.kind === AGNODE && ['neato', 'fdp'].includes(engine),
    shape: always,
    splines: (graph, engine) => isRoot(graph, engine) && !/^\d/.test(textOn(graph, 'splines')),
    style: (object, engine) => isDrawn(object, engine) && textOn(object, 'shape') !== 'point',
  } satisfies Record<string, Predicate>),
);

/** As the graph or the user spells it, which may be no engine's name. */
export function engineNameOf(root: Agraph, options: LintOptions): string {
  return textOn(root, 'layout') || (options.engine ?? 'dot');
}

/** Whether Graphviz would speak up if this object's value of the attribute were wrong. */
export function isCheckedOn(object: Agobj, name: string, engine: string): boolean {
  return IS_CHECKED.get(name)?.(object, engine) ?? false;
}
