import type { Span, TextEdit } from '../text/diagnostic.js';

/** A span of the text with edits made in it. They must be in order, and apart. */
export function applyEdits(text: string, edits: TextEdit[], span: Span = { start: 0, end: text.length }): string {
  const pieces: string[] = [];
  let copiedTo = span.start;
  for (const edit of edits) {
    pieces.push(text.slice(copiedTo, edit.start), edit.text);
    copiedTo = edit.end;
  }
  pieces.push(text.slice(copiedTo, span.end));
  return pieces.join('');
}

/** Puts edits in order, and leaves out any that overlaps an earlier one. A later pass finds its cause again. */
export function inOrder(edits: TextEdit[]): TextEdit[] {
  const apart: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= (apart.at(-1)?.end ?? 0)) apart.push(edit);
  }
  return apart;
}

/** How much longer an edit makes the text. */
export function growthOf({ start, end, text }: TextEdit): number {
  return text.length - (end - start);
}

/**
 * The edits of the original that do what two rounds did.
 * @param between The text that `first` gave, and to which `second` refers.
 */
export function composeEdits(first: TextEdit[], between: string, second: TextEdit[]): TextEdit[] {
  // Both rounds are laid over the text between them, and spans that touch become one edit.
  const spans: (Span & { growth: number; later?: TextEdit })[] = [];
  let shift = 0;
  for (const edit of first) {
    spans.push({ start: edit.start + shift, end: edit.start + shift + edit.text.length, growth: growthOf(edit) });
    shift += growthOf(edit);
  }
  for (const later of second) spans.push({ start: later.start, end: later.end, growth: 0, later });
  spans.sort((a, b) => a.start - b.start);

  const groups: (Span & { growth: number; edits: TextEdit[] })[] = [];
  for (const { start, end, growth, later } of spans) {
    const touchesLast = start <= (groups.at(-1)?.end ?? -1);
    if (!touchesLast) groups.push({ start, end, growth: 0, edits: [] });
    const group = groups.at(-1)!;
    group.end = Math.max(group.end, end);
    group.growth += growth;
    if (later) group.edits.push(later);
  }

  let grown = 0;
  return groups.map((group) => {
    const start = group.start - grown;
    grown += group.growth;
    return { start, end: group.end - grown, text: applyEdits(between, group.edits, group) };
  });
}

/** Whether a cut before `at` would split a word, a character or a line end. */
function isInsideWord(text: string, at: number): boolean {
  return at > 0 && /^(?:[\w.\x80-\uffff]{2}|\r\n)$/.test(text.slice(at - 1, at + 1));
}

/** The edit without the words at either end that it leaves as they are. */
export function narrowed(source: string, { start, end, text }: TextEdit): TextEdit {
  const old = source.slice(start, end);
  const shortest = Math.min(old.length, text.length);
  let before = 0;
  while (before < shortest && old[before] === text[before]) before++;
  while (isInsideWord(old, before) || isInsideWord(text, before)) before--;
  let after = 0;
  while (before + after < shortest && old.at(-1 - after) === text.at(-1 - after)) after++;
  while (isInsideWord(old, old.length - after) || isInsideWord(text, text.length - after)) after--;
  return { start: start + before, end: end - after, text: text.slice(before, text.length - after) };
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}
