import { graphemeWidth } from '../columns.js';
import type { FormatContext, Margin } from '../context.js';
import { blankInsideBracket } from '../punctuation.js';
import { type Comment, type Gap, readGap } from '../../source/gap.js';

/** What a piece is, where that matters to its place or its text. Each of the first five can stand in a column. */
export type Role =
  'statement' | 'operator' | 'list' | 'attribute' | 'equals' | 'comment' | 'label' | 'closer' | 'other';

/** A token, a comment, or a stretch of the source that stays as it is. */
export interface Piece {
  text: string;
  role: Role;
  /** Where it starts in the source. */
  start: number;
  /** Line breaks before it. */
  breaks: number;
  /** What goes before it if it starts a line. */
  margin: Margin;
  /** What goes before it otherwise. */
  space: string;
  /** Set if it starts a line under a piece of an earlier line, which then stands in for the margin `from`. */
  hang: { anchor: Piece; from: Margin } | null;
}

/** Turns the source into pieces, token by token. Each keeps the line breaks and the comments that are before it. */
export class PieceWriter {
  pieces: Piece[] = [];
  /** How far the current line reaches, before any alignment. */
  column = 0;
  /** The margin of the current line. */
  lineMargin: Margin;
  /** Where the text that Graphviz reads ends. */
  limit: number;
  /** What the next token starts, in place of its own role. */
  private opening: { role: Role; space: string; margin: Margin; startsLine: boolean } | null = null;
  private last: Piece | null = null;

  constructor(
    readonly context: FormatContext,
    /** How far the source has been read. */
    public offset = 0,
  ) {
    this.lineMargin = context.margin;
    this.limit = context.source.length;
  }

  /** An empty copy to try a layout on. */
  fork(): PieceWriter {
    const copy = new PieceWriter(this.context, this.offset);
    copy.column = this.column;
    copy.lineMargin = this.lineMargin;
    copy.last = this.last;
    return copy;
  }

  /** Hands over the pieces so far. */
  take(): Piece[] {
    const { pieces } = this;
    this.pieces = [];
    return pieces;
  }

  /** The margin of a further line of a statement at `margin`. After a block, it goes on under the closing bracket. */
  continuation(margin: Margin): Margin {
    const followsBlock = this.last?.role === 'closer' && this.last.breaks > 0;
    return followsBlock ? this.lineMargin : margin.deeper;
  }

  /** Says that the next token is the first of a graph, a statement or an attribute, and where that goes. */
  open(role: Role, space: string, margin: Margin, startsLine = false): void {
    this.opening = { role, space, margin, startsLine };
  }

  /** Writes the next token of the source, which is `length` long there. It has `margin` if it starts a line. */
  token(space: string, text: string, margin: Margin, role: Role = 'other', length = text.length): void {
    const place = this.opening ?? { role, space, margin, startsLine: false };
    this.opening = null;
    const isSeparator = text === ',' || text === ';';
    const gap = this.nextGap(!isSeparator);
    const breaks = this.comments(gap, place.margin, place.startsLine);
    const spaceBefore = this.last?.role === 'comment' && !isSeparator ? ' ' : place.space;
    this.offset = gap.end + length;
    this.push({ text, role: place.role, start: gap.end, breaks, margin: place.margin, space: spaceBefore, hang: null });
  }

  /** Writes a closing bracket, which goes at `margin`. The comments before it belong inside, and a blank line goes. */
  close(space: string, text: string, margin: Margin, startsLine = false): void {
    const gap = this.nextGap();
    const isOnNewLine = this.comments(gap, margin.deeper, false) > 0;
    const breaks = isOnNewLine || startsLine ? 1 : 0;
    const spaceBefore = gap.comments.length > 0 && text === '}' ? ' ' : space;
    this.offset = gap.end + text.length;
    this.push({ text, role: 'closer', start: gap.end, breaks, margin, space: spaceBefore, hang: null });
  }

  /** Writes a `;` or a `,` right after the last token, wherever the source has its own. */
  separator(text: string): void {
    this.push({ text, role: 'other', start: this.offset, breaks: 0, margin: this.lineMargin, space: '', hang: null });
  }

  /** Writes the comments after the last token of the source. */
  finish(): void {
    this.comments(this.nextGap(), this.context.margin, false);
  }

  /** What lies before the next token. Unless told not to, it passes over a separator, and keeps the breaks around it. */
  nextGap(skipsSeparator = true): Gap {
    return gapAt(this.context.source, this.offset, skipsSeparator, this.limit);
  }

  /** Writes the comments of a gap, and returns the line breaks between them and the token. */
  private comments(gap: Gap, margin: Margin, startsLine: boolean): number {
    const { comments, separatorAt, breaks } = gap;
    const needsBreak = startsLine && breaks === 0 && comments.every((comment) => comment.breaks === 0);
    // A comment after the separator is about what follows, and goes to the new line with it.
    const breakAt = needsBreak ? Math.max(0, separatorAt) : -1;
    for (let i = 0; i < comments.length; i++) {
      const comment = comments[i]!;
      this.comment(comment, i === breakAt ? 1 : comment.breaks, margin);
    }
    return breakAt === comments.length ? 1 : breaks;
  }

  private comment({ text, start, endsLine, staysInColumnOne }: Comment, breaks: number, inner: Margin): void {
    const margin = staysInColumnOne ? this.context.margin : inner;
    const space = this.last?.role === 'list' && !endsLine ? blankInsideBracket(this.context, this.last.start + 1) : ' ';
    this.push({ text, role: 'comment', start, breaks, margin, space, hang: null });
  }

  private push(piece: Piece): void {
    if (piece.breaks > 0) {
      this.lineMargin = piece.margin;
      this.column = piece.margin.columns;
    } else if (this.last) {
      this.column += piece.space.length;
    }
    // The last line of a comment or a label may yet move, so its width must not count.
    if (piece.text.includes('\n')) this.column = this.lineMargin.columns;
    else this.column += graphemeWidth(piece.text);
    this.pieces.push(piece);
    this.last = piece;
  }
}

/** Like `readGap`, but a line break before a separator still counts after it. */
export function gapAt(source: string, offset: number, skipsSeparator = true, limit = source.length): Gap {
  const before = readGap(source, offset, limit, false);
  const next = source[before.end];
  if (!skipsSeparator || (next !== ';' && next !== ',')) return before;
  const after = readGap(source, before.end + 1, source.length, false);
  const first = after.comments[0] ?? after;
  first.breaks = Math.max(first.breaks, before.breaks);
  const comments = before.comments.length > 0 ? [...before.comments, ...after.comments] : after.comments;
  return { ...after, comments, separatorAt: before.comments.length };
}
