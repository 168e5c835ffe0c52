import type { Diagnostic, Problem, Severity } from './diagnostic.js';
import { countWhile } from './searching.js';

export interface Position {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns. The text is scanned on the first question. */
export class LineIndex {
  /** Outside the JavaScript heap, since a file may have many millions of lines. */
  private starts: Uint32Array | undefined;

  constructor(readonly text: string) {}

  position(offset: number): Position {
    const starts = this.lineStarts();
    const line = Math.max(
      1,
      countWhile(starts, (start) => start <= offset),
    );
    return { line, column: offset - starts[line - 1]! + 1 };
  }

  locate(problem: Problem, severity: Severity, file?: string): Diagnostic {
    const { code, message, start, end, help, fix } = problem;
    const { line, column } = this.position(start);
    const { line: endLine, column: endColumn } = this.position(end);
    const diagnostic: Diagnostic = { code, severity, message, line, column, endLine, endColumn, start, end };
    if (file !== undefined) diagnostic.file = file;
    if (help !== undefined) diagnostic.help = help;
    if (fix !== undefined) diagnostic.fix = fix;
    return diagnostic;
  }

  private lineStarts(): Uint32Array {
    if (this.starts) return this.starts;
    let starts = new Uint32Array(16);
    let count = 1;
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      if (count === starts.length) {
        const full = starts;
        starts = new Uint32Array(count * 4);
        starts.set(full);
      }
      starts[count] = at + 1;
      count++;
    }
    this.starts = starts.subarray(0, count);
    return this.starts;
  }
}

/** The offset of the line break that ends the line at `offset`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const at = text.indexOf('\n', offset);
  return at < 0 ? text.length : at;
}
