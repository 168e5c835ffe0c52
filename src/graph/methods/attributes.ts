// get, set, setDefaults and restyle.
import { cite } from '../../text/display.js';
import { typeName } from '../../text/type-name.js';
import { sameValue, type Value } from '../../text/value.js';
import { ROOT_ATTRIBUTES } from '../../vocabulary/root-attributes.js';
import {
  declareByCall,
  ownDefault,
  replaceFirstDefault,
  replaceGraphValue,
  setDefault,
  setValue,
  unsetValue,
  valueNamed,
} from '../attributes/index.js';
import { rekeyEdge } from '../edges.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../kinds.js';
import { assertInsertable, assertLive, describe } from '../liveness.js';
import type { Agedge } from '../objects.js';
import { allSubgraphs, isCluster } from '../subgraphs.js';
import { type Assignment, assignment, assignments, attributeName } from './arguments.js';

/** In DOT, `key` in an edge's list is no attribute, but what identifies the edge. */
export const KEY = 'key';

/** The only attributes that Graphviz reads on a subgraph that is not a cluster. */
export const OF_PLAIN_SUBGRAPHS: ReadonlySet<string> = new Set(['cluster', 'compact', 'ordering', 'rank']);

const KINDS = { graph: AGRAPH, node: AGNODE, edge: AGEDGE } as const;

export function getAttribute(object: Agobj, name: string): Value | undefined {
  assertLive(object);
  if (object.kind === AGEDGE && name === KEY) return object.nameValue ?? undefined;
  return valueNamed(object, attributeName(name));
}

/** Takes the arguments of either form of `set`. */
export function setAttributes(object: Agobj, first: unknown, value: unknown): void {
  assign(assertLive(object), typeof first === 'string' ? [assignment(first, value)] : assignments(first));
}

export function assign(object: Agobj, list: Assignment[]): void {
  // Only a key can be refused, so it goes first.
  const key = object.kind === AGEDGE ? list.find(([name]) => name === KEY) : undefined;
  if (key) setKey(object as Agedge, key[1] ?? null);
  for (const entry of list) {
    if (entry !== key) assignOne(object, entry);
  }
}

function assignOne(object: Agobj, [name, value]: Assignment): void {
  // A callback for an earlier attribute may have deleted the object.
  const { root, kind } = assertLive(object);
  const known = root.state.tables[kind].byName.get(name);
  if (!known && value === undefined) return;
  const declaration = known ?? declareByCall(object.kind === AGRAPH ? object : root, kind, name, '');
  const isReplaced = object.kind === AGRAPH && maySubgraphsFollow(object, name, value);
  if (isReplaced) replaceGraphValue(object, declaration, value);
  else if (value === undefined) unsetValue(object, declaration);
  else setValue(object, declaration, value);
}

/** Subgraphs take the new value if that changes no drawing. Otherwise each would have to repeat the old one in DOT. */
function maySubgraphsFollow(graph: Agraph, name: string, value: Value | undefined): boolean {
  const old = ownDefault(graph, AGRAPH, name);
  if (!graph.parent && ROOT_ATTRIBUTES.has(name)) return value !== undefined || old !== undefined;
  if (old === undefined || graph.children.size === 0 || OF_PLAIN_SUBGRAPHS.has(name)) return false;
  const inheritsOld = (subgraph: Agraph): boolean =>
    sameValue(valueNamed(subgraph, name), old) && ownDefault(subgraph, AGRAPH, name) === undefined;
  return !allSubgraphs(graph).some((subgraph) => isCluster(subgraph) && inheritsOld(subgraph));
}

function setKey(edge: Agedge, key: Value | null): void {
  const isSet = rekeyEdge(assertInsertable(edge.root, edge, AGEDGE), key);
  if (isSet) return;
  const orRefused = edge.root.state.naming.isCustom ? ', or the ID discipline refuses it' : '';
  const reason = `another edge between its nodes has it${orRefused}`;
  throw new Error(`${describe(edge)} cannot have the key ${cite(String(key))}: ${reason}`);
}

export function setDefaults(graph: Agraph, target: unknown, attributes: unknown): void {
  if (target !== 'node' && target !== 'edge') {
    const help = "a graph's own attributes are given to set";
    throw new TypeError(`defaults are for 'node' or 'edge', not ${citeTarget(target)}; ${help}`);
  }
  const list = defaultsFor(target, attributes);
  const table = assertLive(graph).state.tables[KINDS[target]];
  for (const [name, value] of list) {
    const declaration = table.byName.get(name);
    if (!declaration && value === undefined) continue;
    setDefault(assertLive(graph), declaration ?? table.declare(name), value, 'call');
  }
}

export function restyle(graph: Agraph, target: unknown, attributes: unknown): void {
  if (target !== 'node' && target !== 'edge' && target !== 'graph') {
    throw new TypeError(`restyle is for 'node', 'edge' or 'graph', not ${citeTarget(target)}`);
  }
  const list = defaultsFor(target, attributes);
  const table = assertLive(graph).state.tables[KINDS[target]];
  for (const [name, value] of list) {
    const declaration = table.byName.get(name);
    if (!declaration && value === undefined) continue;
    // Of an attribute of the whole drawing, only the last value is ever drawn.
    const isOfDrawing = target === 'graph' && !graph.parent && ROOT_ATTRIBUTES.has(name);
    if (isOfDrawing) assignOne(graph, [name, value]);
    else replaceFirstDefault(assertLive(graph), declaration ?? table.declare(name), value);
  }
}

function citeTarget(target: unknown): string {
  return typeof target === 'string' ? cite(target) : typeName(target);
}

function defaultsFor(target: keyof typeof KINDS, attributes: unknown): Assignment[] {
  const list = assignments(attributes);
  if (target === 'edge' && list.some(([name]) => name === KEY)) {
    throw new TypeError('a key identifies one edge, and cannot be a default');
  }
  return list;
}
