// Finds the pieces on neighbouring lines that could form a column: the same kind of piece, at the same place in its line.
import type { Cell, Line } from './line.js';

/** Cells that could form a column. Runs of a lower rank are further left on every line. */
export interface Run {
  rank: number;
  cells: Cell[];
}

// The rank of a piece counts the statements before it on its line, and then its place in its own.
const RANKS_OF_STATEMENT = 1000;
const LIST_RANK = 100;
const COMMENT_RANK = Number.MAX_SAFE_INTEGER;
/** So many lines without the piece may stand between two of a run. Comments do not count. */
const MOST_LINES_BETWEEN = 3;

/** The runs of two cells or more, from left to right. */
export function runsIn(paragraph: Line[]): Run[] {
  const runs: Run[] = [];
  const open = new Map<number, { run: Run; lineNumber: number }>();
  let depth = -1;
  for (const [lineNumber, line] of paragraph.filter(({ isComment }) => !isComment).entries()) {
    // Only comments line up across levels.
    if (line.depth !== depth) closeAllButComments(open);
    depth = line.depth;
    for (const [rank, index] of ranksIn(line)) {
      const latest = open.get(rank);
      const goesOn = latest !== undefined && lineNumber - latest.lineNumber <= MOST_LINES_BETWEEN + 1;
      const run = goesOn ? latest.run : { rank, cells: [] };
      if (!goesOn) runs.push(run);
      run.cells.push({ line, index });
      open.set(rank, { run, lineNumber });
    }
    if (line.pieces.some(({ text, role }) => role !== 'comment' && text.includes('\n'))) open.clear();
  }
  return runs.filter(({ cells }) => cells.length > 1).sort((a, b) => a.rank - b.rank);
}

function closeAllButComments(open: Map<number, unknown>): void {
  for (const rank of open.keys()) {
    if (rank !== COMMENT_RANK) open.delete(rank);
  }
}

/** The index of each piece that could stand in a column, by its rank. */
function ranksIn({ pieces }: Line): Map<number, number> {
  const ranks = new Map<number, number>();
  const lastToken = pieces.findLastIndex(({ role }) => role !== 'comment');
  let base = 0;
  let operators = 0;
  let attributes = 0;
  let highest = 0;
  for (const [index, { role, text, space }] of pieces.entries()) {
    let rank = 0;
    if (index === lastToken + 1) {
      rank = COMMENT_RANK;
    } else if (role === 'statement' && index > 0) {
      base += RANKS_OF_STATEMENT;
      operators = 0;
      attributes = 0;
      rank = base;
    } else if (role === 'operator') {
      operators++;
      rank = base + Math.min(operators, LIST_RANK - 1);
    } else if (role === 'list') {
      rank = base + LIST_RANK;
    } else if (role === 'attribute') {
      attributes++;
      if (space !== '') rank = base + LIST_RANK + 2 * attributes;
    } else if (role === 'equals') {
      rank = base + LIST_RANK + 2 * Math.max(attributes, 1) + 1;
    }
    if (index > 0 && rank > highest) ranks.set(rank, index);
    highest = Math.max(highest, rank);
    if (text.includes('\n')) break;
  }
  return ranks;
}
