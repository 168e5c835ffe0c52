// Finds the list of links in node-link data, and what its ends are called.
import { words } from '../../../vocabulary/words.js';
import { type Fields, firstOf } from '../cursor.js';

export interface Links {
  /** Where the list is. */
  key: string;
  ends: [source: string, target: string];
  /** Whether the names of the ends give a direction. NetworkX and d3 say `source` and `target` of any edge. */
  isDirected: boolean;
}

/** In lower case and without underscores. The last ones are Neo4j's and TinkerPop's. */
const ENDS = words(`source:target sourceid:targetid sourcenode:targetnode from:to fromid:toid fromnode:tonode src:dst
  src:dest source:dest source:destination parent:child tail:head start:end startnode:endnode startnodeid:endnodeid outv:inv`).map(
  (pair) => pair.split(':') as Links['ends'],
);
const USUAL_KEYS = ['links', 'edges'];

/** @param keys Where to look. By default, under the usual keys and then under any. */
export function findLinks(data: Fields, keys = [...USUAL_KEYS, ...Object.keys(data)]): Links | null {
  for (const key of keys) {
    const list = data[key];
    if (!Array.isArray(list) || key === 'nodes') continue;
    const isListOfPairs = Array.isArray(list[0]) && USUAL_KEYS.includes(key);
    const ends = isListOfPairs ? (['source', 'target'] satisfies Links['ends']) : endsOf(firstOf(list));
    if (ends) return { key, ends, isDirected: !/^source/i.test(ends[0]) };
  }
  return null;
}

export function endsOf(link: Fields): Links['ends'] | null {
  if ('source' in link && 'target' in link) return ['source', 'target'];
  const spellings = new Map(Object.keys(link).map((key) => [key.toLowerCase().replaceAll('_', ''), key]));
  for (const [source, target] of ENDS) {
    if (spellings.has(source) && spellings.has(target)) return [spellings.get(source)!, spellings.get(target)!];
  }
  return null;
}
