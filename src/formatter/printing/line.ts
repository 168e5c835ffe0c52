import type { AstId } from '../../syntax/ast.js';
import { isBare } from '../../syntax/quoting.js';
import { displayWidth } from '../../text/display.js';
import { type Comment, commentText, readGap } from '../gap.js';
import type { Margin, Page } from '../options.js';

/**
 * Writes tokens side by side while it walks the source in step, so that each comment comes out between the same two
 * tokens. Where it has to start a new line, it indents one level.
 */
export class Line {
  text = '';
  column: number;
  /** The margin of the current line. */
  margin: Margin;
  /** The furthest column reached since it was last reset; infinite after a line break other than in a string. */
  reach = 0;
  /** Where the next token goes, if not on this line. */
  breakTo: Margin | null = null;
  private followsComment = false;
  /** Looking at the end of `text` would make V8 join all its pieces, once for each comment. */
  private followsBracket = false;

  constructor(
    readonly page: Page,
    readonly base: Margin,
    /** How far the source has been read. */
    public offset: number,
  ) {
    this.margin = base;
    this.column = base.columns;
  }

  /** A copy to try a layout on. */
  fork(): Line {
    const copy = new Line(this.page, this.base, this.offset);
    copy.adopt(this);
    copy.reach = 0;
    return copy;
  }

  adopt(other: Line): void {
    this.text = other.text;
    this.column = other.column;
    this.margin = other.margin;
    this.breakTo = other.breakTo;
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
    if (!id.parts) return this.token(before, this.spelling(id), id.end - id.start);
    let previous: AstId | undefined;
    for (const part of id.parts) {
      if (previous) {
        this.token(' ', '+');
        this.comments();
        // Text is split with '+' to keep lines short, so the author's breaks are kept.
        if (this.page.source.slice(previous.end, part.start).includes('\n')) this.wrap();
      }
      this.token(previous ? ' ' : before, this.page.source.slice(part.start, part.end));
      previous = part;
    }
  }

  /** The columns that an ID takes on the line where it starts. */
  measure(id: AstId): number {
    const text = this.spelling(id.parts?.[0] ?? id);
    const lineBreak = text.indexOf('\n');
    return this.widthOf(lineBreak < 0 ? text : text.slice(0, lineBreak));
  }

  widthOf(text: string): number {
    return this.page.isAscii ? text.length : displayWidth(text);
  }

  wrap(): void {
    this.breakTo = this.base.deeper;
  }

  /** Writes the comments up to the next token. */
  comments(): void {
    const { source } = this.page;
    let code = source.charCodeAt(this.offset);
    if (code === 32) code = source.charCodeAt(++this.offset);
    // Most often the token is right here: it starts with neither white space, '#' nor '/'.
    if (code > 32 && code !== 35 && code !== 47 && code !== 0xfeff) return;
    const gap = readGap(source, this.offset, source.length, false);
    for (const comment of gap.comments) this.comment(comment);
    this.offset = gap.end;
  }

  comment(comment: Comment): void {
    if (comment.isPinned) this.breakTo = this.page.margin;
    else if (comment.endsLine && comment.breaks > 0) this.wrap();
    const text = commentText(comment, this.page, this.breakTo ?? this.margin);
    this.put(this.followsBracket ? '' : ' ', text);
    this.followsComment = true;
    if (comment.endsLine) this.wrap();
    if (comment.endsLine || text.includes('\n')) this.reach = Infinity;
  }

  put(before: '' | ' ', text: string): void {
    let lead: string = this.followsComment && text !== ',' && text !== ']' ? ' ' : before;
    if (this.breakTo) {
      this.margin = this.breakTo;
      this.breakTo = null;
      lead = this.page.newline + this.margin.text;
      this.column = this.margin.columns;
      this.reach = Infinity;
    } else {
      this.column += lead.length;
    }
    this.followsComment = false;
    this.followsBracket = text === '[';
    this.text += lead ? lead + text : text;
    const lineBreak = text.length > 2 ? text.indexOf('\n') : -1;
    this.column += this.widthOf(
      lineBreak < 0 ? text : text.slice(0, text[lineBreak - 1] === '\r' ? lineBreak - 1 : lineBreak),
    );
    if (this.column > this.reach) this.reach = this.column;
    if (lineBreak >= 0) this.column = this.widthOf(text.slice(text.lastIndexOf('\n') + 1));
  }

  /** Adds the lines of a block, up to its closing bracket at `margin`. The block ends at `end` in the source. */
  block(lines: string, closer: string, margin: Margin, end: number): void {
    this.text += lines + closer;
    this.followsBracket = false;
    this.offset = end;
    if (lines === '') return void this.column++;
    this.margin = margin;
    this.column = margin.columns + 1;
    this.reach = Infinity;
  }

  private spelling(id: AstId): string {
    if (id.kind === 'name' || id.kind === 'numeral') return id.value;
    const isPlain = this.page.dropsQuotes && id.kind === 'quoted' && id.value.length === id.end - id.start - 2;
    // A name may hold a no-break space, but without quotes nobody would see that it is one name.
    return isPlain && isBare(id.value) && !/\s/.test(id.value) ? id.value : this.page.source.slice(id.start, id.end);
  }
}
