// Leads from the objects of a picture to the text, and back. It is plain data, so that a worker can send it.
import type { SearchEntry } from '../../explorer/search.js';
import type { Span } from '../../text/diagnostic.js';

export interface SourceLink {
  mark: string;
  /** Where a click on the object leads. */
  statement: Span;
  /** Where the cursor stands for the object. */
  places: Span[];
}

/** What a search can find, and where that is written. */
export type SearchTarget = SearchEntry & Span;

/** A stretch of the text that was replaced by one of another length. */
export interface Replacement extends Span {
  length: number;
}

/** The objects of the narrowest place that holds the offset. Edges such as those of `a -> { b c }` share a place. */
export function marksAt(links: readonly SourceLink[], offset: number): string[] {
  let marks = new Set<string>();
  let narrowest = Infinity;
  for (const { mark, places } of links) {
    for (const { start, end } of places) {
      const width = end - start;
      if (offset < start || offset > end || width > narrowest) continue;
      if (width < narrowest) marks = new Set();
      narrowest = width;
      marks.add(mark);
    }
  }
  return [...marks];
}

/** Keeps the links of the last good picture in step with the typing. */
export function linksAfter(links: readonly SourceLink[], replacement: Replacement): SourceLink[] {
  const moved = (span: Span): Span => spanAfter(span, replacement);
  return links.map(({ mark, statement, places }) => ({ mark, statement: moved(statement), places: places.map(moved) }));
}

/** What is typed just before or just after a span does not become a part of it. */
export function spanAfter(span: Span, { start, end, length }: Replacement): Span {
  const growth = length - (end - start);
  if (span.start >= end) return { start: span.start + growth, end: span.end + growth };
  if (span.end <= start) return span;
  return { start: Math.min(span.start, start), end: Math.max(span.end, end) + growth };
}

/** The last graph that starts before the offset, or else the first. */
export function indexOfGraphAt(graphs: readonly Span[], offset: number): number {
  const index = graphs.findLastIndex(({ start }) => start <= offset);
  return Math.max(index, 0);
}
