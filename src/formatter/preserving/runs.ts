// Finds the pieces on neighbouring lines that could form a column: those of one slot.
import { type Cell, type OutputLine, pieceOf } from './output-line.js';
import { COMMENT_SLOT, isPadded, slottedCellsOf, sourceColumnOf } from './slots.js';

/** Cells that could form a column. Runs of a lower slot are further left on every line. */
export interface Run {
  slot: number;
  cells: Cell[];
  /** The run of the same slot that a stretch of lines without the piece parts it from. */
  above: Run | null;
}

/** Up to 3 lines without the piece may stand between two of a run. Comments do not count. */
const MAX_LINES_BETWEEN = 3;

/** The runs of two cells or more, from left to right. */
export function runsIn(paragraph: OutputLine[], source: string): Run[] {
  const runs: Run[] = [];
  const open = new Map<number, { run: Run; lineNumber: number }>();
  const lines = paragraph.filter(({ isComment }) => !isComment);
  const rows = slottedCellsOf(lines, source);
  let depth = -1;
  for (const [lineNumber, line] of lines.entries()) {
    // Only comments line up across levels.
    if (line.depth !== depth) closeAllButComments(open);
    depth = line.depth;
    for (const cell of rows[lineNumber]!) {
      const { slot } = cell;
      const latest = open.get(slot);
      const continues = latest !== undefined && lineNumber - latest.lineNumber <= MAX_LINES_BETWEEN + 1;
      const run = continues ? latest.run : { slot, cells: [], above: latest?.run ?? null };
      if (!continues) runs.push(run);
      run.cells.push(cell);
      open.set(slot, { run, lineNumber });
    }
    if (line.pieces.some(({ text, role }) => role !== 'comment' && text.includes('\n'))) open.clear();
  }
  for (const run of runs) joinAcrossEmptyCells(run, source);
  return runs.filter(({ cells }) => cells.length > 1).sort((a, b) => a.slot - b.slot);
}

function closeAllButComments(open: Map<number, unknown>): void {
  for (const slot of open.keys()) {
    if (slot !== COMMENT_SLOT) open.delete(slot);
  }
}

/** A run takes in the one above if they meet in a column that only padding has brought one of them to. */
function joinAcrossEmptyCells(run: Run, source: string): void {
  const { above } = run;
  const column = above && sourceColumnOf(source, run.cells[0]!);
  if (!above || column === null || column !== sourceColumnOf(source, above.cells.at(-1)!)) return;
  const isAllPadded = ({ cells }: Run): boolean => cells.every((cell) => isPadded(source, pieceOf(cell)));
  if (!isAllPadded(above) && !isAllPadded(run)) return;
  run.cells = [...above.cells, ...run.cells];
  above.cells = [];
}
