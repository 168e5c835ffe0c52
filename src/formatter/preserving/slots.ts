// A slot is the place of a piece on its line, such as "the second attribute". Pieces of one slot may form a column.
import { append } from '../../text/grouping.js';
import { columnAfter, linePrefixOf } from '../columns.js';
import { type Cell, type OutputLine, pieceOf } from './output-line.js';
import type { Piece } from './piece-writer.js';

export interface SlottedCell extends Cell {
  slot: number;
}

// The slot of a piece counts the statements before it on its line, and then its place in its own.
const SLOTS_PER_STATEMENT = 1000;
const LIST_SLOT = 100;
const FIRST_ATTRIBUTE_SLOT = LIST_SLOT + 2;
export const COMMENT_SLOT = Number.MAX_SAFE_INTEGER;

/** Whether a tab or several blanks stand before it in the source. */
export function isPadded(source: string, { start }: Piece): boolean {
  const blank = source[start - 1];
  return blank === '\t' || (blank === ' ' && (source[start - 2] === ' ' || source[start - 2] === '\t'));
}

/** Null far to the right. */
export function sourceColumnOf(source: string, cell: Cell): number | null {
  const prefix = linePrefixOf(source, pieceOf(cell).start);
  return prefix === null ? null : columnAfter(prefix);
}

/** For each line, the pieces that could stand in a column, from left to right. */
export function slottedCellsOf(lines: OutputLine[], source: string): SlottedCell[][] {
  const rows = lines.map(countedCellsOf);
  skipEmptyCells(rows, source);
  // The first attribute follows its bracket, unless the author has left the cell before it empty.
  const followsBracket = (cell: SlottedCell): boolean =>
    cell.slot % SLOTS_PER_STATEMENT === FIRST_ATTRIBUTE_SLOT && pieceOf(cell).space === '';
  return rows.map((row) => row.filter((cell) => !followsBracket(cell)));
}

function countedCellsOf(line: OutputLine): SlottedCell[] {
  const { pieces } = line;
  const cells: SlottedCell[] = [];
  const lastToken = pieces.findLastIndex(({ role }) => role !== 'comment');
  let base = 0;
  let operators = 0;
  let attributes = 0;
  let highest = 0;
  for (const [index, { role, text, space }] of pieces.entries()) {
    let slot = 0;
    if (index === lastToken + 1) {
      slot = COMMENT_SLOT;
    } else if (role === 'statement' && index > 0) {
      base += SLOTS_PER_STATEMENT;
      operators = 0;
      attributes = 0;
      slot = base;
    } else if (role === 'operator') {
      operators++;
      slot = base + Math.min(operators, LIST_SLOT - 1);
    } else if (role === 'list') {
      slot = base + LIST_SLOT;
    } else if (role === 'attribute') {
      attributes++;
      if (space !== '' || (attributes === 1 && index > 0)) slot = base + LIST_SLOT + 2 * attributes;
    } else if (role === 'equals') {
      slot = base + LIST_SLOT + 2 * Math.max(attributes, 1) + 1;
    }
    if (index > 0 && slot > highest) cells.push({ line, index, slot });
    highest = Math.max(highest, slot);
    if (text.includes('\n')) break;
  }
  return cells;
}

/**
 * A piece that is padded to stand under a later one of its kind has an empty cell before it, and takes that one's slot.
 * Not so if an unpadded piece of its own slot stands there too, which explains the padding.
 */
function skipEmptyCells(rows: SlottedCell[][], source: string): void {
  const byColumn = new Map<number, { cell: SlottedCell; row: SlottedCell[] }[]>();
  for (const row of rows) {
    for (const cell of row) {
      const column = cell.slot === COMMENT_SLOT ? null : sourceColumnOf(source, cell);
      if (column !== null) append(byColumn, column, { cell, row });
    }
  }
  for (const [, column] of [...byColumn].sort(([a], [b]) => a - b)) {
    const unpadded = column.filter(({ cell }) => !isPadded(source, pieceOf(cell)));
    const explained = new Set(unpadded.map(({ cell }) => cell.slot));
    const lastSlots = new Map<string, number>();
    for (const { cell } of column) lastSlots.set(kindOf(cell), Math.max(cell.slot, lastSlots.get(kindOf(cell)) ?? 0));
    for (const { cell, row } of column) {
      if (!explained.has(cell.slot)) moveOn(row, cell, lastSlots.get(kindOf(cell))! - cell.slot);
    }
  }
}

/** A statement may skip statements. Any other piece skips only its like, within its statement. */
function kindOf(cell: SlottedCell): string {
  const { role } = pieceOf(cell);
  return role === 'statement' ? role : `${role} ${statementOf(cell)}`;
}

function statementOf({ slot }: SlottedCell): number {
  return Math.floor(slot / SLOTS_PER_STATEMENT);
}

/** Moves a cell to a later slot, along with those that are counted from it. */
function moveOn(row: SlottedCell[], cell: SlottedCell, distance: number): void {
  const { role } = pieceOf(cell);
  if (distance === 0 || role === 'equals') return;
  const isCountedFromIt = (later: SlottedCell): boolean => {
    if (role === 'statement') return later.slot !== COMMENT_SLOT;
    return statementOf(later) === statementOf(cell) && (role === 'attribute' || pieceOf(later).role === role);
  };
  for (const later of row.slice(row.indexOf(cell)).filter(isCountedFromIt)) later.slot += distance;
}
