// Checks for deleted objects and wrong arguments, which are undefined behaviour in C and errors here.
import { cite } from '../text/display.js';
import { typeName } from '../text/type-name.js';
import type { Agobj, Agraph } from './graph.js';
import { AGEDGE, AGRAPH, KIND_NAMES, type ObjectKind } from './kinds.js';

const KINDS_WITH_ARTICLE = ['a graph', 'a node', 'an edge'] as const;

/** An object as a message names it. */
export function describe(object: Agobj): string {
  if (object.kind === AGEDGE) {
    const operator = object.root.desc.directed ? '->' : '--';
    return `edge ${citeName(object.tail)} ${operator} ${citeName(object.head)}`;
  }
  const isSubgraph = object.kind === AGRAPH && object.parent !== null;
  if (object === object.root && object.nameValue === null) return 'the graph';
  return `${isSubgraph ? 'subgraph' : KIND_NAMES[object.kind]} ${citeName(object)}`;
}

function citeName(object: Agobj): string {
  return cite(String(object.nameValue ?? `%${object.seq}`));
}

/** A value that is no graph, node or edge, as a message names it. */
function describeOther(value: unknown, expected: ObjectKind = AGRAPH): string {
  const isGraphList = Array.isArray(value) && expected === AGRAPH;
  return isGraphList ? 'an array; the readers return every graph, so write const [graph] = ...' : typeName(value);
}

export function isLive(object: Agobj): boolean {
  return !object.extras?.isDeleted && !object.root.state.isClosed;
}

/** Checks that an argument is a graph, a node or an edge, of `kind` if that is given, and that it still exists. */
export function assertLive<T extends Agobj>(object: T, kind?: ObjectKind): T {
  // Callers in plain JavaScript can pass anything, most often the null of a failed look-up.
  const actualKind = (object as Partial<Agobj> | null | undefined)?.root ? object.kind : undefined;
  if (actualKind === undefined) throw wrongArgument(kind, describeOther(object, kind));
  if (kind !== undefined && actualKind !== kind) throw wrongArgument(kind, describe(object));
  if (isLive(object) || object.root.state.hooks?.mayInspect(object)) return object;
  throw new Error(`${describe(object)} ${whyGone(object)}`);
}

function wrongArgument(kind: ObjectKind | undefined, actual: string): TypeError {
  const expected = kind === undefined ? 'a graph, node or edge' : KINDS_WITH_ARTICLE[kind];
  return new TypeError(`expected ${expected}, not ${actual}`);
}

function whyGone(object: Agobj): string {
  if (object.kind === AGRAPH) return 'has been closed';
  return object.root.state.isClosed ? 'is in a closed graph' : 'has been deleted';
}

/** Checks an object that is about to be used with `graph`. */
export function assertSameRoot<T extends Agobj>(graph: Agraph, object: T, kind?: ObjectKind): T {
  assertLive(graph, AGRAPH);
  assertLive(object, kind);
  if (object.root !== graph.root) {
    throw new Error(`${describe(object)} belongs to another root graph than ${describe(graph)}`);
  }
  return object;
}

/** A deleted object may be looked at in a callback that was held, but not put back in a graph. */
export function assertInsertable<T extends Agobj>(graph: Agraph, object: T, kind: ObjectKind): T {
  assertSameRoot(graph, object, kind);
  if (!isLive(object)) throw new Error(`${describe(object)} has been deleted`);
  return object;
}
