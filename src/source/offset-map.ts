import type { Problem, Span, TextEdit } from '../text/diagnostic.js';
import { countWhile } from '../text/searching.js';
import { growthOf } from './text-edits.js';

/** Leads from an offset of a text to the same place after some edits, and back. */
export class OffsetMap {
  /** Where the new text of each edit lies in the edited text. */
  private readonly edited: Span[] = [];

  /** @param edits In order, and apart. */
  constructor(private readonly edits: readonly TextEdit[]) {
    let growth = 0;
    for (const edit of edits) {
      const start = edit.start + growth;
      this.edited.push({ start, end: start + edit.text.length });
      growth += growthOf(edit);
    }
  }

  /** Where an offset is after the edits. One in replaced text, or where text is inserted, goes to the end of the new. */
  after(offset: number): number {
    const index = countWhile(this.edits, ({ start }) => start <= offset) - 1;
    if (index < 0) return offset;
    return this.edited[index]!.end + Math.max(0, offset - this.edits[index]!.end);
  }

  /** Where an offset of the edited text was. One in new text, or where text was removed, goes to the start of the old. */
  before(offset: number): number {
    const index = countWhile(this.edited, ({ start }) => start < offset) - 1;
    if (index < 0) return offset;
    const { start, end } = this.edits[index]!;
    const distance = offset - this.edited[index]!.end;
    return distance < 0 ? start : end + distance;
  }
}

/** The same problem in another version of the text. */
export function movedProblem<Moved extends Problem>(problem: Moved, move: (offset: number) => number): Moved {
  const moved = <Item extends Span>(item: Item): Item => ({ ...item, start: move(item.start), end: move(item.end) });
  const { fix } = problem;
  return { ...moved(problem), ...(fix && { fix: { ...fix, edits: fix.edits.map(moved) } }) };
}
