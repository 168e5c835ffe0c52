import type { AstId } from '../../syntax/ast.js';
import { HASH, MARK, SLASH, SPACE } from '../../syntax/characters.js';
import { displayWidth } from '../../text/display.js';
import { type Comment, readGap } from '../../source/gap.js';
import { commentText } from './comments.js';
import type { Margin, FormatContext } from '../context.js';
import { blankInsideBracket } from '../punctuation.js';
import { spelling } from '../spelling.js';

/**
 * Writes tokens side by side while it walks the source in step, so that each comment comes out between the same two
 * tokens. Where it has to start a new line, it indents one level.
 */
export class LinePrinter {
  text = '';
  column: number;
  /** The margin of the current line. */
  margin: Margin;
  /** The furthest column reached since it was last reset; infinite after a line break other than in a string. */
  furthestColumn = 0;
  /** Where the next token goes, if not on this line. */
  pendingBreak: Margin | null = null;
  /** The columns to leave free for the `;` after the statement. */
  reserved = 1;
  private followsComment = false;
  /** Whether `text` ends in `[`. Looking there would make V8 join all its pieces, once for each comment. */
  private followsBracket = false;

  constructor(
    readonly context: FormatContext,
    /** The margin of the first line. */
    readonly base: Margin,
    /** How far the source has been read. */
    public offset: number,
  ) {
    this.margin = base;
    this.column = base.columns;
  }

  /** A copy to try a layout on. */
  fork(): LinePrinter {
    const copy = new LinePrinter(this.context, this.base, this.offset);
    copy.adopt(this);
    copy.furthestColumn = 0;
    copy.reserved = this.reserved;
    return copy;
  }

  /** Takes over the state of a fork whose layout was chosen. */
  adopt(other: LinePrinter): void {
    this.text = other.text;
    this.column = other.column;
    this.margin = other.margin;
    this.pendingBreak = other.pendingBreak;
    this.offset = other.offset;
    this.followsComment = other.followsComment;
    this.followsBracket = other.followsBracket;
  }

  /** Writes the next token of the source, which is `length` long there. */
  token(before: '' | ' ', text: string, length = text.length): void {
    this.comments();
    this.put(before, text);
    this.offset += length;
  }

  id(before: '' | ' ', id: AstId): void {
    if (!id.parts) {
      this.token(before, spelling(this.context, id), id.end - id.start);
      return;
    }
    let previous: AstId | undefined;
    for (const part of id.parts) {
      if (previous) {
        this.token(' ', '+');
        this.comments();
        // Text is split with '+' to keep lines short, so the author's breaks are kept.
        if (this.context.source.slice(previous.end, part.start).includes('\n')) this.wrap();
      }
      this.token(previous ? ' ' : before, this.context.source.slice(part.start, part.end));
      previous = part;
    }
  }

  /** The columns that an ID takes on the line where it starts. */
  measure(id: AstId): number {
    const text = spelling(this.context, id.parts?.[0] ?? id);
    const lineBreak = text.indexOf('\n');
    return this.widthOf(lineBreak < 0 ? text : text.slice(0, lineBreak));
  }

  widthOf(text: string): number {
    return this.context.isAscii ? text.length : displayWidth(text);
  }

  /** Puts the next token on a new line, one level deeper. */
  wrap(): void {
    this.pendingBreak = this.base.deeper;
  }

  /** Writes the comments up to the next token. */
  comments(): void {
    const { source } = this.context;
    let code = source.charCodeAt(this.offset);
    if (code === SPACE) {
      this.offset++;
      code = source.charCodeAt(this.offset);
    }
    // Most often the token is right here, and there is no gap to read.
    const isAtToken = code > SPACE && code !== HASH && code !== SLASH && code !== MARK;
    if (isAtToken) return;
    const gap = readGap(source, this.offset, source.length, false);
    for (const comment of gap.comments) this.comment(comment);
    this.offset = gap.end;
  }

  comment(comment: Comment): void {
    if (comment.staysInColumnOne) this.pendingBreak = this.context.margin;
    else if (comment.endsLine && comment.breaks > 0) this.wrap();
    const text = commentText(comment, this.context, this.pendingBreak ?? this.margin);
    this.put(this.followsBracket ? blankInsideBracket(this.context, this.offset) : ' ', text);
    this.followsComment = true;
    if (comment.endsLine) this.wrap();
    if (comment.endsLine || text.includes('\n')) this.furthestColumn = Infinity;
  }

  /** Writes `text` without moving on in the source. */
  put(before: '' | ' ', text: string): void {
    const needsBlank = this.followsComment && text !== ',' && text !== ']';
    let space: string = needsBlank ? ' ' : before;
    if (this.pendingBreak) {
      this.margin = this.pendingBreak;
      this.pendingBreak = null;
      space = this.context.newline + this.margin.text;
      this.column = this.margin.columns;
      this.furthestColumn = Infinity;
    } else {
      this.column += space.length;
    }
    this.followsComment = false;
    this.followsBracket = text === '[';
    this.text += space ? space + text : text;
    // Only a string or a comment holds a line break, and its delimiters alone take two characters.
    const lineBreak = text.length > 2 ? text.indexOf('\n') : -1;
    this.column += this.widthOf(lineBreak < 0 ? text : lineBefore(text, lineBreak));
    if (this.column > this.furthestColumn) this.furthestColumn = this.column;
    if (lineBreak >= 0) this.column = this.widthOf(text.slice(text.lastIndexOf('\n') + 1));
  }

  /** Adds the lines of a block, up to its closing bracket at `margin`. The block ends at `end` in the source. */
  block(lines: string, closer: string, margin: Margin, end: number): void {
    this.text += lines + closer;
    this.followsBracket = false;
    this.offset = end;
    if (lines === '') {
      this.column++;
      return;
    }
    this.margin = margin;
    this.column = margin.columns + 1;
    this.furthestColumn = Infinity;
  }
}

/** The text before the line feed at `lineBreak`, without a carriage return. */
function lineBefore(text: string, lineBreak: number): string {
  return text.slice(0, text[lineBreak - 1] === '\r' ? lineBreak - 1 : lineBreak);
}
