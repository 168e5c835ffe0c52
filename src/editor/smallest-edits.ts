// An editor keeps its marks, folds and cursors only in text that no edit replaces.
import { diffArrays } from 'diff';
import { narrowed } from '../source/text-edits.js';
import type { Span, TextEdit } from '../text/diagnostic.js';
import { matchFrom } from '../text/searching.js';

/**
 * A word or a sign. The formatter changes little but what lies between them, so two texts can be walked in step, where
 * a diff of the whole would be quadratic.
 */
const ANCHOR = /[\w\x80-\uffff]+|[^\s;,"]/g;

/** How many anchors are compared to get back in step. Each is tried if the one before finds nothing in common. */
const WINDOWS = [32, 512];

/** Editors stall on more. */
const MOST_EDITS = 20_000;

interface Anchor extends Span {
  text: string;
}

/** The edits, in order, that turn one text into the other. */
export function smallestEdits(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let from = 0;
  let to = 0;
  for (;;) {
    const pair = nextInCommon(before, from, after, to);
    const old = before.slice(from, pair?.[0].start);
    const replacement = after.slice(to, pair?.[1].start);
    if (old !== replacement) editLines(before, { start: from, end: from + old.length, text: replacement }, edits);
    if (!pair) return joinNearest(before, edits);
    from = pair[0].end;
    to = pair[1].end;
  }
}

function anchorFrom(text: string, offset: number): Anchor | null {
  const match = matchFrom(ANCHOR, text, offset);
  return match && { start: match.index, end: match.index + match[0].length, text: match[0] };
}

function anchorsFrom(text: string, offset: number, count: number): Anchor[] {
  const anchors: Anchor[] = [];
  for (let next = anchorFrom(text, offset); next && anchors.length < count; next = anchorFrom(text, next.end)) {
    anchors.push(next);
  }
  return anchors;
}

/** The next anchor that stays, in each text. */
function nextInCommon(before: string, from: number, after: string, to: number): [Anchor, Anchor] | null {
  const old = anchorFrom(before, from);
  const fresh = anchorFrom(after, to);
  if (!old || !fresh) return null;
  if (old.text === fresh.text) return [old, fresh];
  for (const size of WINDOWS) {
    const pair = firstInCommon(anchorsFrom(before, from, size), anchorsFrom(after, to, size));
    if (pair) return pair;
  }
  return null;
}

function firstInCommon(old: Anchor[], fresh: Anchor[]): [Anchor, Anchor] | null {
  let removedCount = 0;
  let addedCount = 0;
  for (const { added, removed, count } of diffArrays(old, fresh, { comparator: (a, b) => a.text === b.text })) {
    if (removed) removedCount += count;
    else if (added) addedCount += count;
    else return [old[removedCount]!, fresh[addedCount]!];
  }
  return null;
}

/** Adds an edit as one for each line, so that the line breaks stay. */
function editLines(before: string, { start, end, text }: TextEdit, edits: TextEdit[]): void {
  const oldLines = before.slice(start, end).split(/(?<=\n)/);
  const newLines = text.split(/(?<=\n)/);
  const count = Math.max(oldLines.length, newLines.length);
  let at = start;
  for (let i = 0; i < count; i++) {
    const old = oldLines[i] ?? '';
    const line = newLines[i] ?? '';
    if (old !== line) addEdit(edits, narrowed(before, { start: at, end: at + old.length, text: line }));
    at += old.length;
  }
}

/** Clients disagree on the order of edits that touch, so those become one. */
function addEdit(edits: TextEdit[], edit: TextEdit): void {
  const last = edits.at(-1);
  if (last?.end === edit.start) {
    last.end = edit.end;
    last.text += edit.text;
  } else {
    edits.push(edit);
  }
}

/** Brings the edits down to `MOST_EDITS`. The longest stretches between them are spared. */
function joinNearest(before: string, edits: TextEdit[]): TextEdit[] {
  if (edits.length <= MOST_EDITS) return edits;
  const stretches = edits.slice(1).map(({ start }, i) => ({ start: edits[i]!.end, end: start }));
  stretches.sort((a, b) => b.end - b.start - (a.end - a.start));
  const spared = new Set(stretches.slice(0, MOST_EDITS - 1).map(({ end }) => end));
  const joined = edits.slice(0, 1);
  for (const edit of edits.slice(1)) {
    const start = spared.has(edit.start) ? edit.start : joined.at(-1)!.end;
    addEdit(joined, { start, end: edit.end, text: before.slice(start, edit.start) + edit.text });
  }
  return joined;
}
