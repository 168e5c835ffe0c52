// Tells what the links of node-link data call their nodes by: an ID, some other field, or the index.
import { words } from '../../../vocabulary/words.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, firstOf, isFields } from '../cursor.js';
import type { Links } from './link-ends.js';

/** What links may call a node by, where it has no `id`. */
const OTHER_IDS = words('name key _id Id ID uid uuid node label');
/** How many of a node's other fields are tried for that. */
const MOST_CANDIDATES = 20;

/** The field that holds a node's ID. A node without it is named by its index. */
export function idKeyOf(nodes: unknown[], listed: unknown[], links: Links): string {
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

/** Whether a number in a link is the index of a node, as in d3 by default and in NetworkX 1, and not its ID. */
export function endsAreIndexes(data: Fields, links: Links, ids: string[], notices: Notices): boolean {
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
    notices.warnOnce('indexes', 'not every end is the id of a node, so all are taken for the indexes of nodes');
  return true;
}

function endIn(link: unknown, { ends }: Links, side: 0 | 1): unknown {
  if (Array.isArray(link)) return link[side];
  return isFields(link) ? link[ends[side]] : undefined;
}
