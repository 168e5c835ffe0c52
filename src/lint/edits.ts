import type { Problem, Span, TextEdit } from '../text/diagnostic.js';

export { applyEdits } from '../document/typing/text-edits.js';

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** Where an offset of the edited text was before the edits. One in new text goes to the start of what that replaced. */
export function offsetBefore(edits: readonly TextEdit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset <= start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}

/** Where an offset is after the edits. */
export function offsetAfter(edits: readonly TextEdit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start) break;
    if (offset < end) return start + growth + text.length;
    growth += text.length - (end - start);
  }
  return offset + growth;
}

/** The same problem in another version of the text. */
export function movedProblem<Moved extends Problem>(problem: Moved, move: (offset: number) => number): Moved {
  const moved = <Item extends Span>(item: Item): Item => ({ ...item, start: move(item.start), end: move(item.end) });
  const { fix } = problem;
  return { ...moved(problem), ...(fix && { fix: { ...fix, edits: fix.edits.map(moved) } }) };
}
