import { typeName } from '../text/type-name.js';
import { HtmlString, type Value } from '../text/value.js';
import type {
  ClusterAttributes,
  EdgeAttributes,
  GraphAttributes,
  NodeAttributes,
  SubgraphAttributes,
} from '../vocabulary/typed/attributes.js';
import { Adjacency } from './collections/adjacency.js';
import { bySequence } from './collections/sequence.js';
import { SortedList } from './collections/sorted-list.js';
import { copyGraph } from './copy.js';
import type { Extras } from './extras.js';
import { AGRAPH, type Agdesc } from './kinds.js';
import { assertLive } from './liveness.js';
import { addGraph } from './methods/add-graph.js';
import { addEdge, addNode, addSubgraph } from './methods/adding.js';
import { type AttributeValue, type EdgeKey, type Name, nameFrom, optionalName } from './methods/arguments.js';
import { getAttribute, restyle, setAttributes, setDefaults } from './methods/attributes.js';
import { clusterName, existingNode, findEdgeBetween, findNode, findSubgraph, neighborsOf } from './methods/finding.js';
import { removeNode } from './methods/moving.js';
import { graphText, INSPECT, inspected } from './methods/printing.js';
import { setGraphName } from './methods/renaming.js';
import type { Agedge, Agnode } from './objects.js';
import type { RootState } from './root-state.js';
import { closeGraph } from './roots.js';
import { type Agsym, type Snapshot, sortedValues } from './attributes/index.js';

/** A graph, a subgraph, a node or an edge. */
export type Agobj = Agraph | Agnode | Agedge;

/** One type stands for root graphs, subgraphs and clusters, and a graph hands its attributes down to those under it. */
type AnyGraphAttributes = GraphAttributes & SubgraphAttributes;

/** For a call whose kind is a variable, as in a loop that gives everything one font. */
type SharedAttributes = Pick<
  NodeAttributes,
  'color' | 'colorscheme' | 'fontcolor' | 'fontname' | 'fontsize' | 'penwidth'
>;

type ByKind<T> = [graph: T | null, node: T | null, edge: T | null];

/** A root graph or a subgraph. Its methods and the `ag*` functions work on the same objects. */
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
  defaults: Snapshot;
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
  outEdges(node: Agnode | Name): IterableIterator<Agedge> {
    return this.outgoing.at(existingNode(this, node)).values();
  }

  /** In the order of `agfstin` and `agnxtin`. */
  inEdges(node: Agnode | Name): IterableIterator<Agedge> {
    return this.incoming.at(existingNode(this, node)).values();
  }

  /** Each graph attribute that is set, on this graph or by inheritance, in byte order of the names. */
  attributes(): IterableIterator<[name: string, value: Value]> {
    return sortedValues(assertLive(this)).values();
  }

  /**
   * The node of that name, or null if this graph does not hold it.
   * @example
   * graph.node('db')?.set({ shape: 'cylinder' });
   */
  node(name: Name): Agnode | null {
    return findNode(this, name);
  }

  /**
   * The edge with that key or, given none, the oldest between the nodes; null if this graph holds none. In an
   * undirected graph, the ends may be either way round.
   * @example
   * graph.edge('web', 'db')?.set({ style: 'dashed' });
   */
  edge(tail: Agnode | Name, head: Agnode | Name, key?: Name | null): Agedge | null {
    return findEdgeBetween(this, tail, head, key);
  }

  /**
   * The nearest subgraph of that name under this graph, or null. Failing that name, it tries the one that
   * {@link addCluster} would make of it.
   * @example
   * graph.subgraph('cluster_backend')?.set({ label: 'Backend' });
   */
  subgraph(name: Name): Agraph | null {
    return findSubgraph(this, name);
  }

  /**
   * The nodes that an edge of this graph joins to `node`, each once: its successors, and then its predecessors.
   * @throws for a name that no node of this graph has.
   * @example
   * for (const neighbor of graph.neighbors('db')) console.log(neighbor.name);
   */
  neighbors(node: Agnode | Name): Agnode[] {
    return neighborsOf(this, node);
  }

  /**
   * Finds or creates a node, makes it a member of this graph and those above it, and sets the attributes.
   * @example
   * graph.addNode('db', { shape: 'cylinder' });
   */
  addNode(name: Agnode | Name, attributes: NodeAttributes = {}): Agnode {
    return addNode(this, name, attributes);
  }

  /**
   * Adds an edge, and its ends as {@link addNode} does. Where a `key` or a strict graph identifies an edge that
   * exists, that one gets the attributes.
   * @throws if a strict graph has that edge with another key.
   * @example
   * graph.addEdge('web', 'db', { label: 'reads', weight: 2 });
   */
  addEdge(tail: Agnode | Name, head: Agnode | Name, attributes: EdgeAttributes & EdgeKey = {}): Agedge {
    return addEdge(this, tail, head, attributes);
  }

  /**
   * Finds or creates a direct subgraph, and sets the attributes. Without a name, it is always a new one.
   * @example
   * const row = graph.addSubgraph({ rank: 'same' });
   * row.addNode('web');
   */
  addSubgraph(name?: Name | null, attributes?: SubgraphAttributes): Agraph;
  addSubgraph(attributes: SubgraphAttributes): Agraph;
  addSubgraph(first?: Name | SubgraphAttributes | null, attributes?: SubgraphAttributes): Agraph {
    const omitsName = attributes === undefined && typeName(first) === 'object' && !(first instanceof HtmlString);
    if (omitsName) return addSubgraph(this, null, first);
    return addSubgraph(this, optionalName(first, "a subgraph's name"), attributes ?? {});
  }

  /**
   * Finds or creates a direct subgraph that is drawn as a box. A name that does not start with `cluster` gets
   * `cluster_` before it, which is how Graphviz knows one.
   * @example
   * graph.addCluster('backend', { label: 'Backend' }).addNode('db');
   */
  addCluster(name: Name, attributes: ClusterAttributes = {}): Agraph {
    return addSubgraph(this, clusterName(nameFrom(name, "a cluster's name")), attributes);
  }

  /**
   * Copies another graph into this one, so that its nodes, edges and clusters look as they did, whatever the defaults
   * here. A node whose name is here already is that node, and gets the other's values. A subgraph whose name is taken
   * gets a number after it. Attributes of the whole drawing, such as `rankdir`, come only into an empty root graph.
   * @throws if `other` is a part of the same root graph.
   * @example
   * graph.addCluster('billing').addGraph(readGraph('digraph { node [shape=box]; invoice -> payment }'));
   */
  addGraph(other: Agraph): this {
    addGraph(this, other);
    return this;
  }

  /**
   * Takes a node out of this subgraph and those under it. It stays in the graphs above, with its edges and its values.
   * On a root graph, this deletes the node.
   * @throws if this graph does not hold the node.
   * @example
   * graph.subgraph('cluster_old')?.removeNode('db');
   * graph.subgraph('cluster_new')?.addNode('db');
   */
  removeNode(node: Agnode | Name): this {
    removeNode(this, node);
    return this;
  }

  /**
   * Changes the name, and each `lhead` and `ltail` that has it. A cluster stays one: its new name gets `cluster_`
   * before it where {@link addCluster} would add that.
   * @throws if another subgraph has the name.
   * @example
   * graph.subgraph('cluster_backend')?.rename('cluster_services');
   */
  rename(name: Name): this {
    setGraphName(this, name);
    return this;
  }

  /**
   * Changes this graph's first `node [...]` or `edge [...]` default, or its first value, or adds one at its top. What
   * took the old one follows, and what has its own value keeps it. `undefined` takes that default away.
   * @example
   * graph.restyle('node', { shape: 'box' }).restyle('graph', { fontname: 'Inter' });
   */
  restyle(kind: 'node', attributes: NodeAttributes): this;
  restyle(kind: 'edge', attributes: EdgeAttributes): this;
  restyle(kind: 'graph', attributes: AnyGraphAttributes): this;
  restyle(kind: 'node' | 'edge' | 'graph', attributes: SharedAttributes): this;
  restyle(kind: 'node' | 'edge' | 'graph', attributes: object): this {
    restyle(this, kind, attributes);
    return this;
  }

  /**
   * Sets defaults for the nodes or edges that are created in this graph, or under it, from now on: it is DOT's
   * `node [...]` or `edge [...]`. `undefined` takes this graph's default away. {@link restyle} changes those that exist.
   * @example
   * graph.setDefaults('node', { shape: 'box' });
   */
  setDefaults(kind: 'node', attributes: NodeAttributes): this;
  setDefaults(kind: 'edge', attributes: EdgeAttributes): this;
  setDefaults(kind: 'node' | 'edge', attributes: SharedAttributes): this;
  setDefaults(kind: 'node' | 'edge', attributes: object): this {
    setDefaults(this, kind, attributes);
    return this;
  }

  /**
   * The value of an attribute, the graph's own or inherited; undefined if it is unset.
   * @example
   * graph.get('rankdir');
   */
  get(name: keyof AnyGraphAttributes | (string & {})): Value | undefined {
    return getAttribute(this, name);
  }

  /**
   * Sets attributes that Graphviz knows. `undefined` takes the graph's own value away.
   * As in DOT, the subgraphs that are added later inherit the values.
   * @example
   * graph.set({ rankdir: 'LR', nodesep: 0.5 });
   */
  set(attributes: AnyGraphAttributes): this;
  /**
   * Sets an attribute of any name to any value.
   * @example
   * graph.set('team', 'web');
   */
  set(name: string, value: AttributeValue | null): this;
  set(first: object | string, value?: AttributeValue | null): this {
    setAttributes(this, first, value);
    return this;
  }

  /**
   * Deletes a subgraph and those under it; their nodes and edges stay in the parent. A root graph is closed.
   * @example
   * graph.subgraph('cluster_legacy')?.remove();
   */
  remove(): void {
    closeGraph(assertLive(this));
  }

  /**
   * An independent root graph that is written and drawn as this one is. It has no records, callbacks or disciplines.
   * In the clone of a subgraph, the values that objects inherited are their own.
   * @example
   * const draft = graph.clone();
   * draft.node('db')?.remove(); // graph still has it
   */
  clone(): Agraph {
    return copyGraph(assertLive(this));
  }

  /** Such as `digraph services`. {@link writeDot} gives the whole text. */
  toString(): string {
    return graphText(this);
  }

  /** @internal */
  [INSPECT](): string {
    return inspected(this);
  }
}
