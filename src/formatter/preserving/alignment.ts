// Tells from the blanks in the source which columns the author aligned, and aligns them again.
import { CHARACTER_RULER, columnAfter, leadOf, type Ruler, RULERS, USUAL_RULER } from '../columns.js';
import type { FormatContext } from '../context.js';
import { withoutTrailingSpace } from '../../source/gap.js';
import { type Cell, type Line, pieceOf } from './line.js';
import { runsIn } from './runs.js';
import type { Piece } from './tape.js';

/** Where a cell stands in the source. */
interface Spot {
  cell: Cell;
  column: number;
  /** The column that the text before it reaches. */
  end: number;
  isPadded: boolean;
}

/** A column goes on past so many lines that are out of it. */
const MOST_STRAYS_BETWEEN = 2;
/** A line that sticks out further than this is an exception, and does not push the column of the others. */
const MOST_GROWTH = 40;

/** Pads the pieces of a paragraph. Returns whether it has any columns. */
export function alignColumns(paragraph: Line[], context: FormatContext): boolean {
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
  const { spots, stacks } = bestReading(cells, context);
  const columns = stacks.map((stack) => stack.map(({ cell }) => cell));
  if (!isMeantAsOneColumn(spots, stacks)) return columns;

  const longest = columns.reduce((a, b) => (b.length > a.length ? b : a), []);
  const core = longest.length > 0 ? longest : cells.filter((cell) => isPadded(context.source, pieceOf(cell)));
  const reach = furthestEnd(core);
  const limit = Math.max(reach, Math.min(reach + MOST_GROWTH, context.width));
  const kinds = new Set(core.map(kindOf));
  const belongs = (cell: Cell): boolean => endOf(cell) <= limit && kinds.has(kindOf(cell));
  const others = columns.filter((column) => !column.every(belongs));
  const taken = new Set(others.flat());
  return [cells.filter((cell) => belongs(cell) && !taken.has(cell)), ...others].filter(({ length }) => length > 1);
}

/** Where the cells stand by the ruler that lines up the most of them. */
function bestReading(cells: Cell[], { source, tabs, margin }: FormatContext): { spots: Spot[]; stacks: Spot[][] } {
  const leads = new Map<Cell, string>();
  for (const cell of cells) {
    const lead = leadOf(source, pieceOf(cell).start);
    if (lead !== null) leads.set(cell, lead);
  }
  const read = (ruler: Ruler): { spots: Spot[]; stacks: Spot[][] } => {
    const spots = [...leads].map(([cell, lead]) => ({
      cell,
      column: columnAfter(lead, ruler),
      end: columnAfter(withoutTrailingSpace(lead), ruler),
      isPadded: isPadded(source, pieceOf(cell)),
    }));
    return { spots, stacks: stacksOf(spots) };
  };
  const rulersAgree = ![...leads.values()].some((lead) => /[^ -~]/.test(lead));
  if (rulersAgree) return read(USUAL_RULER);
  // The formatter's own tabs are `indent` wide.
  const own = tabs && margin.step.columns > 0 ? [{ ...USUAL_RULER, tabSize: margin.step.columns }] : [];
  const readings = [...own, ...RULERS, CHARACTER_RULER].map(read);
  return readings.reduce((best, reading) =>
    reading.stacks.flat().length > best.stacks.flat().length ? reading : best,
  );
}

/** The groups of nearby spots that share a column, and that padding has brought there. */
function stacksOf(spots: Spot[]): Spot[][] {
  const stacks: Spot[][] = [];
  const open = new Map<number, { stack: Spot[]; at: number }>();
  for (const [at, spot] of spots.entries()) {
    const latest = open.get(spot.column);
    const goesOn = latest !== undefined && at - latest.at <= MOST_STRAYS_BETWEEN + 1;
    const stack = goesOn ? latest.stack : [];
    if (!goesOn) stacks.push(stack);
    stack.push(spot);
    open.set(spot.column, { stack, at });
  }
  return stacks.filter((stack) => stack.length > 1 && stack.some((spot) => spot.isPadded));
}

/** Whether the run was one column until a name in it changed, or a line was added. */
function isMeantAsOneColumn(spots: Spot[], stacks: Spot[][]): boolean {
  const padded = spots.filter((spot) => spot.isPadded);
  const inLine = new Set([...padded, ...stacks.flat()]);
  if (inLine.size * 2 < spots.length) return false;
  // The same blanks on every line, such as two before each comment, are a habit.
  if (new Set(spots.map(({ column, end }) => column - end)).size === 1) return false;
  if (stacks.length > 0) return true;
  const leftmost = padded.reduce((least, { column }) => Math.min(least, column), Infinity);
  return spots.some(({ column, end }) => column === end + 1 && end >= leftmost);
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
