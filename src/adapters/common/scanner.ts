import { decodeText } from '../../text/decode.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { DotError } from '../../text/dot-error.js';
import { BYTE_ORDER_MARK } from '../../text/encoding.js';
import { LineIndex } from '../../text/line-index.js';
import { type Cursor, outOfRange } from './numbered-graph-builder.js';
import type { FormatReadOptions } from '../options.js';

const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);
const isLineEnd = (code: number): boolean => code === 10 || code === 13;

/** Says what the reader is waiting for. It is a function because nearly always nobody asks. */
export type Expected = () => string;

/** Reads the words of a text format. What was read last lies between `start` and `end`. */
export class Scanner implements Cursor {
  readonly text: string;
  start = 0;
  end = 0;

  constructor(
    input: string | Uint8Array,
    protected readonly options: FormatReadOptions,
  ) {
    const { text, warnings } = decodeText(input, options);
    this.text = text;
    this.rewind();
    for (const warning of warnings)
      options.onWarning?.(new LineIndex(text).locate(warning, 'warning', options.file), text);
  }

  get word(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Moves to before the first word. */
  rewind(): void {
    this.start = 0;
    this.end = this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** Moves to the next word, and returns whether there is one. */
  next(withinLine = false): boolean {
    const { text } = this;
    let at = this.end;
    while (isBlank(text.charCodeAt(at)) && !(withinLine && isLineEnd(text.charCodeAt(at)))) at++;
    const start = at;
    while (at < text.length && !isBlank(text.charCodeAt(at))) at++;
    if (at === start) return false;
    this.start = start;
    this.end = at;
    return true;
  }

  /** Moves to the end of the line, and returns what it passed without the blanks around it. */
  restOfLine(): string {
    if (!this.next(true)) return '';
    const { start } = this;
    while (this.next(true));
    this.start = start;
    return this.word;
  }

  /** The word as a whole number. */
  number(expected: Expected): number {
    let value = 0;
    for (let at = this.start; at < this.end; at++) {
      const digit = this.text.charCodeAt(at) - 48;
      if (digit < 0 || digit > 9) this.unexpected(expected);
      value = value * 10 + digit;
    }
    return value;
  }

  nodeIndex(nodeCount: number, expected: Expected): number {
    const index = this.number(expected);
    return index < nodeCount ? index : this.fail(outOfRange(cite(this.word), nodeCount));
  }

  unexpected(expected: Expected, help?: string): never {
    this.fail(`expected ${expected()}, not ${cite(this.word)}`, help);
  }

  truncated(expected: Expected): never {
    const help = this.start < this.end ? 'the file is cut short, or a count in it is too high' : undefined;
    this.fail(`expected ${expected()}, but the file ends`, help);
  }

  fail(message: string, help?: string, code: Problem['code'] = 'invalid-format'): never {
    const { text, start, end } = this;
    const problem = { code, message, start, end, ...(help !== undefined && { help }) };
    throw new DotError([new LineIndex(text).locate(problem, 'error', this.options.file)], text);
  }
}
