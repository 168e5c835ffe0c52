import type { Value } from '../text/value.js';
import type { Extras } from './extras.js';
import type { Agraph } from './graph.js';
import { AGEDGE, AGNODE } from './kinds.js';
import { assertLive } from './liveness.js';
import { type OwnValues, type Snapshot, sortedValues } from './attributes/index.js';

/** A node. It is the same object in its root graph and in each subgraph that holds it. */
export class Agnode {
  /** @internal Null for an anonymous node. */
  nameValue: Value | null;
  /** @internal */
  readonly seq: number;
  readonly root: Agraph;
  /** @internal */
  readonly defaults: Snapshot;
  /** @internal */
  values: OwnValues | null;
  /** @internal */
  extras: Extras | null;

  /** @internal */
  constructor(root: Agraph, name: Value | null, seq: number, defaults: Snapshot) {
    this.nameValue = name;
    this.seq = seq;
    this.root = root;
    this.defaults = defaults;
    this.values = null;
    this.extras = null;
  }

  get kind(): typeof AGNODE {
    return AGNODE;
  }

  /** Of an HTML name, this is the text. An anonymous node is called `%` and its ID. */
  get name(): string {
    return String(this.nameValue ?? `%${this.extras?.id ?? this.seq}`);
  }

  /** Each attribute that is set, on the node or by a default, in byte order of the names. */
  attributes(): IterableIterator<[name: string, value: Value]> {
    return sortedValues(assertLive(this)).values();
  }
}

/** An edge. It is the same object from either end and in each subgraph that holds it. */
export class Agedge {
  readonly tail: Agnode;
  readonly head: Agnode;
  /** @internal */
  readonly seq: number;
  /** @internal */
  readonly defaults: Snapshot;
  /** @internal */
  values: OwnValues | null;
  /** @internal */
  extras: Extras | null;

  /** @internal */
  constructor(tail: Agnode, head: Agnode, seq: number, defaults: Snapshot) {
    this.tail = tail;
    this.head = head;
    this.seq = seq;
    this.defaults = defaults;
    this.values = null;
    this.extras = null;
  }

  get kind(): typeof AGEDGE {
    return AGEDGE;
  }

  get root(): Agraph {
    return this.tail.root;
  }

  /** @internal The key. */
  get nameValue(): Value | null {
    return this.extras?.key ?? null;
  }

  /** What tells the edge from others between the same nodes. Null if it has none. */
  get key(): string | null {
    return this.nameValue === null ? null : String(this.nameValue);
  }

  /** Each attribute that is set, on the edge or by a default, in byte order of the names. */
  attributes(): IterableIterator<[name: string, value: Value]> {
    return sortedValues(assertLive(this)).values();
  }
}
