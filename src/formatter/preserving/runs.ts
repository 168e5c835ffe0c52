// Finds the pieces on neighbouring lines that could form a column: the same kind of piece, at the same place in its line.
import type { Cell, OutputLine } from './output-line.js';

/** Cells that could form a column. Runs of a lower slot are further left on every line. */
export interface Run {
  slot: number;
  cells: Cell[];
}

// The slot of a piece counts the statements before it on its line, and then its place in its own.
const SLOTS_PER_STATEMENT = 1000;
const LIST_SLOT = 100;
const COMMENT_SLOT = Number.MAX_SAFE_INTEGER;
/** Up to 3 lines without the piece may stand between two of a run. Comments do not count. */
const MAX_LINES_BETWEEN = 3;

/** The runs of two cells or more, from left to right. */
export function runsIn(paragraph: OutputLine[]): Run[] {
  const runs: Run[] = [];
  const open = new Map<number, { run: Run; lineNumber: number }>();
  let depth = -1;
  for (const [lineNumber, line] of paragraph.filter(({ isComment }) => !isComment).entries()) {
    // Only comments line up across levels.
    if (line.depth !== depth) closeAllButComments(open);
    depth = line.depth;
    for (const [slot, index] of slotsIn(line)) {
      const latest = open.get(slot);
      const continues = latest !== undefined && lineNumber - latest.lineNumber <= MAX_LINES_BETWEEN + 1;
      const run = continues ? latest.run : { slot, cells: [] };
      if (!continues) runs.push(run);
      run.cells.push({ line, index });
      open.set(slot, { run, lineNumber });
    }
    if (line.pieces.some(({ text, role }) => role !== 'comment' && text.includes('\n'))) open.clear();
  }
  return runs.filter(({ cells }) => cells.length > 1).sort((a, b) => a.slot - b.slot);
}

function closeAllButComments(open: Map<number, unknown>): void {
  for (const slot of open.keys()) {
    if (slot !== COMMENT_SLOT) open.delete(slot);
  }
}

/** The index of each piece that could stand in a column, by its slot. */
function slotsIn({ pieces }: OutputLine): Map<number, number> {
  const slots = new Map<number, number>();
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
      if (space !== '') slot = base + LIST_SLOT + 2 * attributes;
    } else if (role === 'equals') {
      slot = base + LIST_SLOT + 2 * Math.max(attributes, 1) + 1;
    }
    if (index > 0 && slot > highest) slots.set(slot, index);
    highest = Math.max(highest, slot);
    if (text.includes('\n')) break;
  }
  return slots;
}
