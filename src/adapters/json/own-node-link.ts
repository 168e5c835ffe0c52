// Node-link data, as NetworkX and d3 take it. What that cannot say stands under the key `agdot`, so nothing is lost.
import type { Agraph } from '../../graph/graph.js';
import { collectText } from '../../text/text-sink.js';
import type { WriteOptions } from '../../writer/write.js';
import { type ValueType, widened } from '../common/numbers.js';
import { type Fields, isFields, type JsonCursor } from './cursor.js';
import { streamDocuments } from './document.js';
import type { JsonGraph, JsonName, JsonValues } from './layout.js';
import { toJson } from './to-json.js';

type Item = JsonValues & { name?: JsonName };

// The keys that node-link data has for itself.
const TOP_KEYS = ['generator', 'directed', 'multigraph', 'graph', 'agdot'];
const GRAPH_KEYS = ['name'];
const NODE_KEYS = ['id'];
const LINK_KEYS = ['source', 'target', 'key'];

/**
 * Writes all of a graph, or of several, as node-link JSON: for NetworkX's `node_link_graph`, and for d3.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b [weight=2] }');
 * JSON.parse(writeNodeLink(graph)).links; // [{ source: 'a', target: 'b', weight: 2 }]
 * ```
 */
export function writeNodeLink(graphs: Agraph | Agraph[], options: WriteOptions = {}): string {
  return collectText((emit) => streamNodeLink([graphs].flat(), emit, options));
}

export function streamNodeLink(graphs: Agraph[], emit: (piece: string) => void, options: WriteOptions): void {
  streamDocuments(graphs, emit, (graph, document) => {
    const { nodes, edges, options: kind, attributes, html, name, ...structure } = toJson(graph, options);
    const ofGraph = flatten([{ attributes, html, name }], GRAPH_KEYS, () => (typeof name === 'string' ? { name } : {}));
    const ofNodes = flatten(nodes, NODE_KEYS, ({ key }) => ({ id: key }));
    const ofLinks = flatten(edges, LINK_KEYS, ({ source, target, name: key }) => ({
      source,
      target,
      ...(typeof key === 'string' && { key }),
    }));
    const directed = kind.type === 'directed';
    document.fields({
      generator: 'agdot',
      directed,
      multigraph: hasParallelEdges(edges, directed),
      graph: ofGraph.items[0],
    });
    document.list('nodes', ofNodes.items, (node) => node);
    document.list('links', ofLinks.items, (link) => link);
    const rests = { ...ofGraph.rests[0], nodes: orNothing(ofNodes.rests), links: orNothing(ofLinks.rests) };
    document.fields({ agdot: { ...structure, ...(!kind.allowSelfLoops && { allowSelfLoops: false }), ...rests } });
  });
}

function hasParallelEdges(edges: JsonGraph['edges'], isDirected: boolean): boolean {
  const pairs = edges.map(({ source, target }) =>
    JSON.stringify(isDirected ? [source, target] : [source, target].sort()),
  );
  return new Set(pairs).size < pairs.length;
}

function orNothing(fields: object): object | undefined {
  return Object.keys(fields).length > 0 ? fields : undefined;
}

/** Puts each item's attributes beside its own keys. `rests` has, by the item's index, what does not go there. */
function flatten<T extends Item>(
  list: T[],
  ownKeys: string[],
  ownFields: (item: T) => Fields,
): { items: Fields[]; rests: Record<number, Item> } {
  const types = new Map<string, ValueType>();
  for (const { attributes = {} } of list) {
    for (const [name, text] of Object.entries(attributes)) types.set(name, widened(types.get(name), text));
  }
  const valueOf = (name: string, text: string): string | number => (types.get(name) === 'string' ? text : Number(text));
  const rests: Record<number, Item> = {};
  const items = list.map((item, index) => {
    const entries = Object.entries(item.attributes ?? {});
    const flat = entries
      .filter(([name]) => !ownKeys.includes(name))
      .map(([name, text]) => [name, valueOf(name, text)] as const);
    const spelled = entries.filter(([name, text]) => ownKeys.includes(name) || String(valueOf(name, text)) !== text);
    const rest: Item = {
      ...(spelled.length > 0 && { attributes: Object.fromEntries(spelled) }),
      ...(item.html && { html: item.html }),
      ...(item.name !== undefined && typeof item.name !== 'string' && { name: item.name }),
    };
    if (orNothing(rest)) rests[index] = rest;
    return { ...ownFields(item), ...Object.fromEntries(flat) };
  });
  return { items, rests };
}

export function isOwnNodeLink(data: Fields): boolean {
  return data.generator === 'agdot' && isFields(data.agdot);
}

/** What {@link writeNodeLink} wrote, in agdot's usual layout. */
export function serializedOfNodeLink(data: Fields, cursor: JsonCursor): Fields {
  const own = cursor.fields(data, 'agdot');
  const { nodes, links, allowSelfLoops, ...structure } = own;
  const restOf = (rests: unknown, index: number): Fields =>
    isFields(rests) && isFields(rests[index]) ? rests[index] : {};
  const graph = cursor.fields(data, 'graph');
  const readNode = (node: Fields, i: number): Fields => ({
    key: cursor.id(node, 'id'),
    ...unflatten(node, NODE_KEYS, restOf(nodes, i)),
  });
  const readLink = (link: Fields, i: number): Fields => ({
    source: cursor.id(link, 'source'),
    target: cursor.id(link, 'target'),
    name: cursor.optionalId(link, 'key'),
    ...unflatten(link, LINK_KEYS, restOf(links, i)),
  });
  return {
    ...Object.fromEntries(Object.entries(data).filter(([key]) => !TOP_KEYS.includes(key))),
    agdotFormat: null,
    name: cursor.optionalId(graph, 'name'),
    ...unflatten(graph, GRAPH_KEYS, structure),
    options: { type: cursor.flag(data, 'directed') ? 'directed' : 'undirected', allowSelfLoops },
    nodes: [...cursor.objects(data, 'nodes', readNode)],
    links: [...cursor.objects(data, 'links', readLink)],
  };
}

function unflatten(item: Fields, ownKeys: string[], rest: Fields): Fields {
  const flat = Object.entries(item).filter(([name]) => !ownKeys.includes(name));
  const spelled = Object.entries(isFields(rest.attributes) ? rest.attributes : {});
  // A number may have been changed since its spelling was noted.
  const current = spelled.filter(([name, text]) => ownKeys.includes(name) || item[name] === Number(text));
  return { ...rest, attributes: Object.fromEntries([...flat, ...current]) };
}
