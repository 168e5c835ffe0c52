// Node-link data: NetworkX's, d3's, and the many home-made kinds. Attributes stand beside an object's ID or its ends.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { words } from '../../../vocabulary/words.js';
import type { ForeignEdge, ForeignNode } from '../../foreign/foreign-graph.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, firstOf, isFields, type JsonCursor } from '../cursor.js';
import { type Dialect, isBlank, leaveOutOthers, valuesOf } from './dialect.js';
import { findLinks, type Links } from './link-ends.js';
import { HEADER_KEYS, headerOf } from './networkx.js';

/** What links may call a node by, where it has no `id`. */
const OTHER_IDS = words('name key _id Id ID uid uuid node label');
/** How many of a node's other fields are tried for that. */
const MOST_CANDIDATES = 20;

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
    const counted = cursor.within(links.key, () => countsNodes(data, links, ids, notices)) ? ids : [];
    return {
      ...headerOf(data, cursor),
      isDirected: cursor.flag(data, 'directed') ?? links.isDirected,
      nodes: nodesKey === undefined ? undefined : cursor.items(data, nodesKey, readNode),
      edges: cursor.items(data, links.key, edgeReader(links, idKey, counted, cursor)),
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

/** The field that holds a node's ID. A node without it is named by its index. */
function idKeyOf(nodes: unknown[], listed: unknown[], links: Links): string {
  const first = firstOf(nodes);
  if (first.id !== undefined) return 'id';
  const ends = listed.flatMap((link) => [endIn(link, links, 0), endIn(link, links, 1)]);
  const names = ends.filter((end) => !isFields(end) && !(typeof end === 'number' && end < nodes.length));
  if (names.length === 0) return 'id';
  const valuesUnder = (key: string): Set<unknown> => new Set(nodes.map((node) => (isFields(node) ? node[key] : null)));
  const namesEnds = (values: Set<unknown>): boolean => names.some((name) => values.has(name));
  function identifies(key: string): boolean {
    const values = valuesUnder(key);
    return values.size === nodes.length && namesEnds(values);
  }
  const usual = OTHER_IDS.filter((key) => key in first);
  // Digits in quotes may be an index too, so not just any field that has them counts.
  if (typeof names[0] === 'string' && /^\d+$/.test(names[0])) return usual.find(identifies) ?? 'id';
  const unique = [...usual, ...Object.keys(first).slice(0, MOST_CANDIDATES)].find(identifies);
  return unique ?? (namesEnds(valuesUnder('name')) ? 'name' : 'id');
}

function idOf(item: unknown, index: number, idKey: string, cursor: JsonCursor): string {
  if (typeof item === 'string' || typeof item === 'number') return String(item);
  const node = cursor.object(item);
  return node[idKey] === undefined ? String(index) : cursor.id(node, idKey);
}

function nodeOf(item: unknown, index: number, idKey: string, cursor: JsonCursor): ForeignNode {
  return { id: idOf(item, index, idKey, cursor), values: isFields(item) ? valuesOf(item, [idKey], cursor) : [] };
}

function endIn(link: unknown, { ends }: Links, side: 0 | 1): unknown {
  if (Array.isArray(link)) return link[side];
  return isFields(link) ? link[ends[side]] : undefined;
}

/** Whether a number in a link is the index of a node, as in d3 by default and in NetworkX 1, and not its ID. */
function countsNodes(data: Fields, links: Links, ids: string[], notices: Notices): boolean {
  const listed = (data[links.key] ?? []) as unknown[];
  if (!ids.some((id) => /^\d+$/.test(id))) return true;
  const everyEnd = (holds: (end: unknown) => boolean): boolean =>
    listed.every((link) => holds(endIn(link, links, 0)) && holds(endIn(link, links, 1)));
  if (ids.every((id, index) => id === String(index))) return false;
  if (!everyEnd((end) => typeof end === 'number' && ids[end] !== undefined)) return false;
  if (Array.isArray(data.graph)) return true;
  const known = new Set(ids);
  if (everyEnd((end) => known.has(String(end)))) return false;
  const isUnclear = !everyEnd((end) => !known.has(String(end)));
  if (isUnclear)
    notices.mend('indexes', 'not every end is the id of a node, so all are taken for the indexes of nodes');
  return true;
}

/** @param counted The IDs that the numbers in links stand for. */
function edgeReader(
  links: Links,
  idKey: string,
  counted: string[],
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
    return (typeof end === 'number' ? counted[end] : undefined) ?? cursor.id(link, key);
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
