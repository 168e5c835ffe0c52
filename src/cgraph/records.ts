import { descendants } from '../graph/descendants.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH, type Flag } from '../graph/kinds.js';
import { assertLive, assertSameRoot, describe } from '../graph/liveness.js';
import { type RecordEntry, recordsOf } from '../graph/disciplines/records.js';
import { cite } from '../text/display.js';
import { checkedCount, checkedKind, status } from './support/arguments.js';
import { agerrorf } from './errors.js';
import { agalloc } from './memory.js';

/** Leaves the records in their order. On the locked record, it releases the lock. */
export const AG_MTF_FALSE = 0;
/** Moves the record to the front and locks it there. `true` means the same, as in C. */
export const AG_MTF_HARD = 1;
/** Moves the record to the front without a lock. On the locked record, it releases the lock. */
export const AG_MTF_SOFT = 2;

/**
 * A record's name, which may carry the record's type: after `const VISIT: Agrecname<Visit> = 'visit'`, every function
 * that is given `VISIT` knows that the record is a `Visit`.
 */
export type Agrecname<T> = string & { readonly recordType?: T };

/** What `agbindrec` makes of a size. */
export interface Agrec {
  readonly name: string;
  /** Zeroed at first. */
  readonly bytes: Uint8Array;
}

/** Makes a record: a function is called, and a plain object is cloned, for each graph object. */
export type Agrecinit<T> = (() => T) | T;

/**
 * Returns the object's record of that name, making it with `init` if there is none. A number in place of `init` makes
 * a record with that many bytes; 0 only looks the record up.
 */
export function agbindrec<T = Agrec>(obj: Agobj, name: Agrecname<T>, size: 0, mtf?: Flag): T | null;
export function agbindrec(obj: Agobj, name: string, size: number, mtf?: Flag): Agrec;
export function agbindrec<T extends object>(obj: Agobj, name: Agrecname<T>, init: () => T, mtf?: Flag): T;
export function agbindrec<T extends object>(obj: Agobj, name: Agrecname<T>, init: T, mtf?: Flag): T;
export function agbindrec(obj: Agobj, name: string, init: object | number, mtf: Flag = AG_MTF_FALSE): unknown {
  if (init !== 0 && !findRecord(obj, name)) {
    const entry = makeRecord(obj, name, init);
    recordsOf(obj).add(entry);
  }
  return aggetrec(obj, name, mtf);
}

function makeRecord(obj: Agobj, name: string, init: object | number): RecordEntry {
  if (typeof init === 'function') return { name, data: (init as () => unknown)(), block: null };
  if (typeof init === 'object') return { name, data: structuredClone(init), block: null };
  const bytes = agalloc(obj.root, checkedCount(init, "a record's size"));
  if (!bytes) throw new RangeError(`there is no memory for the record ${cite(name)}`);
  return { name, data: { name, bytes } satisfies Agrec, block: bytes };
}

/** The object's record of that name, or null. Moving it to the front against another's lock reports an error. */
export function aggetrec<T = Agrec>(obj: Agobj, name: Agrecname<T>, mtf: Flag = AG_MTF_FALSE): T | null {
  const entry = findRecord(obj, name);
  if (!entry) return null;
  const records = recordsOf(obj);
  const locked = records.isLocked ? records.front : undefined;
  if (!locked || locked === entry) {
    if (mtf) records.moveToFront(entry);
    records.isLocked = Boolean(mtf) && mtf !== AG_MTF_SOFT;
  } else if (mtf) {
    const conflict = `${cite(locked.name)} is locked at the front of ${describe(obj)}`;
    agerrorf('move to front lock inconsistency: %s\n', conflict);
  }
  return entry.data as T;
}

/** The record at the front, or null. Given a name, it is typed by the name and must be that record. */
export function AGDATA<T = Agrec>(obj: Agobj, name?: Agrecname<T>): T | null {
  const front = assertLive(obj).extras?.records?.front;
  if (front && name !== undefined && front.name !== name) {
    throw new Error(`the record at the front of ${describe(obj)} is ${cite(front.name)}, not ${cite(name)}`);
  }
  return front ? (front.data as T) : null;
}

/** Deletes a record, and its lock if it has one. Returns 0, or -1 if there is none. */
export function agdelrec(obj: Agobj, name: string): number;
/** The same, with the arguments that libcgraph's manual gives it. */
export function agdelrec(g: Agraph, obj: Agobj, name: string): number;
export function agdelrec(first: Agobj, second: Agobj | string, third?: string): number {
  if (typeof second === 'object' && third !== undefined) {
    assertSameRoot(first as Agraph, second);
    return deleteRecord(second, third);
  }
  return deleteRecord(first, second as string);
}

function deleteRecord(obj: Agobj, name: string): number {
  const entry = findRecord(obj, name);
  if (entry) recordsOf(obj).remove(entry, obj.root.state.heap);
  return status(entry !== undefined);
}

function findRecord(obj: Agobj, name: string): RecordEntry | undefined {
  const records = assertLive(obj).extras?.records;
  if (typeof name !== 'string') throw new TypeError(`a record's name must be a string, not ${typeof name}`);
  return records?.find(name);
}

/**
 * Binds a record to each node of `g`, to each edge, or to `g` itself. For `AGRAPH`, a negative size or `recursive`
 * takes in all subgraphs under `g`.
 */
export function aginit<T extends object>(
  g: Agraph,
  kind: number,
  name: Agrecname<T>,
  init: Agrecinit<T> | number,
  mtf: Flag = AG_MTF_FALSE,
  recursive: Flag = false,
): void {
  const isNegative = typeof init === 'number' && init < 0;
  for (const object of objectsOf(g, kind, isNegative || Boolean(recursive))) {
    if (typeof init === 'number') agbindrec(object, name, Math.abs(init), mtf);
    else agbindrec<object>(object, name, init, mtf);
  }
}

/** Deletes a record from each node of `g`, from each edge, or from `g` and all subgraphs under it. */
export function agclean(g: Agraph, kind: number, name: string): void {
  for (const object of objectsOf(g, kind, true)) deleteRecord(object, name);
}

function objectsOf(g: Agraph, kind: number, recursive: boolean): Iterable<Agobj> {
  assertLive(g, AGRAPH);
  if (checkedKind(kind) === AGRAPH) return recursive ? descendants(g) : [g];
  return kind === AGNODE ? g.nodes() : g.edges();
}
