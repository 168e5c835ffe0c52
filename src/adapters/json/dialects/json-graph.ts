// JSON Graph Format. Version 1 lists the nodes, and version 2 has them under their IDs, as home-made files
// may have their edges too.
import type { ForeignEdge, ForeignNode } from '../../foreign/foreign-graph.js';
import { type Fields, firstOf, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, isBlank, leaveOutOthers, valuesWithBag } from './dialect.js';
import { endsOf, findLinks } from './link-ends.js';

const GRAPH_KEYS = ['id', 'type', 'label', 'directed', 'metadata', 'nodes'];

/** It takes one graph of those under `graph` or `graphs`. */
export const jsonGraph: Dialect = {
  matches(data, key) {
    const edge = firstOf(edgesIn(data));
    if (isFields(data.nodes)) return isBlank(edge) || edge.source !== undefined || endsOf(edge) !== null;
    if (edge.source === undefined && !isBlank(edge)) return false;
    const isWrapped = key === 'graph' || key === 'graphs';
    const hasOtherLinks = (findLinks(data)?.key ?? 'edges') !== 'edges';
    return isWrapped && !hasOtherLinks && firstOf(data.nodes).id !== undefined;
  },
  read(data, cursor, notices) {
    const edgesKey = data.edges === undefined ? 'links' : 'edges';
    leaveOutOthers(data, [...GRAPH_KEYS, edgesKey], notices);
    const edges = edgesIn(data);
    const isDirectedByDefault = cursor.flag(data, 'directed') ?? true;
    const { type, label, metadata } = data;
    return {
      name: cursor.optionalId(data, 'id') ?? null,
      isDirected: isDirectedByDefault || edges.some((edge) => isFields(edge) && edge.directed === true),
      values: valuesWithBag({ type, label, metadata }, 'metadata', [], cursor),
      nodes: nodesOf(data, cursor),
      edges: edgesOf(data, edgesKey, isDirectedByDefault, cursor),
      conventions: { edgeLabel: 'relation' },
    };
  },
};

function* nodesOf(data: Fields, cursor: JsonCursor): Generator<ForeignNode> {
  const nodeOf = (id: string, node: Fields): ForeignNode => {
    const isIdRepeated = cursor.optionalId(node, 'id') === id;
    return { id, values: valuesWithBag(node, 'metadata', isIdRepeated ? ['id'] : [], cursor) };
  };
  const { nodes } = data;
  if (isFields(nodes)) {
    yield* cursor.inside('nodes', () => cursor.entries(nodes, (id, node) => nodeOf(id, cursor.object(node ?? {}))));
  } else {
    yield* cursor.objects(data, 'nodes', (node) => nodeOf(cursor.id(node, 'id'), node));
  }
}

function edgesIn(data: Fields): unknown[] {
  const edges = data.edges ?? data.links;
  if (isFields(edges)) return Object.values(edges);
  return Array.isArray(edges) ? edges : [];
}

function edgesOf(data: Fields, key: string, isDirectedByDefault: boolean, cursor: JsonCursor): Iterable<ForeignEdge> {
  const [source, target] = endsOf(firstOf(edgesIn(data))) ?? ['source', 'target'];
  const edgeOf = (edge: Fields, id?: string): ForeignEdge => ({
    source: cursor.id(edge, source),
    target: cursor.id(edge, target),
    key: cursor.optionalId(edge, 'id') ?? id,
    isUndirected: !(cursor.flag(edge, 'directed') ?? isDirectedByDefault),
    values: valuesWithBag(edge, 'metadata', ['id', source, target, 'directed'], cursor),
  });
  const edges = data[key];
  if (!isFields(edges)) return cursor.objects(data, key, (edge) => edgeOf(edge));
  return cursor.inside(key, () => cursor.entries(edges, (id, edge) => edgeOf(cursor.object(edge), id)));
}
