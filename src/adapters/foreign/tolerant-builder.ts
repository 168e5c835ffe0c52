import { valueNamed } from '../../graph/attributes/index.js';
import { findEdge, rekeyEdge } from '../../graph/edges.js';
import type { Agobj } from '../../graph/graph.js';
import { type Agdesc, AGEDGE, type ObjectKind } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import type { Value } from '../../text/value.js';
import type { Counts } from '../common/counts.js';
import type { Fail } from '../common/text-input.js';
import { GraphBuilder } from '../stored/graph-builder.js';
import type { Notices } from './notices.js';

/** Holds an edge's `key` where that cannot be its key. */
const SPARE_KEY = 'key_';

/** What a reader gives each graph that it builds. */
export interface Reading {
  counts: Counts;
  fail: Fail;
  notices: Notices;
}

export interface BuilderOptions {
  /** Whether an edge's end is expected among the nodes. Default: true. */
  declaresNodes?: boolean;
  /** Whether an edge's `key` stays an attribute once it is the edge's key, as in a literal reading. */
  keepsKeyAttribute?: boolean;
}

/** Builds the graph of another program's file, and mends the faults that such programs put up with. */
export class TolerantBuilder extends GraphBuilder {
  private readonly notices: Notices;
  /** The nodes by their `name` attribute, with null for one that several have. */
  private byName: Map<Value, Agnode | null> | undefined;

  constructor(
    name: Value | null,
    desc: Agdesc,
    { counts, fail, notices }: Reading,
    private readonly options: BuilderOptions,
  ) {
    super(name, desc, counts, fail);
    this.notices = notices;
  }

  /** Call it only once every declared node is added. */
  override node(id: string): Agnode {
    return this.findNode(id) ?? this.nodesByName().get(id) ?? this.addUndeclared(id);
  }

  protected override repeatedNode(id: string, taken: Value): Agnode {
    const earlier = this.findNode(id);
    if (earlier) {
      this.notices.warnOnce('repeated node', `there are two nodes ${cite(id)}; these and others like them become one`);
      return earlier;
    }
    if (taken === id) return super.repeatedNode(id, taken);
    // Only its name is taken, so it goes by its ID.
    const node = this.addNode(id, id);
    this.set(node, 'name', taken);
    return node;
  }

  override addEdge(tail: Agnode, head: Agnode, key: Value | null): Agedge {
    if (key === null || !findEdge(this.graph, tail, head, key)) return super.addEdge(tail, head, key);
    const edge = super.addEdge(tail, head, null);
    this.setSpareKey(edge, key);
    return edge;
  }

  /** DOT reads `key` in an edge's list as the edge's key, as NetworkX does, so the two cannot differ. */
  override set(object: Agobj, name: string, value: Value): void {
    if (name !== 'key' || object.kind !== AGEDGE) return super.set(object, name, value);
    if (value === '') return;
    if (object.nameValue === null) rekeyEdge(object, value);
    if (object.nameValue !== value) this.setSpareKey(object, value);
    else if (this.options.keepsKeyAttribute) super.set(object, name, value);
  }

  override declare(kind: ObjectKind, name: string, value?: Value): void {
    super.declare(kind, kind === AGEDGE && name === 'key' ? SPARE_KEY : name, value);
  }

  private setSpareKey(edge: Agedge, key: Value): void {
    const reason = edge.nameValue === null ? 'another edge between them has it' : 'it has one';
    const message = `${cite(String(key))} cannot be the key of ${describe(edge)}, since ${reason}`;
    this.notices.warnOnce('spare key', `${message}; it and others like it go into the attribute ${cite(SPARE_KEY)}`);
    super.set(edge, SPARE_KEY, key);
  }

  private nodesByName(): Map<Value, Agnode | null> {
    if (this.byName) return this.byName;
    this.byName = new Map();
    for (const node of this.graph.nodeList.toArray()) {
      const name = valueNamed(node, 'name');
      if (name !== undefined) this.byName.set(name, this.byName.has(name) ? null : node);
    }
    return this.byName;
  }

  private addUndeclared(id: string): Agnode {
    if (this.options.declaresNodes ?? true) {
      const message = `there is no node ${cite(id)}; it and others like it are added`;
      this.notices.warnOnce('undeclared node', message, 'add it to the nodes, or correct it here');
    }
    this.counts.addNodes(1);
    return super.addNode(id, id);
  }
}
