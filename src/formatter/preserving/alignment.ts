// Tells from the blanks in the source which columns the author aligned, and aligns them again.
import {
  CHARACTER_METRICS,
  columnAfter,
  linePrefixOf,
  type Metrics,
  EDITOR_METRICS,
  DEFAULT_METRICS,
} from '../columns.js';
import type { FormatContext } from '../context.js';
import { withoutTrailingSpace } from '../../source/gap.js';
import { type Cell, type OutputLine, pieceOf } from './output-line.js';
import { runsIn } from './runs.js';
import type { Piece } from './piece-writer.js';

/** Where a cell stands in the source. */
interface MeasuredCell {
  cell: Cell;
  column: number;
  /** The column that the text before it reaches. */
  end: number;
  isPadded: boolean;
}

/** Up to 2 lines that are not aligned may interrupt a column. */
const MAX_UNALIGNED_LINES = 2;
/** A line that sticks out further than this is an exception, and does not push the column of the others. */
const MAX_GROWTH = 40;

/** Pads the pieces of a paragraph. Returns whether it has any columns. */
export function alignColumns(paragraph: OutputLine[], context: FormatContext): boolean {
  const hasPadding = (piece: Piece, index: number): boolean => index > 0 && isPadded(context.source, piece);
  if (!paragraph.some(({ pieces }) => pieces.some(hasPadding))) return false;
  let hasColumns = false;
  for (const { cells } of runsIn(paragraph)) {
    for (const column of columnsIn(cells, context)) {
      align(column);
      hasColumns = true;
    }
  }
  return hasColumns;
}

/** Whether a tab or several blanks stand before it in the source. */
function isPadded(source: string, { start }: Piece): boolean {
  const blank = source[start - 1];
  return blank === '\t' || (blank === ' ' && (source[start - 2] === ' ' || source[start - 2] === '\t'));
}

/** The parts of a run that are to be aligned. */
function columnsIn(cells: Cell[], context: FormatContext): Cell[][] {
  if (!cells.some((cell) => isPadded(context.source, pieceOf(cell)))) return [];
  const { measured, groups } = bestMeasurement(cells, context);
  const columns = groups.map((group) => group.map(({ cell }) => cell));
  if (!isMeantAsOneColumn(measured, groups)) return columns;

  const longest = columns.reduce((a, b) => (b.length > a.length ? b : a), []);
  const core = longest.length > 0 ? longest : cells.filter((cell) => isPadded(context.source, pieceOf(cell)));
  const reach = furthestEnd(core);
  const limit = Math.max(reach, Math.min(reach + MAX_GROWTH, context.width));
  const kinds = new Set(core.map(kindOf));
  const belongs = (cell: Cell): boolean => endOf(cell) <= limit && kinds.has(kindOf(cell));
  const others = columns.filter((column) => !column.every(belongs));
  const taken = new Set(others.flat());
  return [cells.filter((cell) => belongs(cell) && !taken.has(cell)), ...others].filter(({ length }) => length > 1);
}

/** Where the cells stand by the metrics that line up the most of them. */
function bestMeasurement(
  cells: Cell[],
  { source, tabs, margin }: FormatContext,
): { measured: MeasuredCell[]; groups: MeasuredCell[][] } {
  const prefixes = new Map<Cell, string>();
  for (const cell of cells) {
    const prefix = linePrefixOf(source, pieceOf(cell).start);
    if (prefix !== null) prefixes.set(cell, prefix);
  }
  const measure = (metrics: Metrics): { measured: MeasuredCell[]; groups: MeasuredCell[][] } => {
    const measured = [...prefixes].map(([cell, prefix]) => ({
      cell,
      column: columnAfter(prefix, metrics),
      end: columnAfter(withoutTrailingSpace(prefix), metrics),
      isPadded: isPadded(source, pieceOf(cell)),
    }));
    return { measured, groups: alignedGroupsOf(measured) };
  };
  const isPlainAscii = ![...prefixes.values()].some((prefix) => /[^ -~]/.test(prefix));
  if (isPlainAscii) return measure(DEFAULT_METRICS);
  // The formatter's own tabs are `indent` wide.
  const own = tabs && margin.step.columns > 0 ? [{ ...DEFAULT_METRICS, tabSize: margin.step.columns }] : [];
  const measurements = [...own, ...EDITOR_METRICS, CHARACTER_METRICS].map(measure);
  return measurements.reduce((best, measurement) =>
    measurement.groups.flat().length > best.groups.flat().length ? measurement : best,
  );
}

/** The groups of nearby cells that share a column, and that padding has brought there. */
function alignedGroupsOf(measured: MeasuredCell[]): MeasuredCell[][] {
  const groups: MeasuredCell[][] = [];
  const open = new Map<number, { group: MeasuredCell[]; at: number }>();
  for (const [at, item] of measured.entries()) {
    const latest = open.get(item.column);
    const continues = latest !== undefined && at - latest.at <= MAX_UNALIGNED_LINES + 1;
    const group = continues ? latest.group : [];
    if (!continues) groups.push(group);
    group.push(item);
    open.set(item.column, { group, at });
  }
  return groups.filter((group) => group.length > 1 && group.some((item) => item.isPadded));
}

/** Whether the run was one column until a name in it changed, or a line was added. */
function isMeantAsOneColumn(measured: MeasuredCell[], groups: MeasuredCell[][]): boolean {
  const padded = measured.filter((item) => item.isPadded);
  const inLine = new Set([...padded, ...groups.flat()]);
  if (inLine.size * 2 < measured.length) return false;
  // The same blanks on every line, such as two before each comment, are a habit.
  if (new Set(measured.map(({ column, end }) => column - end)).size === 1) return false;
  if (groups.length > 0) return true;
  const leftmost = padded.reduce((least, { column }) => Math.min(least, column), Infinity);
  return measured.some(({ column, end }) => column === end + 1 && end >= leftmost);
}

/** The lists of edges, of nodes and of defaults share a column only where the author says so. */
function kindOf(cell: Cell): 'edge' | 'defaults' | 'other' {
  if (pieceOf(cell).role === 'comment') return 'other';
  const { pieces } = cell.line;
  if (pieces.some(({ role }) => role === 'operator')) return 'edge';
  return ['graph', 'node', 'edge'].includes(pieces[0]!.text) ? 'defaults' : 'other';
}

function endOf({ line, index }: Cell): number {
  return line.endBefore(index);
}

function furthestEnd(cells: Cell[]): number {
  return cells.reduce((furthest, cell) => Math.max(furthest, endOf(cell)), 0);
}

function align(cells: Cell[]): void {
  const column = furthestEnd(cells) + 1;
  for (const cell of cells) {
    const piece = pieceOf(cell);
    piece.space = ' '.repeat(Math.max(1, column - endOf(cell)));
    const value = piece.role === 'equals' ? cell.line.pieces[cell.index + 1] : undefined;
    if (value) value.space = ' ';
  }
}
