import { graphemeWidth } from '../columns.js';
import type { Margin } from '../context.js';
import type { Piece } from './piece-writer.js';

/** A piece, by its place on a line. */
export interface Cell {
  line: OutputLine;
  index: number;
}

export function pieceOf({ line, index }: Cell): Piece {
  return line.pieces[index]!;
}

/** The pieces between two line breaks. A string or a comment among them may have line breaks of its own. */
export class OutputLine {
  readonly pieces: Piece[] = [];

  constructor(
    private readonly margin: Pick<Margin, 'text' | 'columns' | 'depth'>,
    /** The piece that it hangs under, and how many columns further right it starts. */
    private readonly hang: { anchor: Cell; offset: number } | null = null,
  ) {}

  /** A line that hangs counts as part of its anchor's. */
  get depth(): number {
    return this.hang?.anchor.line.depth ?? this.margin.depth;
  }

  get isComment(): boolean {
    return this.pieces.every(({ role }) => role === 'comment');
  }

  /** Tabs indent and blanks align, so that a line hangs right at any size of tab. */
  get indentation(): string {
    if (!this.hang) return this.margin.text;
    const { line } = this.hang.anchor;
    return line.indentation + ' '.repeat(this.start - line.start);
  }

  /** The column of the first piece. */
  private get start(): number {
    if (!this.hang) return this.margin.columns;
    const { anchor, offset } = this.hang;
    const space = anchor.index > 0 ? pieceOf(anchor).space.length : 0;
    return anchor.line.endBefore(anchor.index) + space + offset;
  }

  /** The column that the pieces before this one reach. */
  endBefore(index: number): number {
    let column = this.start;
    for (let i = 0; i < index; i++) {
      const { space, text } = this.pieces[i]!;
      column += (i > 0 ? space.length : 0) + graphemeWidth(text);
    }
    return column;
  }
}
