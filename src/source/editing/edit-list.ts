import { isInName } from '../../syntax/characters.js';
import type { Span, TextEdit } from '../../text/diagnostic.js';
import { directivesOf, isDirective, nextItemOnLine, SUPPRESSION } from '../directives.js';
import {
  afterBlanks,
  beforeBlanks,
  commentText,
  endWithSeparator,
  indentOfLine,
  isLineComment,
  lineEndAfter,
  newlineOf,
  ownLinesOf,
  trailingComments,
} from '../lines.js';
import type { SourceText } from '../source-text.js';
import { applyEdits, inOrder } from '../text-edits.js';

export interface RemovalOptions {
  /** Leaves the comments at the end of the line. A directive there stays in any case: it is the next item's. */
  keepsTrailingComments?: boolean;
}

/** Gathers the replacements and removals of one pass over a text. */
export class EditList {
  protected readonly edits: TextEdit[] = [];
  /** What the latest removal was asked for, with its edit. Neighbours on a line are removed as one. */
  private lastRemoved: (Span & { edit: TextEdit }) | undefined;

  constructor(readonly source: SourceText) {}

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
  commentsIn(span: Span, isWanted: (comment: string) => boolean = () => true): string {
    const comments = this.source.commentsIn(span).map((comment) => commentText(this.source, comment));
    const wanted = comments.filter(isWanted);
    return wanted.map((text) => text + (isLineComment(text) ? this.lineBreakAt(span.start) : ' ')).join('');
  }

  /** Starts a new line with the indentation of the line at an offset. */
  lineBreakAt(offset: number): string {
    return newlineOf(this.source.text) + indentOfLine(this.source.text, offset);
  }

  /** The text of a span with the latest edits made, as far as they lie in it. They are then the caller's to place. */
  take(span: Span): string {
    const inside = (edit: TextEdit): boolean => edit.start >= span.start && edit.end <= span.end;
    const firstInside = this.edits.findLastIndex((edit) => !inside(edit)) + 1;
    return applyEdits(this.source.text, inOrder(this.edits.splice(firstInside)), span);
  }

  /**
   * Removes a statement or an attribute, with its separator and its directives. If nothing else is left on its line,
   * that goes too. Other comments above it stay.
   */
  remove(item: Span, { keepsTrailingComments = false }: RemovalOptions = {}): void {
    const end = endWithSeparator(this.source, item);
    this.take({ start: item.start, end });
    const start = this.undoAdjacentRemoval(item.start);
    this.removeDirectives({ start, end: item.end });
    this.removeSpan({ start, end }, keepsTrailingComments);
  }

  /** Removes an item's directives, but for a suppression that also covers the next item on the line. */
  removeDirectives(item: Span, { keepsSuppressions = false } = {}): void {
    const { source } = this;
    for (const directive of directivesOf(source, item)) {
      const coversMore = keepsSuppressions || nextItemOnLine(source.text, item) !== null;
      const isStillNeeded = coversMore && SUPPRESSION.test(source.slice(directive));
      if (!isStillNeeded) this.removeSpan(directive, true);
    }
  }

  /** All the edits, in order. */
  finish(): TextEdit[] {
    return inOrder(this.edits);
  }

  /** Whether the end of the line at an offset holds a directive, which is the next item's. */
  protected endsInDirective(offset: number): boolean {
    return trailingComments(this.source, offset).some((comment) => isDirective(this.source.slice(comment)));
  }

  private removeSpan({ start, end }: Span, keepsTrailingComments: boolean): void {
    const { source } = this;
    const span = { start: this.undoAdjacentRemoval(start), end };
    const keepsLine = keepsTrailingComments ? trailingComments(source, end).length > 0 : this.endsInDirective(end);
    const lines = keepsLine ? null : ownLinesOf(source, span);
    const removed = lines ?? this.withBlanks(span);
    // Pulled into column 1, a `#` comment could become a line directive.
    const needsBlank = !lines && source.text[removed.end] === '#' && source.text[removed.start - 1] === '\n';
    this.lastRemoved = { ...span, edit: this.overwrite(removed, needsBlank ? ' ' : '') };
  }

  /** Takes back the latest edit if it removed what stands just before `start`. Returns where the two start together. */
  private undoAdjacentRemoval(start: number): number {
    const { lastRemoved } = this;
    if (!lastRemoved || lastRemoved.edit !== this.edits.at(-1)) return start;
    if (afterBlanks(this.source.text, lastRemoved.end) !== start) return start;
    this.edits.pop();
    return lastRemoved.start;
  }

  /** A span and the blanks on one side of it, so that its neighbours stay as far apart as they were from it. */
  private withBlanks({ start, end }: Span): Span {
    const { text } = this.source;
    const next = afterBlanks(text, end);
    const isLast = text[next] === '}' || lineEndAfter(this.source, end) !== null;
    const previous = beforeBlanks(text, start);
    const takesBlanksBefore = isLast && text[previous - 1] !== '\n';
    return takesBlanksBefore ? { start: previous, end } : { start, end: next };
  }

  /** Adds a blank wherever the new text would run into a word beside it. */
  private apartFromNeighbours(start: number, end: number, text: string): string {
    const before = this.source.text.charAt(start - 1);
    const after = this.source.text.charAt(end);
    if (text === '') return wouldJoin(before, after) ? ' ' : '';
    return (wouldJoin(before, text.charAt(0)) ? ' ' : '') + text + (wouldJoin(text.slice(-1), after) ? ' ' : '');
  }
}

function wouldJoin(left: string, right: string): boolean {
  const isInWord = (character: string): boolean => character === '.' || isInName(character.charCodeAt(0));
  return left !== '' && right !== '' && isInWord(left) && isInWord(right);
}
