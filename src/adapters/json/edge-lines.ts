// agdot writes one edge to a line, and the edges are most of a file. Parsing each line when its turn comes is quicker
// than parsing all at once, holds less memory, and lets progress be shown.
import { noteGrowth } from '../../text/growth.js';
import { isFields, LazyList, parseJson } from './cursor.js';

const OPENING = '\n  "edges": [\n';
const CLOSING = '\n  ]';
/** An edge with nothing but two ends that need no escapes. */
const BARE_EDGE = / {4}\{"source":"([^"\\\0-\x1f]*)","target":"([^"\\\0-\x1f]*)"\}/y;

/**
 * Parses a graph in that layout but for its edges, which are parsed on use. Null for any other layout.
 * @throws SyntaxError, here or on use, for what only looked like it.
 */
export function parseWithLazyEdges(text: string): unknown {
  const opening = text.indexOf(OPENING);
  const start = opening + OPENING.length;
  const end = opening < 0 ? -1 : text.indexOf(CLOSING, start);
  const starts = end < 0 ? null : lineStarts(text, start, end);
  if (!starts) return null;
  // The mark shows whether the list is the graph's own, and not one that lies deeper.
  const data = parseJson(`${text.slice(0, opening)}"edges": true${text.slice(end + CLOSING.length)}`);
  if (!isFields(data) || data.edges !== true || data.agdotFormat === undefined) return null;
  const endOfLine = (index: number): number => (index + 1 < starts.length ? starts[index + 1]! - ',\n'.length : end);
  return { ...data, edges: new LazyList(starts.length, (index) => parseEdge(text, starts[index]!, endOfLine(index))) };
}

/** Null unless each line but the last ends in a comma. */
function lineStarts(text: string, start: number, end: number): number[] | null {
  const starts = [start];
  for (let at = text.indexOf('\n', start); at < end; at = text.indexOf('\n', at + 1)) {
    if (text[at - 1] !== ',') return null;
    noteGrowth();
    starts.push(at + 1);
  }
  return starts;
}

function parseEdge(text: string, start: number, end: number): unknown {
  BARE_EDGE.lastIndex = start;
  const ends = BARE_EDGE.exec(text);
  if (ends && BARE_EDGE.lastIndex === end) return { source: ends[1], target: ends[2] };
  return JSON.parse(text.slice(start, end));
}
