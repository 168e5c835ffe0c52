import type { Diagnostic } from '../../text/diagnostic.js';

/** More than a rendered diagnostic shows to the left of its mark. */
const TAIL_LENGTH = 200;

/** What earlier graphs of a channel have taken of the line on which the next one starts. */
export class LineSoFar {
  constructor(
    private readonly length = 0,
    /** Only the end is kept, since an endless stream may be one line. */
    readonly tail = '',
  ) {}

  /** The line so far, once `text` has been read too. */
  after(text: string): LineSoFar {
    const lastLine = text.slice(text.lastIndexOf('\n') + 1);
    const isSameLine = lastLine.length === text.length;
    const earlier = isSameLine ? this : new LineSoFar();
    const tail = (earlier.tail + lastLine.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    return new LineSoFar(earlier.length + lastLine.length, tail);
  }

  /** A diagnostic about `text`, with its columns in the channel and its offsets in `tail + text`. */
  place(diagnostic: Diagnostic, text: string): Diagnostic {
    const { start, end, column, endColumn } = diagnostic;
    const firstBreak = text.indexOf('\n');
    const shiftAt = (offset: number): number => (firstBreak < 0 || offset <= firstBreak ? this.length : 0);
    return {
      ...diagnostic,
      column: column + shiftAt(start),
      endColumn: endColumn + shiftAt(end),
      start: start + this.tail.length,
      end: end + this.tail.length,
    };
  }
}
