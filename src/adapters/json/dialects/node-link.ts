// Node-link data: NetworkX's, d3's, and the many home-made kinds. Attributes stand beside an object's ID or its ends.
import type { NamedValue } from '../../../graph/attributes/index.js';
import type { ForeignEdge, ForeignNode } from '../../foreign/foreign-graph.js';
import { type Fields, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, isBlank, leaveOutOthers, valuesOf } from './dialect.js';
import { findLinks, type Links } from './link-ends.js';
import { HEADER_KEYS, headerOf } from './networkx.js';
import { endsAreIndexes, idKeyOf } from './node-ids.js';

export const nodeLink: Dialect = {
  matches: (data) => nodesKeyOf(data) !== undefined || findLinks(data, ['links', 'edges']) !== null,
  read(data, cursor, notices) {
    const nodesKey = nodesKeyOf(data);
    const links = findLinks(data) ?? emptyLinks(data);
    const ownKeys = isOwn(data) ? ['generator'] : [];
    leaveOutOthers(data, [...HEADER_KEYS, ...ownKeys, nodesKey ?? 'nodes', links.key], notices);
    const listed = cursor.list(data, links.key) as unknown[];
    const nodes = nodesKey === undefined ? [] : (cursor.list(data, nodesKey) as unknown[]);
    const idKey = idKeyOf(nodes, listed, links);
    const readNode = (item: unknown, index: number): ForeignNode => nodeOf(item, index, idKey, cursor);
    const ids = [...cursor.items(data, nodesKey ?? 'nodes', (item, index) => idOf(item, index, idKey, cursor))];
    const indexedIds = cursor.within(links.key, () => endsAreIndexes(data, links, ids, notices)) ? ids : [];
    return {
      ...headerOf(data, cursor),
      isDirected: cursor.flag(data, 'directed') ?? links.isDirected,
      nodes: nodesKey === undefined ? undefined : cursor.items(data, nodesKey, readNode),
      edges: cursor.items(data, links.key, edgeReader(links, idKey, indexedIds, cursor)),
      conventions: isOwn(data) ? null : { ...(links.key === 'relationships' && { edgeLabel: 'type' }) },
    };
  },
};

function isOwn(data: Fields): boolean {
  return data.generator === 'agdot';
}

function nodesKeyOf(data: Fields): string | undefined {
  if (data.nodes !== undefined) return 'nodes';
  return Object.keys(data).find((key) => /^(?:nodes|vertices)$/i.test(key) && Array.isArray(data[key]));
}

/** With these, an error says what the first link lacks. */
function emptyLinks(data: Fields): Links {
  return { key: isBlank(data.links) ? 'edges' : 'links', ends: ['source', 'target'], isDirected: false };
}

function idOf(item: unknown, index: number, idKey: string, cursor: JsonCursor): string {
  if (typeof item === 'string' || typeof item === 'number') return String(item);
  const node = cursor.object(item);
  return node[idKey] === undefined ? String(index) : cursor.id(node, idKey);
}

function nodeOf(item: unknown, index: number, idKey: string, cursor: JsonCursor): ForeignNode {
  return { id: idOf(item, index, idKey, cursor), values: isFields(item) ? valuesOf(item, [idKey], cursor) : [] };
}

/** @param indexedIds The IDs that the numbers in links stand for. */
function edgeReader(
  links: Links,
  idKey: string,
  indexedIds: string[],
  cursor: JsonCursor,
): (item: unknown) => ForeignEdge {
  const [sourceKey, targetKey] = links.ends;
  const skipped = [sourceKey, targetKey, 'key'];
  // d3's simulation puts the nodes themselves into the links, and diagram editors a node and a port.
  const innerKeys = [idKey, 'index', 'node', 'cell', 'name'];
  function endOf(link: Fields, key: string): string {
    const end = link[key];
    const inner = isFields(end) ? innerKeys.map((name) => end[name]).find((id) => id !== undefined) : undefined;
    if (inner !== undefined) return cursor.text(inner);
    return (typeof end === 'number' ? indexedIds[end] : undefined) ?? cursor.id(link, key);
  }
  const portOf = (end: unknown, name: string): NamedValue[] =>
    isFields(end) && end[idKey] === undefined ? valuesOf({ [name]: end.port }, [], cursor) : [];
  return (item) => {
    const link = Array.isArray(item) ? linkOfList(item, links, cursor) : cursor.object(item);
    return {
      source: endOf(link, sourceKey),
      target: endOf(link, targetKey),
      key: cursor.optionalId(link, 'key'),
      values: [
        ...portOf(link[sourceKey], 'tailport'),
        ...portOf(link[targetKey], 'headport'),
        ...valuesOf(link, skipped, cursor),
      ],
    };
  };
}

/** Two ends, and perhaps a weight, a label or attributes. */
function linkOfList(list: unknown[], { ends }: Links, cursor: JsonCursor): Fields {
  if (list.length < 2 || list.length > 3) cursor.fail('a link that is a list has two ends, and one more value at most');
  const [source, target, rest] = list;
  const values = isFields(rest) ? rest : { [typeof rest === 'number' ? 'weight' : 'label']: rest };
  return { ...values, [ends[0]]: source, [ends[1]]: target };
}
