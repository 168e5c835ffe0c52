// What C leaves undefined is an error here.
import { cite } from '../text/display.js';
import type { Agobj, Agraph } from './graph.js';
import { AGEDGE, AGRAPH, KIND_NAMES, type ObjectKind } from './kinds.js';

/** An object as a message names it. */
export function describe(object: Agobj): string {
  const name = (named: Agobj): string => cite(String(named.name ?? `%${named.seq}`));
  if (object.kind === AGEDGE) {
    return `edge ${name(object.tail)} ${object.root.desc.directed ? '->' : '--'} ${name(object.head)}`;
  }
  return `${object.kind === AGRAPH && object.parent ? 'subgraph' : KIND_NAMES[object.kind]} ${name(object)}`;
}

function describeOther(value: unknown): string {
  if (Array.isArray(value)) return 'an array; the readers return every graph, so write const [graph] = ...';
  return value === null ? 'null' : typeof value;
}

export function isLive(object: Agobj): boolean {
  return !object.extras?.isDeleted && !object.root.state.isClosed;
}

export function assertLive<T extends Agobj>(object: T, kind?: ObjectKind): T {
  // Callers in plain JavaScript can pass anything, most often the null of a failed look-up.
  const found = (object as Partial<Agobj> | null | undefined)?.root ? object.kind : undefined;
  if (found === undefined || (kind !== undefined && found !== kind)) {
    const expected = kind === undefined ? 'a graph, node or edge' : ['a graph', 'a node', 'an edge'][kind]!;
    const actual = found !== undefined ? describe(object) : describeOther(object);
    throw new TypeError(`expected ${expected}, not ${actual}`);
  }
  if (isLive(object) || object.root.state.hooks?.mayInspect(object)) return object;
  const isClosed = object.root.state.isClosed;
  const fate = object.kind === AGRAPH ? 'has been closed' : isClosed ? 'is in a closed graph' : 'has been deleted';
  throw new Error(`${describe(object)} ${fate}`);
}

/** Checks an object that is about to be used with `graph`. */
export function assertSameRoot<T extends Agobj>(graph: Agraph, object: T, kind?: ObjectKind): T {
  assertLive(graph, AGRAPH);
  if (assertLive(object, kind).root !== graph.root) {
    throw new Error(`${describe(object)} belongs to another root graph than ${describe(graph)}`);
  }
  return object;
}

/** A deleted object may be looked at in a callback that was held, but not put back in a graph. */
export function assertInsertable<T extends Agobj>(graph: Agraph, object: T, kind: ObjectKind): T {
  if (!isLive(assertSameRoot(graph, object, kind))) throw new Error(`${describe(object)} has been deleted`);
  return object;
}
