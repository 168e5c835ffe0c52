import { type Block, type Statement, statementsBefore } from '../origins/index.js';
import { isInName } from '../../syntax/characters.js';
import type { Span, TextEdit } from '../../text/diagnostic.js';
import type { Reading } from '../origins/reading.js';
import type { Habits } from '../habits.js';
import { insertion, type Line } from './insertion.js';
import {
  afterBlanks,
  beforeBlanks,
  commentText,
  endWithSeparator,
  indentOfLine,
  isLineComment,
  lineEndAfter,
  ownLinesOf,
} from '../lines.js';
import { applyEdits, inOrder } from '../text-edits.js';

/** The place before a block's statement of that index, or after its last. */
export interface Gap {
  block: Block;
  index: number;
}

export function gapBefore({ block, start }: Statement): Gap {
  return { block, index: statementsBefore(block, start) };
}

export function gapAfter({ block, end }: Statement): Gap {
  return { block, index: statementsBefore(block, end) };
}

/** Gathers the edits of one pass over the text. */
export class Draft {
  private readonly edits: TextEdit[] = [];
  private readonly insertions = new Map<Block, Map<number, Line[]>>();
  /** The statements that the latest edit removes, if it is such an edit. */
  private lastRemoved: (Span & { edit: TextEdit }) | undefined;

  constructor(
    readonly reading: Reading,
    readonly habits: Habits,
  ) {}

  /** Replaces a span and all that is in it. */
  overwrite({ start, end }: Span, text: string): TextEdit {
    const edit = { start, end, text: this.apartFromNeighbours(start, end, text) };
    this.edits.push(edit);
    return edit;
  }

  /** Replaces a span, and keeps the comments in it. */
  replace(span: Span, text: string): void {
    this.overwrite(span, this.commentsIn(span) + text);
  }

  /** The comments in a span, in a form that more text can follow. */
  commentsIn(span: Span): string {
    const comments = this.reading.commentsIn(span).map((comment) => commentText(this.reading, comment));
    return comments.map((text) => text + (isLineComment(text) ? this.lineBreakAt(span.start) : ' ')).join('');
  }

  /** Starts a new line with the indentation of the line at an offset. */
  lineBreakAt(offset: number): string {
    return this.habits.newline + indentOfLine(this.reading.text, offset);
  }

  /** The text of a span with the latest edits made, as far as they lie in it. They are then the caller's to place. */
  take(span: Span): string {
    const inside = (edit: TextEdit): boolean => edit.start >= span.start && edit.end <= span.end;
    const firstInside = this.edits.findLastIndex((edit) => !inside(edit)) + 1;
    return applyEdits(this.reading.text, inOrder(this.edits.splice(firstInside)), span);
  }

  /** Removes a statement. If nothing else is left on its line, that goes too, with the trailing comment. */
  remove(statement: Statement): void {
    const { reading, lastRemoved } = this;
    const span = { start: statement.start, end: endWithSeparator(reading, statement) };
    this.take(span);
    const continuesRemoval =
      lastRemoved !== undefined &&
      lastRemoved.edit === this.edits.at(-1) &&
      afterBlanks(reading.text, lastRemoved.end) === span.start;
    if (continuesRemoval) {
      this.edits.pop();
      span.start = lastRemoved.start;
    }
    const edit = this.overwrite(ownLinesOf(reading, span) ?? this.withBlanks(span), '');
    this.lastRemoved = { ...span, edit };
  }

  /** The new statements of a gap, which the caller may add to. */
  linesAt({ block, index }: Gap): Line[] {
    const gaps = this.insertions.get(block) ?? new Map<number, Line[]>();
    const lines = gaps.get(index) ?? [];
    gaps.set(index, lines);
    this.insertions.set(block, gaps);
    return lines;
  }

  discard(): void {
    this.edits.length = 0;
    this.insertions.clear();
  }

  /** All the edits, in order. */
  finish(): TextEdit[] {
    for (const [block, gaps] of this.insertions) {
      for (const [index, lines] of gaps) {
        if (lines.length > 0) this.edits.push(insertion(this.reading, this.habits, block, index, lines));
      }
    }
    return inOrder(this.edits);
  }

  /** A span and the blanks on one side of it, so that its neighbours stay as far apart as they were from it. */
  private withBlanks({ start, end }: Span): Span {
    const { text } = this.reading;
    const next = afterBlanks(text, end);
    const isLast = text[next] === '}' || lineEndAfter(this.reading, end) !== null;
    const previous = beforeBlanks(text, start);
    const takesBlanksBefore = isLast && text[previous - 1] !== '\n';
    return takesBlanksBefore ? { start: previous, end } : { start, end: next };
  }

  /** Adds a blank wherever the new text would run into a word beside it. */
  private apartFromNeighbours(start: number, end: number, text: string): string {
    const before = this.reading.text.charAt(start - 1);
    const after = this.reading.text.charAt(end);
    if (text === '') return wouldJoin(before, after) ? ' ' : '';
    return (wouldJoin(before, text.charAt(0)) ? ' ' : '') + text + (wouldJoin(text.slice(-1), after) ? ' ' : '');
  }
}

function wouldJoin(left: string, right: string): boolean {
  const isInWord = (character: string): boolean => character === '.' || isInName(character.charCodeAt(0));
  return left !== '' && right !== '' && isInWord(left) && isInWord(right);
}
