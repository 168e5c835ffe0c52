// The attribute values of graphs, nodes and edges. `undefined` is unset, which is not the same as "".
import { compareBytewise, type Value } from '../../text/value.js';
import { defaultedIn, inherited, setGraphValue } from './defaults.js';
import type { Agobj } from '../graph.js';
import { AGRAPH } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import type { Agsym } from './symbols.js';
import { overlaid } from './trees/operations.js';
import { leavesOf, type Subtree, treeWith, valueIn, type ValueTree } from './trees/value-tree.js';

/**
 * Declaration, value, declaration, value: far smaller than a tree, which takes over when the list gets long.
 * Neither is ever changed, so objects with the same values can share one.
 */
export type OwnValues = (Agsym | Value)[] | Subtree;

const LONGEST_LIST = 64;

export function ownValue(object: Agobj, declaration: Agsym): Value | undefined {
  if (object.kind === AGRAPH) return object.localDefaults[AGRAPH]?.get(declaration)?.current;
  const { values } = object;
  if (!Array.isArray(values)) return valueIn(values, declaration.name);
  const at = values.indexOf(declaration);
  return at < 0 ? undefined : (values[at + 1] as Value);
}

export function valueOf(object: Agobj, declaration: Agsym): Value | undefined {
  const isRoot = object.kind === AGRAPH && !object.parent;
  return ownValue(object, declaration) ?? (isRoot ? undefined : inherited(object.defaults, declaration));
}

export function valueNamed(object: Agobj, name: string): Value | undefined {
  const declaration = object.root.state.tables[object.kind].byName.get(name);
  return declaration && valueOf(object, declaration);
}

export function setValue(object: Agobj, declaration: Agsym, value: Value): void {
  if (object.kind === AGRAPH) setGraphValue(object, declaration, value);
  else object.values = withValue(object.values, declaration, value);
  notifyModified(object, declaration);
}

export function withValue(values: OwnValues | null, declaration: Agsym, value: Value): OwnValues {
  if (values === null) return [declaration, value];
  if (!Array.isArray(values)) return treeWith(values, declaration, value)!;
  const at = values.indexOf(declaration);
  if (at >= 0) return values.with(at + 1, value);
  const { length } = values;
  if (length >= LONGEST_LIST) return treeWith(asTree(values), declaration, value)!;
  // Unlike push, this leaves no room to spare.
  const longer = new Array<Agsym | Value>(length + 2);
  for (let i = 0; i < length; i++) longer[i] = values[i]!;
  longer[length] = declaration;
  longer[length + 1] = value;
  return longer;
}

/** `earlier` if it holds the same as `values`, so that a run of like objects shares one list. */
export function shared(values: OwnValues, earlier: OwnValues | null): OwnValues {
  if (!Array.isArray(values) || !Array.isArray(earlier) || values.length !== earlier.length) return values;
  for (let i = values.length - 1; i >= 0; i--) if (values[i] !== earlier[i]) return values;
  return earlier;
}

export function setValues(object: Agnode | Agedge, values: OwnValues): void {
  const isWatched = object.root.state.hooks !== null;
  if (!isWatched && object.values === null) object.values = values;
  else if (!isWatched && !Array.isArray(values)) object.values = overlaid(asTree(object.values), values);
  else for (const [declaration, value] of entriesOf(values)) setValue(object, declaration, value);
}

/** Removes the object's own value, and returns whether it had one. */
export function removeValue(object: Agobj, declaration: Agsym): boolean {
  if (ownValue(object, declaration) === undefined) return false;
  if (object.kind === AGRAPH) setGraphValue(object, declaration, undefined);
  else if (Array.isArray(object.values)) object.values = object.values.toSpliced(object.values.indexOf(declaration), 2);
  else object.values = treeWith(object.values, declaration, undefined);
  return true;
}

export function notifyModified(object: Agobj, declaration: Agsym): void {
  object.root.state.hooks?.modified(object.kind === AGRAPH ? object : object.root, object, declaration);
}

export function entriesOf(values: OwnValues | null): [Agsym, Value][] {
  if (!Array.isArray(values)) {
    const inOrderOfSetting = leavesOf(values).sort((a, b) => a.id - b.id);
    return inOrderOfSetting.map(({ key, value }) => [key as Agsym, value]);
  }
  const entries: [Agsym, Value][] = [];
  for (let at = 0; at < values.length; at += 2) entries.push([values[at] as Agsym, values[at + 1] as Value]);
  return entries;
}

export function asTree(values: OwnValues | null): ValueTree {
  if (!Array.isArray(values)) return values;
  let tree: ValueTree = null;
  for (let at = 0; at < values.length; at += 2) tree = treeWith(tree, values[at] as Agsym, values[at + 1] as Value);
  return tree;
}

/** Every value that is set, the object's own or inherited, in no particular order. */
function effectiveValues(object: Agobj): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const declaration of defaultedIn(object.kind === AGRAPH ? object : object.defaults.scope, object.kind)) {
    const value = declaration.table.byName.get(declaration.name) === declaration && valueOf(object, declaration);
    if (value !== undefined && value !== false) values.set(declaration.name, value);
  }
  if (object.kind !== AGRAPH) for (const [{ name }, value] of entriesOf(object.values)) values.set(name, value);
  return values;
}

export function sortedValues(object: Agobj): [string, Value][] {
  return [...effectiveValues(object)].sort(([a], [b]) => compareBytewise(a, b));
}
