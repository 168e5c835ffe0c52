import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { includeEdge, includeNode } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { printable } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { HtmlString, type Value } from '../../text/value.js';
import { Counts } from '../common/counts.js';
import { Progress } from '../common/progress.js';
import type { InputOptions } from '../options.js';
import { GraphBuilder } from '../stored/graph-builder.js';
import { checkVersion } from '../stored/version.js';
import { type Fields, isFields, JsonCursor, type List } from './cursor.js';
import { JSON_VERSION } from './layout.js';

/** graphology makes up such a key for each edge that is given none. */
const GENERATED_KEY = /^geid_\d+_\d+$/;
/** Where NetworkX keeps the attributes and the defaults of a graph that comes from DOT, or is meant for it. */
const DOT_GROUPS = ['graph', 'node', 'edge'] as const;
const LAYOUTS = "agdot reads its own JSON, graphology's, and the node-link data of NetworkX and d3";

/**
 * Makes a graph from a plain object: that of {@link toJson}, of graphology's `export`, or NetworkX's node-link data.
 * @throws {@link DotError} with the path to the faulty value.
 * @example
 * ```ts
 * const graph = fromJson({ nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ source: 'a', target: 'b' }] });
 * writeDot(graph); // 'digraph {\n  a -> b;\n}\n'
 * ```
 */
export function fromJson(data: unknown, options: InputOptions = {}): Agraph {
  const cursor: JsonCursor = new JsonCursor((message, help, code = 'invalid-format') => {
    const steps = cursor.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${printable(step)}`));
    const place = steps.length > 0 ? `at ${steps.join('').slice(1)}: ` : '';
    throw refusal(code, place + message, help, options.file);
  });
  return new JsonImporter(cursor, new Counts(options, cursor.fail), options).graphOf(data);
}

/** Reads one graph, once. */
export class JsonImporter {
  // How many of the nodes and edges have been read.
  done = 0;
  total = 0;
  private builder!: GraphBuilder;
  private readonly progress: Progress;

  constructor(
    private readonly cursor: JsonCursor,
    private readonly counts: Counts,
    options: InputOptions,
  ) {
    this.progress = new Progress(options);
  }

  graphOf(data: unknown): Agraph {
    const { cursor, counts } = this;
    if (!isFields(data)) return cursor.expected('an object that holds a graph', data);
    if (data.agdotFormat !== undefined) {
      cursor.within('agdotFormat', () => checkVersion('JSON', data.agdotFormat, JSON_VERSION, cursor.fail));
    }
    if (data._subgraph_cnt !== undefined) {
      cursor.fail(
        "this is Graphviz's own JSON, which agdot does not read",
        'give it the DOT file, or the output of dot -Tdot',
      );
    }
    if (data.nodes === undefined) cursor.fail('this is no graph: it has no "nodes"', LAYOUTS);
    if (data.adjacency !== undefined) cursor.fail("this is NetworkX's adjacency data", 'write it with node_link_data');

    const edgesKey = data.links === undefined ? 'edges' : 'links';
    const nodes = cursor.list(data, 'nodes');
    const edges = cursor.list(data, edgesKey);
    counts.startGraph();
    cursor.within('nodes', () => counts.addNodes(nodes.length));
    cursor.within(edgesKey, () => counts.addEdges(edges.length));
    this.total = nodes.length + edges.length;
    if (isNodeLink(data, nodes.at(0))) this.readNodeLink(data, edgesKey);
    else this.readSerialized(data, edges);
    return this.builder.finish();
  }

  /** Calls `read` for each node or each edge. */
  private eachObject(data: Fields, key: string, read: (item: Fields, index: number) => void): void {
    this.cursor.each(data, key, (item, index) => {
      read(isFields(item) ? item : this.cursor.expected('an object', item), index);
      this.done++;
      this.progress.step(this);
    });
  }

  private idIn(item: Fields, key: string): string {
    const id = item[key];
    if (id === undefined || id === null) this.cursor.expected('a string or a number', id, key);
    return this.cursor.text(id);
  }

  private endOf(edge: Fields, key: 'source' | 'target'): Agnode {
    const id = this.idIn(edge, key);
    return this.builder.findNode(id) ?? this.cursor.within(key, () => this.builder.node(id));
  }

  // NetworkX and d3: an object's attributes stand beside its ID or its ends.

  private readNodeLink(data: Fields, edgesKey: string): void {
    const { cursor } = this;
    const { name = null, ...attributes } = cursor.fields(data, 'graph');
    const graphName = name === null || name === '' ? null : cursor.text(name);
    const desc = { directed: cursor.flag(data, 'directed') ?? false };
    const builder = new GraphBuilder(graphName, desc, this.counts, cursor.fail);
    this.builder = builder;
    const groups = DOT_GROUPS.filter((group) => isFields(attributes[group]));
    this.setAllBut(groups, builder.graph, attributes);
    for (const group of groups) this.readGroup(group, attributes[group] as Fields);

    let hasNumberedNodes = false;
    this.eachObject(data, 'nodes', (item, index) => {
      const id = item.id === undefined ? String(index) : this.idIn(item, 'id');
      hasNumberedNodes ||= /^\d+$/.test(id);
      this.setAllBut(['id'], builder.addNode(id, id), item);
    });
    // Links may count the nodes instead of naming them, as d3's do by default. With numbers for names, that is unclear.
    const counted = hasNumberedNodes ? [] : builder.graph.nodeList.toArray();
    const endOf = (link: Fields, key: 'source' | 'target'): Agnode =>
      itemAt(counted, link[key]) ?? this.endOf(link, key);
    this.eachObject(data, edgesKey, (item) => {
      const key = item.key === undefined ? null : this.idIn(item, 'key');
      const edge = builder.addEdge(endOf(item, 'source'), endOf(item, 'target'), key);
      this.setAllBut(['source', 'target', 'key'], edge, item);
    });
  }

  private readGroup(group: (typeof DOT_GROUPS)[number], fields: Fields): void {
    const { builder, cursor } = this;
    if (group === 'graph') return this.setAllBut([], builder.graph, fields);
    for (const [name, value] of Object.entries(fields)) {
      if (value !== null && value !== undefined)
        builder.declare(group === 'node' ? AGNODE : AGEDGE, name, cursor.text(value));
    }
  }

  private setAllBut(skipped: string[], object: Agobj, fields: Fields): void {
    for (const [name, value] of Object.entries(fields)) {
      const isSet = value !== null && value !== undefined && !skipped.includes(name);
      if (isSet) this.builder.set(object, name, this.cursor.text(value));
    }
  }

  // graphology, and agdot's further keys.

  private readSerialized(data: Fields, edges: List): void {
    const { cursor } = this;
    const options = cursor.fields(data, 'options');
    const desc = {
      directed: this.isDirected(options, edges),
      strict: cursor.flag(data, 'strict'),
      no_loop: options.allowSelfLoops === false,
    };
    this.builder = new GraphBuilder(cursor.name(data), desc, this.counts, cursor.fail);
    const { graph } = this.builder;
    if (data.dotEncoding === 'windows-1252') graph.state.sourceEncoding = data.dotEncoding;
    this.readValues(graph, data);
    this.readDefaults(graph, data);
    this.eachObject(data, 'nodes', (item) => this.readNode(item));
    this.eachObject(data, 'edges', (item) => this.readEdge(item));
    if (data.subgraphs !== undefined) this.readSubgraphs(data);
    this.readDeclarations(data);
  }

  /** graphology's default is a mixed graph, whose edges are directed unless they say otherwise. */
  private isDirected({ type = 'mixed' }: Fields, edges: List): boolean {
    if (type === 'directed' || type === 'undirected') return type === 'directed';
    if (type === 'mixed')
      return edges.length === 0 || itemsOf(edges).some((edge) => isFields(edge) && !edge.undirected);
    return this.cursor.within('options', () => this.cursor.expected('directed, undirected or mixed', type, 'type'));
  }

  private readNode(item: Fields): void {
    const id = this.idIn(item, 'key');
    const name = item.name === undefined ? id : this.cursor.name(item);
    this.readValues(this.builder.addNode(id, name), item);
  }

  private readEdge(item: Fields): void {
    const edge = this.builder.addEdge(this.endOf(item, 'source'), this.endOf(item, 'target'), this.keyOf(item));
    if (item.undirected === true) this.builder.markUndirected(edge);
    this.readValues(edge, item);
  }

  private keyOf(edge: Fields): Value | null {
    if (edge.name !== undefined) return this.cursor.name(edge);
    if (edge.key === undefined) return null;
    const key = this.idIn(edge, 'key');
    return GENERATED_KEY.test(key) ? null : key;
  }

  private readSubgraphs(data: Fields): void {
    const { cursor, builder } = this;
    const edges: Agedge[] = builder.graph.edgeList.toArray();
    const subgraphs: Agraph[] = [];
    cursor.each(data, 'subgraphs', (item) => {
      if (!isFields(item)) return cursor.expected('an object', item);
      this.counts.addObjects(1);
      const parent = item.parent === undefined ? builder.graph : itemAt(subgraphs, item.parent);
      if (!parent) return cursor.expected('the index of an earlier subgraph', item.parent, 'parent');
      const subgraph = builder.addSubgraph(parent, cursor.name(item));
      subgraphs.push(subgraph);
      this.readValues(subgraph, item);
      this.readDefaults(subgraph, item);
      cursor.each(item, 'nodes', (id) => includeNode(subgraph, builder.node(cursor.text(id))));
      cursor.each(item, 'edges', (index) => {
        includeEdge(subgraph, itemAt(edges, index) ?? cursor.expected('the index of an edge', index));
      });
    });
  }

  private readValues(object: Agobj, item: Fields): void {
    if (item.attributes !== undefined) this.eachValue(item, (name, value) => this.builder.set(object, name, value));
  }

  private readDefaults(graph: Agraph, item: Fields): void {
    const { cursor } = this;
    if (item.defaults === undefined) return;
    const defaults = cursor.fields(item, 'defaults');
    const readKind = (kind: ObjectKind): void => {
      const values = cursor.fields(defaults, KIND_NAMES[kind]);
      const set = (name: string, value: Value): void => this.builder.setDefault(graph, kind, name, value);
      cursor.within(KIND_NAMES[kind], () => this.eachValue(values, set));
    };
    cursor.within('defaults', () => {
      readKind(AGNODE);
      readKind(AGEDGE);
    });
  }

  private eachValue(item: Fields, visit: (name: string, value: Value) => void): void {
    const { cursor } = this;
    const attributes = cursor.fields(item, 'attributes');
    const htmlNames = item.html === undefined ? null : new Set(itemsOf(cursor.list(item, 'html')));
    for (const name of Object.keys(attributes)) {
      const value = attributes[name];
      if (value === null || value === undefined) continue;
      const text = cursor.text(value);
      visit(name, htmlNames?.has(name) ? new HtmlString(text) : text);
    }
  }

  private readDeclarations(data: Fields): void {
    const { cursor } = this;
    const declared = cursor.fields(data, 'declared');
    cursor.within('declared', () => {
      for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
        cursor.each(declared, KIND_NAMES[kind], (name) => this.builder.declare(kind, cursor.text(name)));
      }
    });
  }
}

function isNodeLink(data: Fields, firstNode: unknown): boolean {
  if (data.agdotFormat !== undefined || data.options !== undefined) return false;
  if (data.links !== undefined || data.directed !== undefined) return true;
  return isFields(firstNode) && firstNode.key === undefined;
}

function itemsOf(list: List): unknown[] {
  return Array.isArray(list) ? list : Array.from({ length: list.length }, (_, i) => list.at(i));
}

function itemAt<T>(items: T[], index: unknown): T | undefined {
  return typeof index === 'number' ? items[index] : undefined;
}
