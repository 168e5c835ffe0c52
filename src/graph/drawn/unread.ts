// Where an attribute leaves the drawing as it is, whatever its value. The lint rule `leftover` removes such values, and
// the check before a fix is saved lets no other value change. Graphviz is asked about each cause in that rule's tests.
import { appliesIn, ATTRIBUTES, type KnownAttribute, PLACES_OF_TARGET } from '../../vocabulary/attributes.js';
import { fills } from '../../vocabulary/compound-types.js';
import { type Engine, engineNamed, READERS } from '../../vocabulary/engines.js';
import { valueNamed } from '../attributes/index.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES } from '../kinds.js';
import { isTrue, usedByCodesOf } from '../subgraphs.js';
import { directionOf, hasAny, isHidden, textOn } from './values.js';

export type UnreadCause = 'misplaced' | 'other-engine' | 'no-fill' | 'no-arrow' | 'no-label';

export const FONT_ATTRIBUTES = ['fontname', 'fontsize', 'fontcolor'];
const END_LABEL_ATTRIBUTES = ['labelfontname', 'labelfontsize', 'labelfontcolor', 'labelangle', 'labeldistance'];

/** Each has a second use under every engine: as a result, for loops and parallel edges, and for records. */
const READ_BY_ALL_ENGINES = ['pos', 'nodesep', 'rankdir'];

/** Null if Graphviz may read the attribute on this object. Without an engine, any engine may lay the graph out. */
export function whyUnread(object: Agobj, name: string, engine?: Engine): UnreadCause | null {
  const known = ATTRIBUTES.get(name);
  if (!known) return null;
  if (!isWellPlaced(object, name, known)) return 'misplaced';
  if (engine && isForOtherEngines(name, engine)) return 'other-engine';
  if (name === 'fillcolor' && hasNoFill(object)) return 'no-fill';
  if (isForBareEnd(object, name)) return 'no-arrow';
  return isForMissingLabel(object, name) ? 'no-label' : null;
}

/** The engine that lays a graph out unless the command line names another. */
export function ownEngineOf(root: Agraph): Engine | undefined {
  return engineNamed(textOn(root, 'layout') || 'dot');
}

/** Whether the attribute is one for this kind of object: for a graph, whether it is the root, a cluster or neither. */
export function isWellPlaced(object: Agobj, name: string, known: KnownAttribute): boolean {
  if (object.kind !== AGRAPH) return appliesIn(known, PLACES_OF_TARGET[KIND_NAMES[object.kind]]);
  return appliesIn(known, usedByCodesOf(object)) || (!object.parent && isReadByWayOfAnother(name, object));
}

/** What the root graph reads only because of another of its attributes. */
function isReadByWayOfAnother(name: string, root: Agraph): boolean {
  if (name === 'rank') return isTrue(valueNamed(root, 'newrank'));
  // They colour the borders of a table that is its title.
  const isPen = name === 'color' || name === 'pencolor';
  return isPen && typeof valueNamed(root, 'label') === 'object';
}

function isForOtherEngines(name: string, engine: Engine): boolean {
  return READERS.get(name)?.includes(engine) === false && !READ_BY_ALL_ENGINES.includes(name);
}

function hasNoFill(object: Agobj): boolean {
  // An edge fills its arrowheads.
  if (object.kind === AGEDGE) return false;
  if (object.kind === AGNODE && isHidden(object)) return true;
  return !fills(textOn(object, 'style')) && textOn(object, 'shape') !== 'point';
}

function isForBareEnd(edge: Agobj, name: string): boolean {
  if (name === 'arrowhead') return ['none', 'back'].includes(directionOf(edge));
  return name === 'arrowtail' && ['none', 'forward'].includes(directionOf(edge));
}

function isForMissingLabel(object: Agobj, name: string): boolean {
  if (END_LABEL_ATTRIBUTES.includes(name)) return !hasAny(object, 'headlabel', 'taillabel');
  // A node without a label shows its name.
  if (object.kind === AGNODE || !FONT_ATTRIBUTES.includes(name)) return false;
  return !hasAny(object, 'label', 'xlabel', 'headlabel', 'taillabel');
}
