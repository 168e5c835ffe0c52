// The attribute values of one graph, node or edge. `undefined` is unset, which is not the same as "".
import { compareBytewise, type Value } from '../../text/value.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import { declareAttribute, defaultedIn, inherited, setGraphValue } from './defaults.js';
import { asTree, entriesOf, type OwnValues, valueAmong, withoutValue, withValue } from './own-values.js';
import { type Agsym, isDeclared } from './symbols.js';
import { overlaid } from './trees/operations.js';

function ownValue(object: Agobj, declaration: Agsym): Value | undefined {
  if (object.kind === AGRAPH) return object.localDefaults[AGRAPH]?.get(declaration)?.current;
  return valueAmong(object.values, declaration);
}

export function valueOf(object: Agobj, declaration: Agsym): Value | undefined {
  const own = ownValue(object, declaration);
  if (own !== undefined) return own;
  const isRoot = object.kind === AGRAPH && !object.parent;
  return isRoot ? undefined : inherited(object.defaults, declaration);
}

export function valueNamed(object: Agobj, name: string): Value | undefined {
  const declaration = object.root.state.tables[object.kind].byName.get(name);
  return declaration && valueOf(object, declaration);
}

/** Every value that is set, the object's own or inherited, in byte order of the names. */
export function sortedValues(object: Agobj): [string, Value][] {
  const declarations = defaultedIn(object.kind === AGRAPH ? object : object.defaults.scope, object.kind);
  if (object.kind !== AGRAPH) {
    for (const [declaration] of entriesOf(object.values)) declarations.add(declaration);
  }
  const values: [string, Value][] = [];
  for (const declaration of declarations) {
    const value = valueOf(object, declaration);
    if (value !== undefined && isDeclared(declaration)) values.push([declaration.name, value]);
  }
  return values.sort(([a], [b]) => compareBytewise(a, b));
}

export function setValue(object: Agobj, declaration: Agsym, value: Value): void {
  if (object.kind === AGRAPH) setGraphValue(object, declaration, value);
  else object.values = withValue(object.values, declaration, value);
  notifyModified(object, declaration);
}

/** Sets each of the values. The object shares the list, unless a callback must be called for each. */
export function setValues(object: Agnode | Agedge, values: OwnValues): void {
  // An edge finds its root through its tail, which is seldom in the processor's cache.
  const isWatched = object.defaults.scope.state.hooks !== null;
  if (!isWatched && object.values === null) {
    object.values = values;
  } else if (!isWatched && !Array.isArray(values)) {
    object.values = overlaid(asTree(object.values), values);
  } else {
    for (const [declaration, value] of entriesOf(values)) setValue(object, declaration, value);
  }
}

/** Removes the object's own value, and returns whether it had one. */
export function removeValue(object: Agobj, declaration: Agsym): boolean {
  if (ownValue(object, declaration) === undefined) return false;
  if (object.kind === AGRAPH) setGraphValue(object, declaration, undefined);
  else object.values = withoutValue(object.values, declaration);
  return true;
}

/** Removes the object's own value, and tells the callbacks if it had one. */
export function unsetValue(object: Agobj, declaration: Agsym): void {
  const hadValue = removeValue(object, declaration);
  if (hadValue) notifyModified(object, declaration);
}

/** Declares an attribute as `agattr` does. With `""` as its default, the objects stay unset. */
export function declareByCall(scope: Agraph, kind: ObjectKind, name: string, value: Value): Agsym {
  const declaration = declareAttribute(scope, kind, name, value === '' ? undefined : value);
  if (kind === AGRAPH && scope.parent) setValue(scope, declaration, value);
  return declaration;
}

export function notifyModified(object: Agobj, declaration: Agsym): void {
  const graph = object.kind === AGRAPH ? object : object.root;
  graph.state.hooks?.modified(graph, object, declaration);
}
