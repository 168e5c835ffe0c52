import type { NamedValue } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { collectText } from '../../text/text-sink.js';
import { textOf, type Value } from '../../text/value.js';
import type { WriteOptions } from '../../writer/write.js';
import { GraphView } from '../stored/graph-view.js';
import { Ids } from '../stored/ids.js';
import { streamDocuments } from './document.js';
import {
  JSON_VERSION,
  type JsonEdge,
  type JsonGraph,
  type JsonName,
  type JsonNode,
  type JsonSubgraph,
  type JsonValues,
} from './layout.js';

type Head = Omit<JsonGraph, 'nodes' | 'edges'>;

/**
 * Gives all of a graph as a plain object, in the layout of graphology's serialized graphs.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b [color=red] }');
 * toJson(graph).edges; // [{ source: 'a', target: 'b', attributes: { color: 'red' } }]
 * ```
 */
export function toJson(graph: Agraph, options: WriteOptions = {}): JsonGraph {
  const parts = new JsonParts(graph, options);
  const { nodes, edges, subgraphs } = parts.view;
  return {
    ...parts.head(),
    nodes: nodes.map((node) => parts.node(node)),
    edges: edges.map((edge) => parts.edge(edge)),
    ...(subgraphs.length > 0 && { subgraphs: subgraphs.map((subgraph) => parts.subgraph(subgraph)) }),
    ...parts.tail(),
  };
}

/**
 * The text of {@link toJson}, with a line for each node, edge and subgraph. Several graphs make a list.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b }');
 * JSON.parse(writeJson(graph)).nodes; // [{ key: 'a' }, { key: 'b' }]
 * ```
 */
export function writeJson(graphs: Agraph | Agraph[], options: WriteOptions = {}): string {
  return collectText((emit) => streamJson([graphs].flat(), emit, options));
}

export function streamJson(graphs: Agraph[], emit: (piece: string) => void, options: WriteOptions): void {
  streamDocuments(graphs, emit, (graph, document) => {
    const parts = new JsonParts(graph, options);
    const { nodes, edges, subgraphs } = parts.view;
    document.fields(parts.head());
    document.list('nodes', nodes, (node) => parts.node(node));
    document.list('edges', edges, (edge) => parts.edge(edge));
    if (subgraphs.length > 0) document.list('subgraphs', subgraphs, (subgraph) => parts.subgraph(subgraph));
    document.fields(parts.tail());
  });
}

/** Makes the parts of one graph's JSON, so that a writer need not hold them all. */
class JsonParts {
  readonly view: GraphView;
  private readonly ids: Ids;
  private readonly edgeIndexes: Map<Agedge, number>;
  private readonly subgraphIndexes: Map<Agraph | null, number>;

  constructor(graph: Agraph, options: WriteOptions) {
    this.view = new GraphView(graph, options);
    this.ids = new Ids(graph);
    const { edges, subgraphs } = this.view;
    this.edgeIndexes = indexesOf(subgraphs.length > 0 ? edges : []);
    this.subgraphIndexes = indexesOf<Agraph | null>(subgraphs);
  }

  head(): Head {
    const { graph } = this.view;
    const { directed, strict, no_loop } = graph.desc;
    return {
      agdotFormat: JSON_VERSION,
      ...named(graph.nameValue),
      ...(strict && { strict: true }),
      options: {
        type: directed ? 'directed' : 'undirected',
        multi: !strict || this.hasParallelEdges(),
        allowSelfLoops: !no_loop,
      },
      attributes: {},
      ...jsonValues(this.view.valuesOf(graph)),
      ...this.defaults(graph),
      ...(this.view.hasUndecodedCharset && { dotEncoding: 'windows-1252' }),
    };
  }

  node(node: Agnode): JsonNode {
    const key = this.ids.ofNode(node);
    const values = jsonValues(this.view.valuesOf(node));
    return key === node.nameValue ? { key, ...values } : { key, name: jsonName(node.nameValue), ...values };
  }

  edge(edge: Agedge): JsonEdge {
    return {
      source: this.ids.ofNode(edge.tail),
      target: this.ids.ofNode(edge.head),
      ...named(edge.nameValue),
      ...jsonValues(this.view.valuesOf(edge)),
    };
  }

  subgraph(subgraph: Agraph): JsonSubgraph {
    const parent = this.subgraphIndexes.get(subgraph.parent);
    return {
      ...named(subgraph.nameValue),
      ...(parent !== undefined && { parent }),
      ...jsonValues(this.view.valuesOf(subgraph)),
      ...this.defaults(subgraph),
      nodes: subgraph.nodeList.toArray().map((node) => this.ids.ofNode(node)),
      edges: subgraph.edgeList.toArray().map((edge) => this.edgeIndexes.get(edge)!),
    };
  }

  /** Known only after all other parts. */
  tail(): Pick<JsonGraph, 'declared'> {
    const declared: JsonGraph['declared'] = {};
    for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
      const names = this.view.unusedAttributes(kind);
      if (names.length > 0) declared[KIND_NAMES[kind]] = names;
    }
    return Object.keys(declared).length > 0 ? { declared } : {};
  }

  private defaults(graph: Agraph): Pick<JsonGraph, 'defaults'> {
    const defaults: JsonGraph['defaults'] = {};
    for (const kind of [AGNODE, AGEDGE] as const) {
      const values = this.view.defaultsOf(graph, kind);
      if (values.length > 0) defaults[KIND_NAMES[kind]] = jsonValues(values);
    }
    return Object.keys(defaults).length > 0 ? { defaults } : {};
  }

  /** Even a strict graph can have them, where they have keys. */
  private hasParallelEdges(): boolean {
    const { graph, edges } = this.view;
    const pairOf = ({ tail, head }: Agedge): string =>
      graph.desc.directed || tail.seq < head.seq ? `${tail.seq} ${head.seq}` : `${head.seq} ${tail.seq}`;
    return edges.some((edge) => edge.nameValue !== null) && new Set(edges.map(pairOf)).size < edges.length;
  }
}

function indexesOf<T>(items: T[]): Map<T, number> {
  return new Map(items.map((item, i) => [item, i]));
}

export function jsonName(name: Value | null): JsonName {
  return name === null || typeof name === 'string' ? name : { html: name.text };
}

function named(name: Value | null): { name?: JsonName } {
  return name === null ? {} : { name: jsonName(name) };
}

function jsonValues(values: NamedValue[]): JsonValues {
  if (values.length === 0) return {};
  // Unlike an assignment, this makes `__proto__` a property like any other.
  const attributes = Object.fromEntries(values.map(([name, value]) => [name, textOf(value)]));
  const html = values.filter(([, value]) => typeof value !== 'string').map(([name]) => name);
  return html.length > 0 ? { attributes, html } : { attributes };
}
