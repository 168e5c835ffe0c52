// Carries values and defaults over from one root graph to a copy of it, or of a part of it.
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import { localSymbol, obtainAttribute, ownDefaults, setDefault, setGraphValue } from './defaults.js';
import { EffectiveValues } from './effective-values.js';
import { entriesOf, type OwnValues, shared, withValue } from './own-values.js';
import { type Agsym, isDeclared, type Snapshot, type Version, versionAt } from './symbols.js';
import { sortedValues } from './values.js';
import { countWhile } from '../../text/searching.js';

/** The copy of each original, in creation order. */
export interface Copies {
  root: Agraph;
  /** Also the subgraphs that are left out, but whose defaults an object has. */
  graphs: Map<Agraph, Agraph>;
  nodes: Map<Agnode, Agnode>;
  edges: Map<Agedge, Agedge>;
}

/** Declares every attribute of `original` in `root`, whether or not anything sets it. */
export function copyDeclarations(original: Agraph, root: Agraph): void {
  for (const { byName } of original.state.tables) {
    for (const declaration of byName.values()) copyDeclaration(root, declaration);
  }
}

function copyDeclaration(root: Agraph, original: Agsym): Agsym {
  const declaration = obtainAttribute(root, original.kind, original.name);
  declaration.fixed = original.fixed;
  return declaration;
}

/** For the copy of a root graph: each object has the own values and the defaults that its original has. */
export function copyAttributes(copies: Copies): void {
  copyDefaults(copies, AGRAPH, copies.graphs);
  copyDefaults(copies, AGNODE, copies.nodes);
  copyDefaults(copies, AGEDGE, copies.edges);
  copyOwnValues(copies.root, copies.nodes);
  copyOwnValues(copies.root, copies.edges);
}

function copyOwnValues(root: Agraph, members: ReadonlyMap<Agnode | Agedge, Agnode | Agedge>): void {
  const translated = new Map<OwnValues, OwnValues | null>();
  for (const [{ values }, copy] of members) {
    if (values === null) continue;
    copy.values = translated.get(values) ?? null;
    if (copy.values !== null) continue;
    for (const [declaration, value] of entriesOf(values)) {
      copy.values = withValue(copy.values, copyDeclaration(root, declaration), value);
    }
    translated.set(values, copy.values);
  }
}

/** Copies the versions of defaults that these objects can see, and renumbers their times without gaps. */
function copyDefaults({ root, graphs }: Copies, kind: ObjectKind, objects: ReadonlyMap<Agobj, Agobj>): void {
  const snapshots = new Set<Snapshot>();
  for (const original of objects.keys()) snapshots.add(original.defaults);
  const times = [...new Set([...snapshots].map(({ time }) => time))].sort((a, b) => a - b);

  const history: [Agsym, Version][] = [];
  for (const [original, copy] of graphs) {
    for (const [declaration, symbol] of original.localDefaults[kind] ?? []) {
      if (!isDeclared(declaration)) continue;
      const copied = localSymbol(copy, copyDeclaration(root, declaration));
      copied.versions = versionsSeen(symbol, times).map((version) => ({ ...version }));
      for (const version of copied.versions) history.push([copied.declaration, version]);
    }
  }

  // A version of time 0 came with its declaration, and is no change.
  const changes = history.filter(([, { time }]) => time > 0).sort(([, a], [, b]) => a.time - b.time);
  const oldTimes = changes.map(([, { time }]) => time);
  const table = root.state.tables[kind];
  for (const [declaration, version] of changes) {
    table.changes.push(declaration);
    version.time = table.time;
    if (version.detachedAt > 0) version.detachedAt = countUpTo(oldTimes, version.detachedAt - 1) + 1;
  }
  // From here on, a change of a default must not overwrite a version.
  table.snapshot(root);

  const copiedSnapshots = new Map<Snapshot, Snapshot>();
  for (const snapshot of snapshots) {
    copiedSnapshots.set(snapshot, { scope: graphs.get(snapshot.scope)!, time: countUpTo(oldTimes, snapshot.time) });
  }
  for (const [original, copy] of objects) copy.defaults = copiedSnapshots.get(original.defaults)!;
}

/** The current version and those of `times`; or all, where they are fewer. */
function versionsSeen(symbol: Agsym, times: number[]): Version[] {
  if (symbol.versions.length <= times.length) return symbol.versions;
  const seen = new Set([...times, Infinity].map((time) => versionAt(symbol, time)));
  return [...seen].filter((version) => version !== undefined);
}

/** How many of the sorted numbers are at most `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  return countWhile(sorted, (number) => number <= limit);
}

/** For a subgraph that becomes a root. The graphs above it are left behind, so inherited values become own ones. */
export function flattenAttributes({ root, graphs, nodes, edges }: Copies): void {
  let lastValues: OwnValues | null = null;
  for (const [original, copy] of [...nodes, ...edges]) {
    for (const [name, value] of sortedValues(original)) {
      copy.values = withValue(copy.values, obtainAttribute(root, copy.kind, name), value);
    }
    copy.values &&= shared(copy.values, lastValues);
    lastValues = copy.values;
  }
  for (const [original, copy] of graphs) {
    for (const [name, value] of sortedValues(original)) setGraphValue(copy, obtainAttribute(root, AGRAPH, name), value);
    for (const kind of [AGNODE, AGEDGE] as const) {
      const defaults =
        copy === root ? new EffectiveValues().defaultsIn(original, kind).entries() : ownDefaults(original, kind);
      for (const [name, value] of defaults) setDefault(copy, obtainAttribute(root, kind, name), value, 'call');
    }
  }
}
