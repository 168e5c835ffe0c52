// NetworkX's `adjacency_data`: beside each node, the list of its neighbours.
import type { ForeignEdge } from '../../foreign/foreign-graph.js';
import type { Fields, JsonCursor } from '../cursor.js';
import { type Dialect, leaveOutOthers, valuesOf } from './dialect.js';
import { HEADER_KEYS, headerOf } from './networkx.js';

export const adjacency: Dialect = {
  matches: (data) => Array.isArray(data.nodes) && Array.isArray(data.adjacency),
  read(data, cursor, notices) {
    leaveOutOthers(data, [...HEADER_KEYS, 'nodes', 'adjacency'], notices);
    const isDirected = cursor.flag(data, 'directed') ?? false;
    const ids = [...cursor.objects(data, 'nodes', (node) => cursor.id(node, 'id'))];
    return {
      ...headerOf(data, cursor),
      isDirected,
      nodes: cursor.objects(data, 'nodes', (node, i) => ({ id: ids[i]!, values: valuesOf(node, ['id'], cursor) })),
      edges: edgesOf(data, ids, isDirected, cursor),
      conventions: {},
    };
  },
};

function* edgesOf(data: Fields, ids: string[], isDirected: boolean, cursor: JsonCursor): Generator<ForeignEdge> {
  // An undirected edge is listed from both ends.
  const listed = new Set<string>();
  const rows = cursor.items(data, 'adjacency', (row, index) => {
    const source = ids[index] ?? cursor.fail('there are more lists of neighbours than nodes');
    if (!Array.isArray(row)) return cursor.expected('a list of neighbours', row);
    return cursor.itemsOf(row, (item): ForeignEdge => {
      const neighbour = cursor.object(item);
      const values = valuesOf(neighbour, ['id', 'key'], cursor);
      return { source, target: cursor.id(neighbour, 'id'), key: cursor.optionalId(neighbour, 'key'), values };
    });
  });
  for (const row of rows) {
    for (const edge of row) {
      if (!isDirected) {
        if (listed.has(JSON.stringify([edge.target, edge.source, edge.key]))) continue;
        listed.add(JSON.stringify([edge.source, edge.target, edge.key]));
      }
      yield edge;
    }
  }
}
