import type { Value } from '../text/value.js';
import type { EdgeAttributes, NodeAttributes } from '../vocabulary/typed/attributes.js';
import { deleteEdge } from './edges.js';
import type { Extras } from './extras.js';
import type { Agraph } from './graph.js';
import { AGEDGE, AGNODE } from './kinds.js';
import { assertInsertable, assertLive } from './liveness.js';
import type { AttributeValue, EdgeKey, Name } from './methods/arguments.js';
import { getAttribute, setAttributes } from './methods/attributes.js';
import { setEnds } from './methods/moving.js';
import { edgeText, INSPECT, inspected } from './methods/printing.js';
import { setNodeName } from './methods/renaming.js';
import { deleteNode } from './nodes.js';
import { type OwnValues, type Snapshot, sortedValues } from './attributes/index.js';

/** A node. It is the same object in its root graph and in each subgraph that holds it. */
export class Agnode {
  /** @internal Null for an anonymous node. */
  nameValue: Value | null;
  /** @internal */
  readonly seq: number;
  readonly root: Agraph;
  /** @internal */
  defaults: Snapshot;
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

  /**
   * The value of an attribute, the node's own or inherited; undefined if it is unset.
   * @example
   * node.get('shape');
   */
  get(name: keyof NodeAttributes | (string & {})): Value | undefined {
    return getAttribute(this, name);
  }

  /**
   * Sets attributes that Graphviz knows. `undefined` takes the node's own value away.
   * @example
   * node.set({ shape: 'box', penwidth: 2, color: undefined });
   */
  set(attributes: NodeAttributes): this;
  /**
   * Sets an attribute of any name to any value.
   * @example
   * node.set('team', 'web');
   */
  set(name: string, value: AttributeValue | null): this;
  set(first: object | string, value?: AttributeValue | null): this {
    setAttributes(this, first, value);
    return this;
  }

  /**
   * Changes the name, and the graph's `root` if that has it. The node keeps its edges, subgraphs and values.
   * @throws if another node has the name.
   * @example
   * graph.node('db')?.rename('postgres');
   */
  rename(name: Name): this {
    setNodeName(this, name);
    return this;
  }

  /**
   * Deletes the node and its edges from the root graph and every subgraph.
   * @example
   * graph.node('legacy')?.remove();
   */
  remove(): void {
    deleteNode(assertInsertable(this.root, this, AGNODE).root, this);
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** @internal */
  [INSPECT](): string {
    return inspected(this);
  }
}

/** An edge. It is the same object from either end and in each subgraph that holds it. */
export class Agedge {
  // If these only ever held nodes, V8 would check the class of each end, and so fetch it from memory.
  readonly tail: Agnode = null!;
  readonly head: Agnode = null!;
  /** @internal */
  readonly seq: number;
  /** @internal */
  defaults: Snapshot;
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

  /**
   * The value of an attribute, the edge's own or inherited; undefined if it is unset.
   * @example
   * edge.get('label');
   */
  get(name: keyof EdgeAttributes | (string & {})): Value | undefined {
    return getAttribute(this, name);
  }

  /**
   * Sets attributes that Graphviz knows. `undefined` takes the edge's own value away.
   * @example
   * edge.set({ style: 'dashed', weight: 2 });
   */
  set(attributes: EdgeAttributes & EdgeKey): this;
  /**
   * Sets an attribute of any name to any value.
   * @example
   * edge.set('team', 'web');
   */
  set(name: string, value: AttributeValue | null): this;
  set(first: object | string, value?: AttributeValue | null): this {
    setAttributes(this, first, value);
    return this;
  }

  /**
   * Moves one end or both. The edge keeps its order and its values, ports included. A new name makes a node in the
   * root graph. No node changes its cluster or its rank: the edge leaves such a subgraph if that lacks a new end.
   * @throws if a strict graph has such an edge already, or another there has its key.
   * @example
   * graph.edge('web', 'db')?.setEnds({ head: 'cache' });
   */
  setEnds(ends: { tail?: Agnode | Name | undefined; head?: Agnode | Name | undefined }): this {
    setEnds(this, ends);
    return this;
  }

  /**
   * Deletes the edge from the root graph and every subgraph. Its nodes stay.
   * @example
   * graph.edge('web', 'db')?.remove();
   */
  remove(): void {
    deleteEdge(assertInsertable(this.root, this, AGEDGE).root, this);
  }

  /** Such as `web -> db`. */
  toString(): string {
    return edgeText(this);
  }

  /** @internal */
  [INSPECT](): string {
    return inspected(this);
  }
}
