import { hasDirective, IGNORE, nextItemOnLine, SUPPRESSION } from '../../source/directives.js';
import { type Comment, type Gap, hasBlankLine, readGap } from '../../source/gap.js';
import type { Span } from '../../text/diagnostic.js';
import { commentText } from './comments.js';
import type { Margin, FormatContext } from '../context.js';

/**
 * Lays out items one to a line, with the comments and blank lines between them: the graphs of a file, the statements
 * of a body or the attributes of a broken list.
 */
export class BlockPrinter {
  hasComments = false;
  /** Whether anything stands on a line of its own yet. */
  private hasLines = false;
  /** Whether a comment may go at the end of the current line. */
  private isLineOpen: boolean;
  /** Whether nothing of the file is written yet, so that the first line needs no break before it. */
  private isAtTop: boolean;
  /** Set after an item that was left as it was written, and so keeps its own `;`. */
  private keepsSeparator = false;
  /** Whether a suppression covers the last item, and so also one that shares its line. */
  private isSuppressed = false;
  /** What goes between the last item and the next in place of a line break. */
  private joiningBlanks: string | null = null;

  /** `offset` is just after the opening bracket; a file has none, and starts at the top of the output. */
  constructor(
    private readonly context: FormatContext,
    readonly margin: Margin,
    private offset: number,
    private readonly write: (text: string) => void,
    { isFile = false } = {},
  ) {
    this.isLineOpen = !isFile;
    this.isAtTop = isFile;
  }

  /** Writes all that comes before the item at `start`. Returns whether a comment asks to leave the item alone. */
  begin(start: number): boolean {
    const gap = this.gapTo(start);
    const { comments } = gap;
    const staysSuppressed = this.isSuppressed && !this.context.source.slice(this.offset, start).includes('\n');
    if (this.joiningBlanks !== null) this.write(this.joiningBlanks);
    else if (staysSuppressed) this.write(` ${comments.map(({ text }) => `${text} `).join('')}`);
    else this.startItemLine(gap);
    this.isSuppressed = staysSuppressed || hasDirective(gap, SUPPRESSION);
    return hasDirective(gap, IGNORE);
  }

  /** Whether a suppression keeps another item on the line of the current one. */
  holdsNextItem(current: Span): boolean {
    return this.isSuppressed && nextItemOnLine(this.context.source, current) !== null;
  }

  private startItemLine(gap: Gap): void {
    const { comments } = gap;
    // Block comments right in front of the item stay in front of it.
    const afterSeparator = Math.max(0, gap.separatorAt);
    let firstInFront = comments.length;
    let { breaks } = gap;
    while (breaks === 0 && firstInFront > afterSeparator) {
      const comment = comments[firstInFront - 1]!;
      if (comment.endsLine) break;
      breaks = comment.breaks;
      firstInFront--;
    }
    for (let i = 0; i < firstInFront; i++) this.comment(comments[i]!);
    this.startLine({ breaks }, this.margin.text);
    for (let i = firstInFront; i < comments.length; i++) {
      this.write(`${commentText(comments[i]!, this.context, this.margin)} `);
    }
  }

  /** The item, which ends at `end` in the source, is written. With `joiningBlanks`, the next one follows on its line. */
  finish(end: number, joiningBlanks: string | null = null): void {
    this.offset = end;
    this.joiningBlanks = joiningBlanks;
  }

  /** Writes an item as it stands in the source, and finishes it. */
  copy(start: number, end: number, joiningBlanks: string | null = null): void {
    this.write(this.context.source.slice(start, end));
    this.finish(end, joiningBlanks);
    this.keepsSeparator = true;
  }

  /** Writes the comments before `end`, and the line break before a closing bracket that stands at `outer`. */
  close(end: number, outer: Margin): void {
    for (const comment of this.gapTo(end).comments) this.comment(comment);
    if (this.hasLines || this.hasComments) this.write(this.context.newline + outer.text);
  }

  private gapTo(end: number): Gap {
    const gap = readGap(this.context.source, this.offset, end, true);
    if (this.keepsSeparator && gap.separatorAt >= 0) this.write(';');
    this.keepsSeparator = false;
    this.hasComments ||= gap.comments.length > 0;
    return gap;
  }

  private comment(comment: Comment): void {
    if (comment.breaks === 0 && this.isLineOpen) this.write(' ');
    else this.startLine(comment, comment.staysInColumnOne ? '' : this.margin.text);
    this.write(commentText(comment, this.context, this.margin));
    this.isLineOpen = !comment.endsLine;
  }

  private startLine(before: { breaks: number }, indentation: string): void {
    const { newline } = this.context;
    if (this.hasLines && hasBlankLine(before)) this.write(newline);
    if (!this.isAtTop) this.write(newline + indentation);
    this.isAtTop = false;
    this.hasLines = true;
    this.isLineOpen = true;
  }
}
