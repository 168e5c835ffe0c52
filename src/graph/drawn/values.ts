// The values that decide what is drawn of an object.
import { textOf } from '../../text/value.js';
import { stylesIn } from '../../vocabulary/values/styles.js';
import { valueNamed } from '../attributes/index.js';
import type { Agobj } from '../graph.js';

/** An object's value of an attribute, or "". */
export function textOn(object: Agobj, name: string): string {
  return textOf(valueNamed(object, name) ?? '');
}

/** Whether one of the attributes has a value other than "" on the object. */
export function hasAny(object: Agobj, ...names: string[]): boolean {
  return names.some((name) => textOn(object, name) !== '');
}

/** Whether the object's style keeps all of it from being drawn. */
export function isHidden(object: Agobj): boolean {
  return stylesIn(textOn(object, 'style')).includes('invis');
}

/** The `dir` that an edge has, or else Graphviz's default. */
export function directionOf(edge: Agobj): string {
  return textOn(edge, 'dir') || (edge.root.desc.directed ? 'forward' : 'none');
}
