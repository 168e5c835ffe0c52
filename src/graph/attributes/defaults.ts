// Scoped defaults. A graph's own attribute values are its defaults of kind AGRAPH, as in libcgraph.
import type { Value } from '../../text/value.js';
import type { Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import { Agsym, type Snapshot, versionAt } from './symbols.js';

/** The value that an object takes when it is created in `scope` at `time`. This is the one rule of inheritance. */
export function inherited({ scope, time }: Snapshot, declaration: Agsym): Value | undefined {
  let child: Agraph | null = null;
  for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
    const symbol = graph.localDefaults[declaration.kind]?.get(declaration);
    const version = symbol && versionAt(symbol, time);
    if (version && child && version.detachedAt > child.defaults.time) return inherited(child.defaults, declaration);
    if (version?.value !== undefined) return version.value;
    child = graph;
  }
  return undefined;
}

/** The default that is in force in `graph` now. */
export function currentDefault(graph: Agraph, declaration: Agsym): Value | undefined {
  return inherited({ scope: graph, time: Infinity }, declaration);
}

/** The defaults that `graph` itself sets, as they are now. */
export function ownDefaults(graph: Agraph, kind: ObjectKind): [name: string, value: Value][] {
  const defaults: [string, Value][] = [];
  for (const { name, current } of graph.localDefaults[kind]?.values() ?? []) {
    if (current !== undefined) defaults.push([name, current]);
  }
  return defaults;
}

export function ownDefault(graph: Agraph, kind: ObjectKind, name: string): Value | undefined {
  const declaration = graph.state.tables[kind].byName.get(name);
  return declaration && graph.localDefaults[kind]?.get(declaration)?.current;
}

/** The declarations that have or had a default in `graph` or above it. */
export function defaultedIn(graph: Agraph, kind: ObjectKind): Set<Agsym> {
  const declarations = new Set<Agsym>();
  for (let scope: Agraph | null = graph; scope; scope = scope.parent) {
    for (const declaration of scope.localDefaults[kind]?.keys() ?? []) declarations.add(declaration);
  }
  return declarations;
}

/** The symbol whose `defval` is the default in `graph`. */
export function visibleSymbol(graph: Agraph, declaration: Agsym): Agsym {
  const symbol = nearestSymbol(graph, declaration);
  const value = declaration.kind === AGRAPH ? currentDefault(graph, declaration) : symbol.current;
  if (value === symbol.current) return symbol;
  // The subgraph has kept a value that the graph above it has since replaced.
  const detached = symbolFor(declaration);
  detached.versions.push({ time: 0, value, detachedAt: 0 });
  return detached;
}

function nearestSymbol(graph: Agraph, declaration: Agsym): Agsym {
  for (let scope: Agraph | null = graph; scope; scope = scope.parent) {
    const symbol = scope.localDefaults[declaration.kind]?.get(declaration);
    // A default for nodes or edges that was taken away lets the parent's apply.
    if (symbol && (declaration.kind === AGRAPH || symbol.current !== undefined)) return symbol;
  }
  return declaration;
}

function symbolFor(declaration: Agsym): Agsym {
  return new Agsym(declaration.table, declaration.name, declaration.id, declaration);
}

/** Finds or makes the symbol that holds the graph's own default. */
export function localSymbol(graph: Agraph, declaration: Agsym): Agsym {
  const locals = graph.localDefaults[declaration.kind] ?? new Map<Agsym, Agsym>();
  const existing = locals.get(declaration);
  if (existing) return existing;
  const symbol = graph.parent ? symbolFor(declaration) : declaration;
  locals.set(declaration, symbol);
  graph.localDefaults[declaration.kind] = locals;
  return symbol;
}

/** Finds an attribute's declaration, or makes one without a default. */
export function obtainAttribute(graph: Agraph, kind: ObjectKind, name: string): Agsym {
  return graph.state.tables[kind].byName.get(name) ?? declareAttribute(graph, kind, name);
}

/** Declares an attribute. A default given here applies to the objects that already exist, too. */
export function declareAttribute(graph: Agraph, kind: ObjectKind, name: string, value?: Value): Agsym {
  const declaration = graph.state.tables[kind].declare(name);
  if (value !== undefined) localSymbol(graph.root, declaration).versions.push({ time: 0, value, detachedAt: 0 });
  graph.state.hooks?.modified(graph, graph, declaration);
  return declaration;
}

/** Sets the default for the objects that are created in `graph` from now on. `undefined` takes it away. */
export function setDefault(
  graph: Agraph,
  declaration: Agsym,
  value: Value | undefined,
  by: 'statement' | 'call',
): Agsym {
  const detaches = by === 'statement' && declaration.kind === AGRAPH && holdsOwnValue(graph, declaration);
  const symbol = localSymbol(graph, declaration);
  declaration.table.change(symbol, value, detaches);
  graph.state.hooks?.modified(graph, graph, symbol);
  return symbol;
}

/**
 * When a statement redefines a graph attribute, Graphviz gives each child a copy of its old value, and later
 * grandchildren inherit that copy. A first definition in a subgraph makes no copies.
 * `detachedAt` records this without visiting the children.
 */
function holdsOwnValue(graph: Agraph, declaration: Agsym): boolean {
  if (!graph.parent || graph.localDefaults[AGRAPH]?.has(declaration)) return true;
  const parentVersion = graph.parent.localDefaults[AGRAPH]?.get(declaration)?.versions.at(-1);
  return parentVersion !== undefined && parentVersion.detachedAt > graph.defaults.time;
}

export function setGraphValue(graph: Agraph, declaration: Agsym, value: Value | undefined): void {
  declaration.table.change(localSymbol(graph, declaration), value, false);
}

/**
 * Changes a graph's value as if it had been given in place of the present one, so that the subgraphs which inherited
 * that follow. With none to replace, it is as if the graph had always had it.
 */
export function replaceGraphValue(graph: Agraph, declaration: Agsym, value: Value | undefined): void {
  const symbol = localSymbol(graph, declaration);
  const replaced = symbol.versions.at(-1);
  if (replaced?.value === undefined) symbol.versions = [{ time: 0, value, detachedAt: 0 }];
  else symbol.versions = symbol.versions.with(-1, { ...replaced, value });
  graph.state.hooks?.modified(graph, graph, declaration);
}

/** The oldest default that `graph` itself sets. It is the one that `replaceFirstDefault` changes. */
export function firstDefault(graph: Agraph, kind: ObjectKind, name: string): Value | undefined {
  const declaration = graph.state.tables[kind].byName.get(name);
  const symbol = declaration && graph.localDefaults[kind]?.get(declaration);
  return symbol?.versions.find(({ value }) => value !== undefined)?.value;
}

/**
 * Changes the graph's first default as if it had been given in its place, so that the objects which inherited that
 * follow. With none to replace, it is as if the graph had always had it.
 */
export function replaceFirstDefault(graph: Agraph, declaration: Agsym, value: Value | undefined): void {
  const symbol = localSymbol(graph, declaration);
  const first = symbol.versions.find((version) => version.value !== undefined);
  if (first) first.value = value;
  else symbol.versions = [{ time: 0, value, detachedAt: 0 }];
  graph.state.hooks?.modified(graph, graph, symbol);
}
