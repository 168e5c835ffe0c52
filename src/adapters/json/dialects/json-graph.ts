// JSON Graph Format. Version 1 lists the nodes, and version 2 has them under their IDs.
import type { ForeignEdge, ForeignNode } from '../../foreign/foreign-graph.js';
import { type Fields, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, firstOf, leaveOutOthers, valuesWithBag } from './dialect.js';
import { findLinks } from './link-ends.js';

const GRAPH_KEYS = ['id', 'type', 'label', 'directed', 'metadata', 'nodes'];

/** It takes one graph of those under `graph` or `graphs`. */
export const jsonGraph: Dialect = {
  matches(data, key) {
    const edge = firstOf(data.edges ?? data.links);
    if (edge.source === undefined && Object.keys(edge).length > 0) return false;
    if (isFields(data.nodes)) return true;
    const isWrapped = key === 'graph' || key === 'graphs';
    const hasOtherLinks = (findLinks(data)?.key ?? 'edges') !== 'edges';
    return isWrapped && !hasOtherLinks && firstOf(data.nodes).id !== undefined;
  },
  read(data, cursor, notices) {
    const edgesKey = data.edges === undefined ? 'links' : 'edges';
    leaveOutOthers(data, [...GRAPH_KEYS, edgesKey], notices);
    const edges = cursor.list(data, edgesKey) as unknown[];
    const isDirectedByDefault = cursor.flag(data, 'directed') ?? true;
    const { type, label, metadata } = data;
    return {
      name: cursor.optionalId(data, 'id') ?? null,
      isDirected: isDirectedByDefault || edges.some((edge) => isFields(edge) && edge.directed === true),
      values: valuesWithBag({ type, label, metadata }, 'metadata', [], cursor),
      nodes: nodesOf(data, cursor),
      edges: cursor.objects(data, edgesKey, (edge) => edgeOf(edge, isDirectedByDefault, cursor)),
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

function edgeOf(edge: Fields, isDirectedByDefault: boolean, cursor: JsonCursor): ForeignEdge {
  return {
    source: cursor.id(edge, 'source'),
    target: cursor.id(edge, 'target'),
    key: cursor.optionalId(edge, 'id'),
    isUndirected: !(cursor.flag(edge, 'directed') ?? isDirectedByDefault),
    values: valuesWithBag(edge, 'metadata', ['id', 'source', 'target', 'directed'], cursor),
  };
}
