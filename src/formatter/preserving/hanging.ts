// A line hangs if its author started it right under a token of an earlier line, and then it stays under that token.
import { columnAfter, indentationOf, linePrefixOf, EDITOR_METRICS } from '../columns.js';
import type { Margin } from '../context.js';
import type { Piece, PieceWriter } from './piece-writer.js';

/**
 * Hangs the lines after the piece at `anchorIndex`, if the first of them starts under it with a piece of the same role.
 * `margin` is the one that they would have otherwise.
 */
export function hangLines({ pieces, context }: PieceWriter, anchorIndex: number, margin: Margin): void {
  const anchor = pieces[anchorIndex]!;
  if (anchor.breaks > 0 || anchorIndex === pieces.length - 1) return;
  const lineStarts = pieces.slice(anchorIndex + 1).filter((piece) => piece.breaks > 0);
  const first = lineStarts.find(({ role }) => role !== 'comment');
  if (first?.role !== anchor.role || first.margin !== margin || !isBelow(context.source, first, anchor)) return;
  for (const piece of lineStarts) {
    if (piece.margin.depth >= margin.depth) piece.hang ??= { anchor, from: margin };
  }
}

/** Whether `piece` starts its line of the source in the column of `anchor`. */
export function isBelow(source: string, piece: Piece, anchor: Piece): boolean {
  const prefix = linePrefixOf(source, piece.start);
  const anchorPrefix = linePrefixOf(source, anchor.start);
  if (!prefix || anchorPrefix === null || prefix !== indentationOf(prefix)) return false;
  // Indentation by tabs alone meets a column by chance, unless a tab leads to the anchor too.
  if (prefix.endsWith('\t') && !anchorPrefix.endsWith('\t')) return false;
  // A tab inside a string or a comment has no width that could be kept.
  if (/["<*].*\t/.test(anchorPrefix) && anchor.role !== 'comment') return false;
  return EDITOR_METRICS.some((metrics) => columnAfter(prefix, metrics) === columnAfter(anchorPrefix, metrics));
}
