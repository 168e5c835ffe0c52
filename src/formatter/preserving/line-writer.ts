import { linePrefixOf, moveLines } from '../columns.js';
import type { FormatContext } from '../context.js';
import { hasBlankLine, withoutTrailingSpace } from '../../source/gap.js';
import type { SlipFinder } from '../../source/slips/slip-finder.js';
import { indentLabel } from '../labels/indent.js';
import { alignColumns } from './alignment.js';
import { isBelow } from './hanging.js';
import { type Cell, OutputLine } from './output-line.js';
import type { Piece } from './piece-writer.js';

/** A paragraph of more lines is aligned in parts, so that a large file is not held whole. */
const LONGEST_PARAGRAPH = 2000;

/** Gathers pieces into lines, and writes each paragraph of lines with its columns aligned. */
export class LineWriter {
  /** Whether any columns were aligned. */
  hasColumns = false;
  private paragraph: OutputLine[] = [];
  /** The comment at the end of the latest line, or the one that this hangs under. */
  private trailingComment: Piece | null = null;
  /** The places of the pieces that lines may hang under. */
  private readonly anchors = new WeakMap<Piece, Cell | null>();
  /** Whether the latest line has a piece with line breaks of its own, after which no column is known. */
  private hasMultilinePiece = false;
  private readonly firstIndentation: string;

  constructor(
    private readonly context: FormatContext,
    preamble: string,
    private readonly write: (text: string) => void,
    private readonly finder: Pick<SlipFinder, 'slips'>,
  ) {
    // The blank after a byte-order mark shifts the first line as indentation would.
    this.firstIndentation = preamble.endsWith(' ') ? ' ' : '';
    write(preamble.slice(0, preamble.length - this.firstIndentation.length));
  }

  /** The pieces that lines hang under come in the same call as those lines, except for comments. */
  add(pieces: Piece[]): void {
    for (const { hang } of pieces) {
      if (hang) this.anchors.set(hang.anchor, null);
    }
    for (const piece of pieces) this.addPiece(piece);
  }

  finish(): void {
    this.writeParagraph();
  }

  private addPiece(piece: Piece): void {
    const line = piece.breaks > 0 || this.paragraph.length === 0 ? this.startLine(piece) : this.paragraph.at(-1)!;
    const index = line.pieces.length;
    line.pieces.push(piece);
    const isTrailingComment = piece.role === 'comment' && index > 0;
    const isAnchor = isTrailingComment || this.anchors.has(piece);
    if (isAnchor && !this.hasMultilinePiece) this.anchors.set(piece, { line, index });
    if (isTrailingComment) this.trailingComment = piece;
    if (piece.role !== 'comment') this.trailingComment = null;
    this.hasMultilinePiece ||= piece.text.includes('\n');
  }

  private startLine(piece: Piece): OutputLine {
    const { firstIndentation: text, context } = this;
    const isFirst = this.paragraph.length === 0;
    const line = isFirst ? new OutputLine({ text, columns: text.length, depth: 0 }) : this.lineFor(piece);
    if (!isFirst && (hasBlankLine(piece) || this.paragraph.length >= LONGEST_PARAGRAPH)) {
      this.writeParagraph();
      if (hasBlankLine(piece)) this.write(context.newline);
    }
    this.paragraph.push(line);
    this.hasMultilinePiece = false;
    return line;
  }

  private lineFor(piece: Piece): OutputLine {
    const { trailingComment: comment, context } = this;
    const { margin, role } = piece;
    const mayContinue = comment !== null && role === 'comment' && !hasBlankLine(piece);
    const continuesComment = mayContinue && isBelow(context.source, piece, comment);
    if (!continuesComment) this.trailingComment = null;
    const hang = continuesComment ? { anchor: comment, from: margin } : piece.hang;
    const anchor = hang && this.anchors.get(hang.anchor);
    return new OutputLine(margin, anchor ? { anchor, offset: margin.columns - hang.from.columns } : null);
  }

  private writeParagraph(): void {
    const { paragraph, context } = this;
    const hasColumns = alignColumns(paragraph, context);
    this.hasColumns ||= hasColumns;
    for (const line of paragraph) this.write(this.textOf(line) + context.newline);
    this.paragraph = [];
  }

  private textOf({ pieces, indentation }: OutputLine): string {
    let text = indentation;
    for (const [i, piece] of pieces.entries()) {
      if (i > 0) text += piece.space;
      if (piece.role === 'comment') text += this.commentText(piece, text);
      else if (piece.role === 'label') text += `<${indentLabel(piece.text.slice(1, -1), indentation, this.context)}>`;
      else text += piece.text;
    }
    return text;
  }

  /** @param before The text of the line so far. */
  private commentText({ text, start }: Piece, before: string): string {
    const { source, tabs, newline } = this.context;
    const [first = '', ...rest] = text.split('\n').map(withoutTrailingSpace);
    if (rest.length === 0) return first;
    const oldPrefix = linePrefixOf(source, start);
    const newPrefix = linePrefixOf(before, before.length);
    const mayMove = oldPrefix !== null && newPrefix !== null && !this.followsSlip(oldPrefix, start);
    const body = mayMove ? moveLines(rest, oldPrefix, newPrefix, tabs) : rest;
    return [first, ...body].join(newline);
  }

  /** A slip gets its own text back later, so where the rest of its line will stand is not known yet. */
  private followsSlip(prefix: string, offset: number): boolean {
    return prefix.trim() !== '' && this.finder.slips.some(({ end }) => end > offset - prefix.length && end <= offset);
  }
}
