// Reads and changes one attribute on all the objects of a kind.
import {
  declareAttribute,
  deleteAttribute,
  obtainAttribute,
  ownDefault,
  setValue,
  valueNamed,
  valueOf,
} from '../../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../../graph/graph.js';
import { AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import type { Value } from '../../../text/value.js';
import { objectsOf } from '../../../graph/membership.js';

export function hasAttribute(graph: Agraph, kind: ObjectKind, name: string): boolean {
  return graph.state.tables[kind].byName.has(name);
}

/** The objects that may have the attribute: none, if the graph does not know it. */
export function objectsWith(graph: Agraph, kind: ObjectKind, name: string): Agobj[] {
  return hasAttribute(graph, kind, name) ? objectsOf(graph, kind) : [];
}

/** Empty if the value is unset or HTML. */
export function textIn(object: Agobj, name: string): string {
  const value = valueNamed(object, name);
  return typeof value === 'string' ? value : '';
}

export function set(object: Agobj, name: string, value: Value): void {
  setValue(object, obtainAttribute(object.root, object.kind, name), value);
}

/** The different texts that the attribute has. */
export function textsOf(graph: Agraph, kind: ObjectKind, name: string): string[] {
  const declaration = graph.state.tables[kind].byName.get(name);
  if (!declaration) return [];
  const texts = new Set<string>();
  for (const object of objectsOf(graph, kind)) {
    const value = valueOf(object, declaration);
    if (typeof value === 'string' && value !== '') texts.add(value);
  }
  return [...texts];
}

/**
 * Replaces each text of an attribute, its default too, and returns whether any has changed.
 * @param change Returns undefined to unset the value.
 */
export function changeTexts(
  graph: Agraph,
  kind: ObjectKind,
  name: string,
  change: (text: string) => string | undefined,
): boolean {
  const changes = new Map<Value | undefined, string | undefined>();
  for (const text of textsOf(graph, kind, name)) {
    const changed = change(text);
    if (changed !== text) changes.set(text, changed);
  }
  if (changes.size === 0) return false;
  const changed = (value: Value | undefined): Value | undefined => (changes.has(value) ? changes.get(value) : value);
  const objects = objectsOf(graph, kind);
  const old = obtainAttribute(graph, kind, name);
  const values = objects.map((object) => changed(valueOf(object, old)));
  const fallback = kind === AGRAPH ? undefined : changed(ownDefault(graph, kind, name));
  // A default cannot be changed for the objects that have it, so the attribute is declared anew.
  deleteAttribute(graph, old);
  if (fallback === undefined && values.every((value) => value === undefined)) return true;
  const declaration = declareAttribute(graph, kind, name, fallback);
  for (const [i, object] of objects.entries()) {
    if (values[i] !== fallback) setValue(object, declaration, values[i] ?? '');
  }
  return true;
}
