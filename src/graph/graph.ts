import type { Value } from '../text/value.js';
import { Adjacency } from './collections/adjacency.js';
import { bySequence } from './collections/sequence.js';
import { SortedList } from './collections/sorted-list.js';
import type { Extras } from './extras.js';
import { AGNODE, AGRAPH, type Agdesc } from './kinds.js';
import { assertLive, assertSameRoot } from './liveness.js';
import type { Agedge, Agnode } from './objects.js';
import type { RootState } from './root-state.js';
import { type Agsym, type Snapshot, sortedValues } from './attributes/index.js';

/** A graph, a subgraph, a node or an edge. */
export type Agobj = Agraph | Agnode | Agedge;

type ByKind<T> = [graph: T | null, node: T | null, edge: T | null];

/** A root graph or a subgraph. The `ag*` functions change it; its own methods only read. */
export class Agraph {
  readonly desc: Agdesc;
  readonly root: Agraph;
  readonly parent: Agraph | null;

  /** @internal Null for an anonymous graph. */
  nameValue: Value | null = null;
  /** @internal */
  readonly seq: number;
  /** @internal */
  readonly state: RootState;
  /** @internal The graph attributes that it inherited. */
  readonly defaults: Snapshot;
  /** @internal */
  extras: Extras | null = null;
  /** @internal */
  readonly nodeList = new SortedList<Agnode>(bySequence);
  /** @internal */
  readonly edgeList = new SortedList<Agedge>(bySequence);
  /** @internal */
  readonly children = new SortedList<Agraph>(bySequence);
  /** @internal */
  childrenByToken: Map<string, Agraph> | null = null;
  /** @internal The symbol that holds this graph's own default, by declaration. */
  readonly localDefaults: ByKind<Map<Agsym, Agsym>> = [null, null, null];
  /** @internal The latest snapshot of its defaults, which the next new object may share. */
  readonly snapshots: ByKind<Snapshot> = [null, null, null];
  /** @internal */
  outIndex: Adjacency<Agedge> | null = null;
  /** @internal */
  inIndex: Adjacency<Agedge> | null = null;

  /** @internal */
  constructor(state: RootState, desc: Agdesc, parent: Agraph | null) {
    this.desc = desc;
    this.root = parent?.root ?? this;
    this.parent = parent;
    if (parent) state.graphCount++;
    this.seq = parent ? state.graphCount : 0;
    this.state = state;
    this.defaults = state.tables[AGRAPH].snapshot(parent ?? this);
  }

  get kind(): typeof AGRAPH {
    return AGRAPH;
  }

  /** Null for an anonymous graph. Of an HTML name, this is the text. */
  get name(): string | null {
    return this.nameValue === null ? null : String(this.nameValue);
  }

  /** @internal Built on first use, so that reading a file does not pay for it. */
  get outgoing(): Adjacency<Agedge> {
    this.outIndex ??= new Adjacency('out', this.edgeList.toArray());
    return this.outIndex;
  }

  /** @internal */
  get incoming(): Adjacency<Agedge> {
    this.inIndex ??= new Adjacency('in', this.edgeList.toArray());
    return this.inIndex;
  }

  /** In creation order. Like the other iterators, it allows changes to the graph on the way. */
  nodes(): IterableIterator<Agnode> {
    return assertLive(this).nodeList.values();
  }

  /** In creation order. */
  edges(): IterableIterator<Agedge> {
    return assertLive(this).edgeList.values();
  }

  /** The direct subgraphs, in creation order. */
  subgraphs(): IterableIterator<Agraph> {
    return assertLive(this).children.values();
  }

  /** In the order of `agfstout` and `agnxtout`. */
  outEdges(node: Agnode): IterableIterator<Agedge> {
    assertSameRoot(this, node, AGNODE);
    return this.outgoing.at(node).values();
  }

  /** In the order of `agfstin` and `agnxtin`. */
  inEdges(node: Agnode): IterableIterator<Agedge> {
    assertSameRoot(this, node, AGNODE);
    return this.incoming.at(node).values();
  }

  /** Each graph attribute that is set, on this graph or by inheritance, in byte order of the names. */
  attributes(): IterableIterator<[name: string, value: Value]> {
    return sortedValues(assertLive(this)).values();
  }
}
