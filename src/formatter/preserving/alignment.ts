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
import { isPadded } from './slots.js';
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
  for (const { cells } of runsIn(paragraph, context.source)) {
    for (const column of columnsIn(cells, context)) {
      align(column, context);
      hasColumns = true;
    }
  }
  return hasColumns;
}

/** The parts of a run that are to be aligned. */
function columnsIn(cells: Cell[], context: FormatContext): Cell[][] {
  if (!cells.some((cell) => isPadded(context.source, pieceOf(cell)))) return [];
  const { measured, groups } = bestMeasurement(cells, context);
  const columns = isMeantAsOneColumn(measured, groups) ? withStrays(measured, groups, context.width) : groups;
  return columns.filter(({ length }) => length > 1).map((column) => column.map(({ cell }) => cell));
}

/** The main column takes in the padded cells that have slipped out of it. One without padding was left out on purpose. */
function withStrays(measured: MeasuredCell[], groups: MeasuredCell[][], width: number): MeasuredCell[][] {
  const longest = groups.reduce((a, b) => (b.length > a.length ? b : a), []);
  const core = longest.length > 0 ? longest : measured.filter((item) => item.isPadded);
  if (core.length === 0) return groups;
  const reach = furthestEnd(core.map(({ cell }) => cell));
  const limit = Math.max(reach, Math.min(reach + MAX_GROWTH, width));
  const kinds = new Set(core.map(({ cell }) => kindOf(cell)));
  const mayJoin = ({ cell }: MeasuredCell): boolean => endOf(cell) <= limit && kinds.has(kindOf(cell));
  // Where no two cells share a column, the padding was meant for the nearest that sticks out.
  const stickingOut = measured.filter((item) => !item.isPadded && mayJoin(item) && endOf(item.cell) >= reach);
  const mainColumn = longest[0]?.column ?? Math.min(...stickingOut.map(({ column }) => column));
  const inMainColumn = (item: MeasuredCell): boolean =>
    item.column === mainColumn || columnWithOwnPadding(item) === columnWithOwnPadding(core[0]!);

  const standsApart = (group: MeasuredCell[]): boolean => !inMainColumn(group[0]!) && !overlap(group, core);
  const others = groups.filter((group) => standsApart(group) || !group.every(mayJoin));
  const taken = new Set(others.flat());
  const grouped = new Set(groups.flat());
  const isMeant = (item: MeasuredCell): boolean => item.isPadded || inMainColumn(item) || grouped.has(item);
  return [measured.filter((item) => isMeant(item) && mayJoin(item) && !taken.has(item)), ...others];
}

/** Where the cell would stand in the output if it kept its blanks. */
function columnWithOwnPadding({ cell, column, end }: MeasuredCell): number {
  return endOf(cell) + column - end;
}

/** Whether the lines of two groups are interleaved. */
function overlap(a: MeasuredCell[], b: MeasuredCell[]): boolean {
  const startOf = ({ cell }: MeasuredCell): number => pieceOf(cell).start;
  return startOf(a[0]!) < startOf(b.at(-1)!) && startOf(b[0]!) < startOf(a.at(-1)!);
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

/** Whether the run was one column until a name in it changed. */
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

function align(cells: Cell[], { equals }: FormatContext): void {
  const column = furthestEnd(cells) + 1;
  for (const cell of cells) {
    const piece = pieceOf(cell);
    piece.space = ' '.repeat(Math.max(1, column - endOf(cell)));
    const value = piece.role === 'equals' ? cell.line.pieces[cell.index + 1] : undefined;
    if (value && equals !== 'preserve') value.space = ' ';
  }
}
