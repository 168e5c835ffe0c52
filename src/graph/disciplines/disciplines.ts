import type { Encoding } from '../../text/encoding.js';
import type { Agobj, Agraph } from '../graph.js';
import type { ObjectKind } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import type { Agsym } from '../attributes/index.js';

/** Assigns integer IDs to objects. Each method gets what `open` returned. */
export interface Agiddisc<State = unknown> {
  open?(graph: Agraph, disc: Agdisc): State;
  /**
   * The ID for a name, or null where the discipline has none. With `create` it makes a new ID, for an anonymous
   * object if `name` is null. Without, it only looks a name up.
   */
  map(state: State, kind: ObjectKind, name: string | null, create: boolean): number | null;
  /** Whether an object may be made with an ID that the caller chose. */
  alloc?(state: State, kind: ObjectKind, id: number): boolean | number;
  /** The object with this ID has gone. */
  free?(state: State, kind: ObjectKind, id: number): void;
  /** The name of an ID, or null if it has none. */
  print?(state: State, kind: ObjectKind, id: number): string | null;
  close?(state: State): void;
  /** A graph, node or edge has been made with an ID of this discipline, and its `ins` callbacks have run. */
  idregister?(state: State, kind: ObjectKind, object: Agobj): void;
}

/** Moves text between graphs and channels of any type. */
export interface Agiodisc<Chan = unknown> {
  /** Puts up to `size` bytes in `buffer` and returns how many: 0 at the end, less than 0 for a failure. */
  fread?(channel: Chan, buffer: Uint8Array, size: number): number;
  /** `fread`, under the name that libcgraph's header gives it. */
  afread?(channel: Chan, buffer: Uint8Array, size: number): number;
  /** Returns less than 0 for a failure. `encoding` is what the graph's `charset` calls for. */
  putstr?(channel: Chan, text: string, encoding: Encoding): number;
  /** Returns less than 0 for a failure. */
  flush?(channel: Chan): number;
}

/** Serves `agalloc`, `agrealloc`, `agfree` and sized records. Each method gets what `open` returned. */
export interface Agmemdisc<State = unknown> {
  open?(disc: Agdisc): State;
  /** Returns null when there is no memory. */
  alloc?(state: State, size: number): Uint8Array | null;
  resize?(state: State, block: Uint8Array, oldSize: number, size: number): Uint8Array | null;
  free?(state: State, block: Uint8Array): void;
  close?(state: State): void;
}

/** The disciplines of a graph. Each is optional. */
export interface Agdisc<Chan = unknown> {
  mem?: Agmemdisc | null;
  id?: Agiddisc | null;
  io?: Agiodisc<Chan> | null;
}

/** The callbacks for one kind of object. */
export interface Agcbmethods<Obj, State> {
  /** After the object is created in `graph`. */
  ins?: ((graph: Agraph, object: Obj, state: State) => void) | null;
  /** After an attribute of the object is set. */
  mod?: ((graph: Agraph, object: Obj, state: State, symbol: Agsym) => void) | null;
  /** Before the object is deleted. */
  del?: ((graph: Agraph, object: Obj, state: State) => void) | null;
}

/** Callbacks for changes to a graph, as given to `agpushdisc`. */
export interface Agcbdisc<State = unknown> {
  graph?: Agcbmethods<Agraph, State>;
  node?: Agcbmethods<Agnode, State>;
  edge?: Agcbmethods<Agedge, State>;
}
