// graphology's serialized graph, and agdot's further keys.
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { includeEdge, includeNode } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { HtmlString, type Value } from '../../text/value.js';
import { progressThrough } from '../common/progress.js';
import { type Reading, TolerantBuilder } from '../foreign/tolerant-builder.js';
import { translate } from '../foreign/translation/translate.js';
import type { ForeignOptions } from '../options.js';
import { GraphBuilder } from '../stored/graph-builder.js';
import { checkVersion } from '../stored/version.js';
import { type Fields, firstOf, isFields, type JsonCursor, type List } from './cursor.js';
import { leaveOutOthers, valuesOf } from './dialects/dialect.js';
import { findLinks } from './dialects/link-ends.js';
import { JSON_VERSION } from './layout.js';

/** graphology makes up such a key for each edge that is given none. */
const GENERATED_KEY = /^geid_\d+_\d+$/;
/** With one of these, an object is in agdot's layout even if it states no version. */
const OWN_KEYS = ['agdotFormat', 'defaults', 'subgraphs', 'declared'];
const GRAPH_KEYS = [...OWN_KEYS, 'options', 'name', 'strict', 'dotEncoding', 'attributes', 'html', 'nodes'];
const NODE_KEYS = ['key', 'name', 'attributes', 'html'];
const EDGE_KEYS = ['source', 'target', ...NODE_KEYS, 'undirected'];

/** Whether data that states no version is graphology's. */
export function isSerialized(data: Fields): boolean {
  if (!Array.isArray(data.nodes)) return false;
  const links = findLinks(data);
  if (links && links.ends[0] !== 'source') return false;
  const hasKeys = data.nodes.length === 0 || firstOf(data.nodes).key !== undefined;
  return hasKeys && (data.options !== undefined || (data.links === undefined && data.directed === undefined));
}

/** Reads one graph, once. */
export class SerializedReader {
  private builder!: GraphBuilder;
  /** Whether agdot wrote it. Then it has nothing to mend, and no key of any other program. */
  private isOwn = false;

  constructor(
    private readonly cursor: JsonCursor,
    private readonly reading: Reading,
    private readonly options: ForeignOptions,
  ) {}

  read(data: Fields): Agraph {
    const { cursor } = this;
    const { counts, notices } = this.reading;
    this.isOwn = data.agdotFormat !== undefined;
    if (this.isOwn) {
      cursor.within('agdotFormat', () => checkVersion('JSON', data.agdotFormat, JSON_VERSION, cursor.fail));
    }
    if (data.nodes === undefined) cursor.expected('a list', undefined, 'nodes');
    const ownEdgesKey = data.edges === undefined && data.links !== undefined ? 'links' : 'edges';
    const edgesKey = this.isOwn ? ownEdgesKey : (findLinks(data, ['edges', ...Object.keys(data)])?.key ?? 'edges');
    const nodes = cursor.list(data, 'nodes');
    const edges = cursor.list(data, edgesKey);
    counts.startGraph();
    cursor.within('nodes', () => counts.addNodes(nodes.length));
    cursor.within(edgesKey, () => counts.addEdges(edges.length));
    leaveOutOthers(data, [...GRAPH_KEYS, edgesKey], notices);

    this.builder = this.builderOf(data, edges);
    const { graph } = this.builder;
    if (data.dotEncoding === 'windows-1252') graph.state.sourceEncoding = data.dotEncoding;
    this.readValues(graph, data);
    this.readDefaults(graph, data);
    const step = progressThrough(nodes.length + edges.length, this.options);
    cursor.each(data, 'nodes', (item) => {
      this.readNode(cursor.object(item));
      step();
    });
    cursor.each(data, edgesKey, (item) => {
      this.readEdge(cursor.object(item));
      step();
    });
    if (data.subgraphs !== undefined) this.readSubgraphs(data);
    this.readDeclarations(data);
    this.builder.finish();
    const speaksDot = OWN_KEYS.some((key) => data[key] !== undefined);
    if (this.options.translate && !speaksDot) notices.translated(translate(graph, {}));
    return graph;
  }

  private builderOf(data: Fields, edges: List): GraphBuilder {
    const { cursor, reading } = this;
    const options = cursor.fields(data, 'options');
    const desc = {
      directed: this.isDirected(options, edges),
      strict: cursor.flag(data, 'strict'),
      no_loop: options.allowSelfLoops === false,
    };
    const name = cursor.name(data);
    if (this.isOwn) return new GraphBuilder(name, desc, reading.counts, reading.fail);
    return new TolerantBuilder(name, desc, reading, { keepsKeyAttribute: !this.options.translate });
  }

  private endOf(edge: Fields, key: 'source' | 'target'): Agnode {
    const id = this.cursor.id(edge, key);
    return this.builder.findNode(id) ?? this.cursor.within(key, () => this.builder.node(id));
  }

  /** graphology's default is a mixed graph, whose edges are directed unless they say otherwise. */
  private isDirected({ type = 'mixed' }: Fields, edges: List): boolean {
    if (type === 'directed' || type === 'undirected') return type === 'directed';
    if (type === 'mixed')
      return edges.length === 0 || itemsOf(edges).some((edge) => isFields(edge) && !edge.undirected);
    return this.cursor.within('options', () => this.cursor.expected('directed, undirected or mixed', type, 'type'));
  }

  private readNode(item: Fields): void {
    const id = this.cursor.id(item, 'key');
    const name = item.name === undefined ? id : this.cursor.name(item);
    const node = this.builder.addNode(id, name);
    this.readLooseValues(node, item, NODE_KEYS);
    this.readValues(node, item);
  }

  private readEdge(item: Fields): void {
    const edge = this.builder.addEdge(this.endOf(item, 'source'), this.endOf(item, 'target'), this.keyOf(item));
    if (item.undirected === true) this.builder.markUndirected(edge);
    this.readLooseValues(edge, item, EDGE_KEYS);
    this.readValues(edge, item);
  }

  /** People put a `label` beside the `key`. */
  private readLooseValues(object: Agobj, item: Fields, known: string[]): void {
    if (!this.isOwn && hasLooseValues(item, object.kind === AGEDGE))
      this.builder.setAll(object, valuesOf(item, known, this.cursor));
  }

  private keyOf(edge: Fields): Value | null {
    if (edge.name !== undefined) return this.cursor.name(edge);
    if (edge.key === undefined) return null;
    const key = this.cursor.id(edge, 'key');
    return GENERATED_KEY.test(key) ? null : key;
  }

  private readSubgraphs(data: Fields): void {
    const { cursor, builder } = this;
    const edges: Agedge[] = builder.graph.edgeList.toArray();
    const subgraphs: Agraph[] = [];
    cursor.each(data, 'subgraphs', (item) => {
      if (!isFields(item)) return cursor.expected('an object', item);
      this.reading.counts.addObjects(1);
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

/** A quick test that nearly every node and edge fails. */
function hasLooseValues(item: Fields, isEdge: boolean): boolean {
  for (const key in item) {
    const isUsual = key === 'attributes' || key === 'key' || (isEdge && (key === 'source' || key === 'target'));
    if (!isUsual) return true;
  }
  return false;
}

function itemsOf(list: List): unknown[] {
  return Array.isArray(list) ? list : Array.from({ length: list.length }, (_, i) => list.at(i));
}

function itemAt<T>(items: T[], index: unknown): T | undefined {
  return typeof index === 'number' ? items[index] : undefined;
}
