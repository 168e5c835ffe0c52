// What concerns an attribute on all the objects of a root graph.
import { sameValue, type Value } from '../../text/value.js';
import { descendants } from '../descendants.js';
import type { Agraph } from '../graph.js';
import { AGNODE, AGRAPH, type ObjectKind } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import { entriesOf } from './own-values.js';
import type { Agsym } from './symbols.js';
import { ValueSet } from './value-set.js';
import { removeValue, setValue, valueOf } from './values.js';

function membersOfKind(graph: Agraph, kind: ObjectKind): (Agnode | Agedge)[] {
  if (kind === AGRAPH) return [];
  return kind === AGNODE ? graph.nodeList.toArray() : graph.edgeList.toArray();
}

/** Deletes a declaration, with all its defaults and values. */
export function deleteAttribute(root: Agraph, declaration: Agsym): void {
  const { table, kind } = declaration;
  table.byName.delete(declaration.name);
  table.sorted.delete(declaration);
  for (const graph of descendants(root)) graph.localDefaults[kind]?.delete(declaration);
  for (const object of membersOfKind(root, kind)) removeValue(object, declaration);
  root.state.hooks?.modified(root, root, declaration);
}

/** Replaces one value of an attribute where it is given: in each default at any time, and on each object. */
export function replaceEverywhere(root: Agraph, kind: ObjectKind, name: string, old: Value, value: Value): void {
  const declaration = root.state.tables[kind].byName.get(name);
  if (!declaration) return;
  for (const graph of descendants(root)) {
    const symbol = graph.localDefaults[kind]?.get(declaration);
    const versions = symbol?.versions.filter((version) => sameValue(version.value, old)) ?? [];
    for (const version of versions) version.value = value;
    if (symbol && versions.length > 0) root.state.hooks?.modified(graph, graph, symbol);
  }
  for (const member of membersOfKind(root, kind)) {
    if (sameValue(valueOf(member, declaration), old)) setValue(member, declaration, value);
  }
}

/**
 * The attributes to which a member of `graph`, or a default at any time, gives a value other than "".
 * @param isIgnoredDefault Says which other defaults do not count.
 */
export function namesInUse(
  graph: Agraph,
  kind: ObjectKind,
  isIgnoredDefault: (name: string, value: Value) => boolean,
): string[] {
  const used = new Set<string>();
  for (const scope of descendants(graph.root)) {
    for (const { name, versions } of scope.localDefaults[kind]?.values() ?? []) {
      if (versions.some(({ value }) => value && !isIgnoredDefault(name, value))) used.add(name);
    }
  }
  const note = (name: string, value: Value): void => {
    if (value !== '') used.add(name);
  };
  const noteEach = ValueSet.visitor(note);
  for (const { values } of membersOfKind(graph, kind)) {
    if (Array.isArray(values)) {
      for (const [{ name }, value] of entriesOf(values)) note(name, value);
    } else {
      noteEach(new ValueSet(values));
    }
  }
  return [...used].filter((name) => graph.state.tables[kind].byName.has(name));
}
