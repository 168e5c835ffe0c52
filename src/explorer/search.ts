// Finds nodes, clusters and labelled edges by a part of their name or label.
import { drawnName, givenLabel, isGeneratedName, shownLines } from '../algorithms/names.js';
import { highest } from '../algorithms/overview/degrees.js';
import type { Agobj } from '../graph/graph.js';
import { AGEDGE, AGRAPH } from '../graph/kinds.js';

/** It is plain data, so that a worker can send it. */
export interface SearchEntry {
  mark: string;
  kind: 'node' | 'edge' | 'cluster';
  /** What is drawn, on one line. */
  label: string;
  /** Empty if it is the label. For an edge, its ends. */
  name: string;
}

export interface SearchResult {
  count: number;
  best: SearchEntry[];
  /** The marks of all the matches that the picture has. */
  drawn: string[];
}

const MOST_RESULTS = 50;
/** A better kind of match outranks any difference of length. */
const RANK_WEIGHT = 1_000_000;
const EXACT_RANK = 10;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export function isSearchable(object: Agobj): boolean {
  return object.kind !== AGEDGE || Boolean(givenLabel(object));
}

export function searchEntryOf(object: Agobj, mark: string): SearchEntry {
  if (object.kind === AGEDGE) {
    const name = `${drawnName(object.tail)} ${object.root.desc.directed ? '→' : '—'} ${drawnName(object.head)}`;
    const label = shownLines(object).join(' ');
    return label === '' ? { mark, kind: 'edge', label: name, name: '' } : { mark, kind: 'edge', label, name };
  }
  const label = drawnName(object);
  const name = object.name === label ? '' : (object.name ?? '');
  return { mark, kind: object.kind === AGRAPH ? 'cluster' : 'node', label, name };
}

/** Each word of the query must occur, in any case. Whole texts come first, then whole words, and short before long. */
export function search(entries: readonly SearchEntry[], query: string, drawnMarks: ReadonlySet<string>): SearchResult {
  const phrase = query.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const matches = entries.filter((entry) => {
    const text = textsOf(entry).join('\n');
    return phrase !== '' && words.every((word) => text.includes(word));
  });
  const best = highest(matches, (entry) => rankOf(entry, phrase) * RANK_WEIGHT - entry.label.length, MOST_RESULTS);
  const drawn = matches.map(({ mark }) => mark).filter((mark) => drawnMarks.has(mark));
  return { count: matches.length, best, drawn };
}

/** An edge is not found by its ends, which would bury a node under its edges. */
function textsOf({ kind, label, name }: SearchEntry): [label: string, name: string] {
  return [label.toLowerCase(), kind === 'edge' ? '' : name.toLowerCase()];
}

function rankOf(entry: SearchEntry, phrase: string): number {
  const [label, name] = textsOf(entry);
  const byName = isGeneratedName(name) && name !== phrase ? 0 : rankIn(name, phrase);
  const rank = Math.max(rankIn(label, phrase), byName);
  return entry.kind === 'node' ? rank + 0.5 : rank;
}

/** In a path, the file's own name counts for more than its folders. */
function rankIn(text: string, phrase: string): number {
  if (text === phrase) return EXACT_RANK;
  const lastPart = text.slice(text.lastIndexOf('/') + 1);
  return Math.max(2 * fitOf(text, phrase), 2 * fitOf(lastPart, phrase) + 1);
}

/** From 0 for none, over a part, a start and the whole of a word, to 4 for the whole text. */
function fitOf(text: string, phrase: string): number {
  if (text === phrase) return 4;
  const start = text.indexOf(phrase);
  if (start < 0) return 0;
  if (WORD_CHARACTER.test(text.charAt(start - 1))) return 1;
  return WORD_CHARACTER.test(text.charAt(start + phrase.length)) ? 2 : 3;
}
