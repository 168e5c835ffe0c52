// How a node or an edge stores the values that were set on it.
import { sameValue, type Value } from '../../text/value.js';
import type { Agsym } from './symbols.js';
import { leavesOf, type Subtree, treeWith, valueIn, type ValueTree } from './trees/value-tree.js';

/**
 * Declaration, value, declaration, value: far smaller than a tree, which takes over when the list gets long.
 * Neither is ever changed, so objects with the same values can share one.
 */
export type OwnValues = (Agsym | Value)[] | Subtree;

const LONGEST_LIST = 64;

export function valueAmong(values: OwnValues | null, declaration: Agsym): Value | undefined {
  if (!Array.isArray(values)) return valueIn(values, declaration.name);
  const at = values.indexOf(declaration);
  return at < 0 ? undefined : (values[at + 1] as Value);
}

export function withValue(values: OwnValues | null, declaration: Agsym, value: Value): OwnValues {
  if (values === null) return [declaration, value];
  if (!Array.isArray(values)) return treeWith(values, declaration, value);
  const at = values.indexOf(declaration);
  if (at >= 0) return values.with(at + 1, value);
  const { length } = values;
  if (length >= LONGEST_LIST) return treeWith(asTree(values), declaration, value);
  // Unlike push, this leaves no room to spare.
  const longer = new Array<Agsym | Value>(length + 2);
  for (let i = 0; i < length; i++) longer[i] = values[i]!;
  longer[length] = declaration;
  longer[length + 1] = value;
  return longer;
}

export function withoutValue(values: OwnValues | null, declaration: Agsym): OwnValues | null {
  if (!Array.isArray(values)) return treeWith(values, declaration, undefined);
  const at = values.indexOf(declaration);
  return at < 0 ? values : values.toSpliced(at, 2);
}

/** `earlier` if it holds the same as `values`, so that a run of like objects shares one list. */
export function shared(values: OwnValues, earlier: OwnValues | null): OwnValues {
  if (!Array.isArray(values) || !Array.isArray(earlier) || values.length !== earlier.length) return values;
  for (let i = values.length - 1; i >= 0; i--) {
    if (values[i] !== earlier[i]) return values;
  }
  return earlier;
}

/** In the order in which they were set. */
export function entriesOf(values: OwnValues | null): [Agsym, Value][] {
  if (!Array.isArray(values)) {
    const oldestFirst = leavesOf(values).sort((a, b) => a.id - b.id);
    return oldestFirst.map(({ key, value }) => [key as Agsym, value]);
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

/** A quick test across two graphs: true if both lists have the same values, set in the same order. */
export function listedAlike(a: OwnValues | null, b: OwnValues | null): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return a === b;
  for (let at = 0; at < a.length; at += 2) {
    const isSameName = (a[at] as Agsym).name === (b[at] as Agsym).name;
    if (!isSameName || !sameValue(a[at + 1] as Value, b[at + 1] as Value)) return false;
  }
  return true;
}
