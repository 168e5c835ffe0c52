import {
  Agsym,
  declareByCall,
  deleteAttribute,
  notifyModified,
  removeValue,
  setDefault,
  setValue,
  unsetValue,
  valueOf,
  visibleSymbol,
} from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGRAPH, KIND_NAMES } from '../graph/kinds.js';
import { assertLive, describe } from '../graph/liveness.js';
import { cite } from '../text/display.js';
import type { Value } from '../text/value.js';
import { asHtml, asText, checkedAttributeName, checkedKind, checkedValue, status } from './support/arguments.js';
import { agraphof } from './objects.js';
import { prototypeGraph } from './support/prototype.js';

function scopeOf(g: Agraph | null): Agraph {
  return g === null ? prototypeGraph() : assertLive(g, AGRAPH);
}

function declarationNamed(obj: Agobj, name: string): Agsym | undefined {
  assertLive(obj);
  return obj.root.state.tables[obj.kind].byName.get(checkedAttributeName(name));
}

/** A symbol of `agattr(null, ...)` stands for the attribute of that name in any graph. */
function declarationFor(obj: Agobj, sym: Agsym): Agsym {
  if (!(sym instanceof Agsym)) throw new TypeError('expected an attribute symbol, as agattr returns');
  const declaration = declarationNamed(obj, sym.name);
  if (declaration === sym.declaration) return declaration;
  const isFromPrototype = sym.table === prototypeGraph().state.tables[obj.kind];
  if (declaration && isFromPrototype) return declaration;
  const symbol = `the ${KIND_NAMES[sym.kind]} attribute ${cite(sym.name)}`;
  throw new Error(`${symbol} does not apply to ${describe(obj)}: it is of another kind or graph, or was deleted`);
}

/**
 * Looks an attribute up or, given a value, sets its default in `g`. The first declaration applies to the objects that
 * already exist; a later default applies only to objects created after it. Declaring with `""` leaves objects unset.
 * With a null graph, it sets a default for the graphs that are opened or read with `ag*` functions from now on.
 */
export function agattr(g: Agraph | null, kind: number, name: string, value: Value): Agsym;
export function agattr(g: Agraph | null, kind: number, name: string, value?: Value | null): Agsym | null;
export function agattr(g: Agraph | null, kind: number, name: string, value: Value | null = null): Agsym | null {
  const scope = scopeOf(g);
  const table = scope.state.tables[checkedKind(kind)];
  const attributeName = checkedAttributeName(name);
  const declaration = table.byName.get(attributeName);
  if (value === null) return declaration ? visibleSymbol(scope, declaration) : null;
  checkedValue(value);
  if (declaration) return setDefault(scope, declaration, value, 'call');
  return declareByCall(scope, table.kind, attributeName, value);
}

/** The symbol of one of the object's attributes, or null if it is not declared. */
export function agattrsym(obj: Agobj, name: string): Agsym | null {
  const declaration = declarationNamed(obj, name);
  return declaration ? visibleSymbol(agraphof(obj), declaration) : null;
}

/** The attribute after `sym` in byte order of the names; the first, if `sym` is null. */
export function agnxtattr(g: Agraph | null, kind: number, sym: Agsym | null = null): Agsym | null {
  const scope = scopeOf(g);
  const { sorted } = scope.state.tables[checkedKind(kind)];
  const next = sym ? sorted.after(sym.declaration) : sorted.first();
  return next && visibleSymbol(scope, next);
}

/** The attribute's value: `""` if it is declared but unset, null if it is not declared. */
export function agget(obj: Agobj, name: string): Value | null {
  const declaration = declarationNamed(obj, name);
  return declaration ? (valueOf(obj, declaration) ?? '') : null;
}

/** Like `agget`, by symbol. */
export function agxget(obj: Agobj, sym: Agsym): Value {
  return valueOf(obj, declarationFor(obj, sym)) ?? '';
}

/** Sets a value. Returns 0, or -1 if the attribute is not declared; `agsafeset` declares it. */
export function agset(obj: Agobj, name: string, value: Value): number {
  const declaration = declarationNamed(obj, name);
  checkedValue(value);
  if (declaration) setValue(obj, declaration, value);
  return status(declaration !== undefined);
}

/** Like `agset`, by symbol. Returns 0. */
export function agxset(obj: Agobj, sym: Agsym, value: Value): number {
  setValue(obj, declarationFor(obj, sym), checkedValue(value));
  return 0;
}

/** Sets a value, first declaring the attribute with the default `def` if need be. Returns 0. */
export function agsafeset(obj: Agobj, name: string, value: Value, def: Value = ''): number {
  checkedValue(value);
  const symbol = declarationNamed(obj, name) ?? agattr(agraphof(obj), obj.kind, name, def);
  return agxset(obj, symbol, value);
}

/**
 * Copies every attribute to another object of the same kind, in the same or another root graph. Returns 0, or 1 as
 * in C if the kinds differ or the target's graph does not declare one of the attributes; then it copies nothing.
 */
export function agcopyattr(from: Agobj, to: Agobj): number {
  if (assertLive(from).kind !== assertLive(to).kind) return 1;
  const declarations = from.root.state.tables[from.kind].sorted.toArray();
  if (declarations.some(({ name }) => !declarationNamed(to, name))) return 1;
  for (const declaration of declarations) {
    const target = declarationNamed(to, declaration.name)!;
    const value = valueOf(from, declaration);
    if (value === undefined) copyUnset(to, target);
    else setValue(to, target, value);
  }
  return 0;
}

/** What is unset stays unset on a node or an edge, unless a default would show through. Otherwise it becomes `""`. */
function copyUnset(to: Agobj, declaration: Agsym): void {
  removeValue(to, declaration);
  const staysUnset = to.kind !== AGRAPH && valueOf(to, declaration) === undefined;
  if (staysUnset) notifyModified(to, declaration);
  else setValue(to, declaration, '');
}

/**
 * Removes the value that was set on the object, so that it has the default that it was created with, if any.
 * Returns 0, or -1 if the attribute is not declared.
 * @example
 * const [g] = readDot('graph { node [color=red]; a [color=blue] }');
 * const a = agnode(g, 'a', true);
 * agunset(a, 'color');
 * agget(a, 'color'); // 'red'
 */
export function agunset(obj: Agobj, name: string): number {
  const declaration = declarationNamed(obj, name);
  if (declaration) unsetValue(obj, declaration);
  return status(declaration !== undefined);
}

/**
 * Deletes a declaration from the root of `g`, with all its defaults and values. Returns 0, or -1 if there is none.
 * @example
 * const [g] = readDot('graph { node [color=red]; a [color=blue] }');
 * agdelattr(g, AGNODE, 'color');
 * agget(agnode(g, 'a', true), 'color'); // null
 */
export function agdelattr(g: Agraph | null, kind: number, name: string): number {
  const { root, state } = scopeOf(g);
  const declaration = state.tables[checkedKind(kind)].byName.get(checkedAttributeName(name));
  if (declaration) deleteAttribute(root, declaration);
  return status(declaration !== undefined);
}

/** `agattr`, with the value taken as ordinary text. */
export function agattr_text(g: Agraph | null, kind: number, name: string, value: Value | null = null): Agsym | null {
  return agattr(g, kind, name, value === null ? null : asText(value));
}

/** `agattr`, with the value taken as HTML. */
export function agattr_html(g: Agraph | null, kind: number, name: string, value: Value | null = null): Agsym | null {
  return agattr(g, kind, name, value === null ? null : asHtml(value));
}

/** `agset`, with the value taken as ordinary text. */
export function agset_text(obj: Agobj, name: string, value: Value): number {
  return agset(obj, name, asText(value));
}

/** `agset`, with the value taken as HTML. */
export function agset_html(obj: Agobj, name: string, value: Value): number {
  return agset(obj, name, asHtml(value));
}

/** `agxset`, with the value taken as ordinary text. */
export function agxset_text(obj: Agobj, sym: Agsym, value: Value): number {
  return agxset(obj, sym, asText(value));
}

/** `agxset`, with the value taken as HTML. */
export function agxset_html(obj: Agobj, sym: Agsym, value: Value): number {
  return agxset(obj, sym, asHtml(value));
}

/** `agsafeset`, with the value and the default taken as ordinary text. */
export function agsafeset_text(obj: Agobj, name: string, value: Value, def: Value = ''): number {
  return agsafeset(obj, name, asText(value), asText(def));
}

/** `agsafeset`, with the value taken as HTML, and the default too unless it is empty. */
export function agsafeset_html(obj: Agobj, name: string, value: Value, def: Value = ''): number {
  return agsafeset(obj, name, asHtml(value), def === '' ? '' : asHtml(def));
}
