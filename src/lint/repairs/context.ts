import type { IToken } from 'chevrotain';
import * as T from '../../syntax/lexer/tokens.js';
import type { Problem, Span, TextEdit } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import type { Slip } from '../../source/slips/problems.js';

/** The text around a syntax error, cut out so that it parses on its own. Offsets count from its start. */
export interface ErrorContext {
  text: string;
  /** The same with some of the text before it, in which to look for the strings that the author writes. */
  nearbyText: string;
  /** Where the statements end that are known to be sound. */
  soundEnd: number;
  /** Errors up to here have no repair, and are passed over. */
  after: number;
  /** Those up to the one at which reading stopped, with the comments. */
  tokens: IToken[];
  /** Where reading stopped, and what the parser said. */
  failure: number;
  problem: Problem;
  directed: boolean;
}

/** A way to mend the text. The cost says how unlikely it is to be what was meant, whether or not it parses. */
export interface Candidate {
  slip: Slip;
  cost: number;
}

/** How far along a line the end of a name or a value is looked for. */
const LONGEST_LINE = 2000;
const LONGEST_WORD = 40;

/** The text from `start` to the end of its line. */
export function restOfLine(text: string, start: number): string {
  return text.slice(start, start + LONGEST_LINE).split(/\r?\n/, 1)[0]!;
}

/** The offsets of the first matches of a global pattern in `part`, which starts at `start`. */
export function offsetsOf(pattern: RegExp, part: string, start: number, most: number): number[] {
  const offsets: number[] = [];
  for (const { index } of part.matchAll(pattern)) {
    offsets.push(start + index);
    if (offsets.length === most) break;
  }
  return offsets;
}

/** A slip is nearly always where the text first looks odd, or just before the error. */
export function firstAndLast<Item>(items: Item[], count: number): Item[] {
  return items.length <= 2 * count ? items : [...items.slice(0, count), ...items.slice(-count)];
}

/** The token before the one at `index`, and whether a line break separates them. */
export function previousToken({ text, tokens }: ErrorContext, index: number): { image: string; startsLine: boolean } {
  const before = tokens[index - 1];
  if (!before) return { image: '', startsLine: true };
  return { image: before.image, startsLine: text.slice(T.endOf(before), tokens[index]!.startOffset).includes('\n') };
}

/** The name of the attribute whose value the token at `index` starts, if it starts one. */
export function attributeAt({ tokens }: ErrorContext, index: number): string | undefined {
  return tokens[index - 1]?.tokenType === T.Equals ? tokens[index - 2]?.image.replaceAll('"', '') : undefined;
}

/** The last word before `offset`, cited, for a help that says where to add something. */
export function wordBefore(text: string, offset: number): string {
  const [word = ''] = /<?[^\s"[<]*\S$/.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset)) ?? [];
  return cite(word);
}

export function withEdit(problem: Problem, edit: TextEdit, description: string): Slip {
  return { ...problem, fix: { description, edits: [edit], safe: false } };
}

export function characterAt(start: number): Span {
  return { start, end: start + 1 };
}
