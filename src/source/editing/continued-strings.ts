// Gives a new value to a string that is continued over lines or joined with `+`. The parts that still hold stay as they are.
import type * as Ast from '../../syntax/ast.js';
import { isBare, spell, unquote } from '../../syntax/quoting.js';
import type { Span } from '../../text/diagnostic.js';
import type { SourceText } from '../source-text.js';

/** A stretch between quotes and line continuations. */
interface Part extends Span {
  value: string;
}

/** A part of the new value, and the index of the old part whose place it takes. */
interface NewPart {
  value: string;
  replaces?: number | undefined;
}

const ESCAPE = /\\[^]/g;
const CONTINUATION = '\\\n';
const AFTER_LINE_END = /(?<=\\[lnr])/;
const ENDS_LINE = /\\[lnr]$/;
/** A part that is shorter than this turns up by chance. */
const SHORTEST_ANCHOR = 3;

/** The new spelling of the whole string. Null if the old one is in one piece. */
export function respellContinued(source: SourceText, id: Ast.AstId, value: string): string | null {
  const strings = id.parts ?? [id];
  if (value === '' || !strings.every(({ kind }) => kind === 'quoted')) return null;
  const parts = strings.flatMap((string) => partsOf(source, string));
  if (parts.length < 2) return null;

  const joints = parts.slice(1).map(({ start }, i) => ({ start: parts[i]!.end, end: start }));
  const hasComment = (joint: Span): boolean => source.commentsIn(joint).length > 0;
  const plainJoint = joints.findLast((joint) => !hasComment(joint));
  const newJoint = plainJoint ? source.slice(plainJoint) : '" + "';
  const newParts = distribute(parts, value);
  // A comment between two parts keeps the second alive, if only as "".
  const isNeeded = ({ value, replaces = 0 }: NewPart): boolean =>
    value !== '' || parts[replaces]!.value === '' || (replaces > 0 && hasComment(joints[replaces - 1]!));

  const texts = newParts.filter(isNeeded).map(({ value, replaces }, i) => {
    const old = replaces === undefined ? undefined : parts[replaces];
    const joint = replaces ? joints[replaces - 1]! : null;
    const text = old?.value === value ? source.slice(old) : betweenQuotes(value);
    if (i === 0 && !(joint && hasComment(joint))) return text;
    return (joint ? source.slice(joint) : newJoint) + text;
  });
  return `"${texts.join('')}"`;
}

function partsOf(source: SourceText, string: Span): Part[] {
  const inside = { start: string.start + 1, end: string.end - 1 };
  const continuations = [...source.slice(inside).matchAll(ESCAPE)].filter(([escape]) => escape === CONTINUATION);
  const ends = [...continuations.map(({ index }) => inside.start + index), inside.end];
  return ends.map((end, i) => {
    const start = i === 0 ? inside.start : ends[i - 1]! + CONTINUATION.length;
    return { start, end, value: unquote(`"${source.slice({ start, end })}"`) };
  });
}

function betweenQuotes(value: string): string {
  const spelled = spell(value);
  return isBare(spelled) ? spelled : spelled.slice(1, -1);
}

/** Cuts the new value into parts: the old ones where they still occur, and what lies between those. */
function distribute(parts: Part[], value: string): NewPart[] {
  const positions = positionsIn(parts, value);
  const newParts: NewPart[] = [];
  let doneTo = 0;
  let unmatched: number[] = [];
  for (let i = 0; i <= parts.length; i++) {
    const position = i < parts.length ? positions[i] : value.length;
    if (position === undefined) {
      unmatched.push(i);
      continue;
    }
    const between = value.slice(doneTo, position);
    const next = i < parts.length ? { value: parts[i]!.value, replaces: i } : undefined;
    if (unmatched.length > 0) newParts.push(...replacing(parts, unmatched, between));
    else if (between !== '') insert(newParts, between, next);
    if (next) newParts.push(next);
    doneTo = position + (parts[i]?.value.length ?? 0);
    unmatched = [];
  }
  return newParts;
}

/** Where each part still occurs: those at the start, those at the end, and then the others in order. */
function positionsIn(parts: Part[], value: string): (number | undefined)[] {
  const positions = new Array<number | undefined>(parts.length);
  let [first, start] = [0, 0];
  // An empty last part only puts the closing quote on its own line.
  const canLead = (index: number): boolean =>
    index < parts.length - 1 || (index < parts.length && parts[index]!.value !== '');
  for (; canLead(first) && value.startsWith(parts[first]!.value, start); first++) {
    positions[first] = start;
    start += parts[first]!.value.length;
  }
  let [last, end] = [parts.length - 1, value.length];
  for (; last >= first && value.slice(start, end).endsWith(parts[last]!.value); last--) {
    end -= parts[last]!.value.length;
    positions[last] = end;
  }
  for (let i = first; i <= last; i++) {
    const part = parts[i]!.value;
    const found = part.trim().length < SHORTEST_ANCHOR ? -1 : value.slice(0, end).indexOf(part, start);
    if (found < 0) continue;
    positions[i] = found;
    start = found + part.length;
  }
  return positions;
}

/** New text between two parts that stay. Whole lines of a label become parts, and anything else joins a neighbour. */
function insert(newParts: NewPart[], text: string, next: NewPart | undefined): void {
  const previous = newParts.at(-1);
  const startsLine = !previous || previous.value === '' || /(?:\\[lnr]|\|)$/.test(previous.value);
  const endsLine = !next || next.value === '' || ENDS_LINE.test(text);
  if (startsLine && endsLine) newParts.push(...text.split(AFTER_LINE_END).map((value) => ({ value })));
  else if (startsLine && next) next.value = text + next.value;
  else previous!.value += text;
}

/** New text in the place of a run of parts. It is cut at line ends if they were, and else at the same words. */
function replacing(parts: Part[], indexes: number[], text: string): NewPart[] {
  const old = indexes.map((index) => parts[index]!.value);
  const isOneLine = (value: string): boolean => value.split(AFTER_LINE_END).length === 1;
  const areLines = old.every(isOneLine) && old.slice(0, -1).every((value) => ENDS_LINE.test(value));
  const values = areLines ? text.split(AFTER_LINE_END) : cutAtSameWords(old, text);
  const length = Math.max(values.length, indexes.length);
  return Array.from({ length }, (_, i) => ({ value: values[i] ?? '', replaces: indexes[i] }));
}

function cutAtSameWords(old: string[], text: string): string[] {
  const values: string[] = [];
  let rest = text;
  for (const [i, value] of old.slice(0, -1).entries()) {
    const lastWord = /\S+\s*$/.exec(value)?.[0] ?? value;
    const nextWord = /^\s*\S+/.exec(old[i + 1]!)?.[0] ?? '';
    const afterLast = rest.includes(lastWord) ? rest.indexOf(lastWord) + lastWord.length : -1;
    const cuts = [afterLast, rest.indexOf(nextWord)].filter((cut) => cut > 0);
    const distance = (cut: number): number => Math.abs(cut - value.length);
    const [cut = 0] = cuts.sort((a, b) => distance(a) - distance(b));
    values.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...values, rest];
}
