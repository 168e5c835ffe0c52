import { CARRIAGE_RETURN, DIGIT_0, LINE_FEED, SPACE, TAB } from '../../syntax/characters.js';
import type { Problem } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { BYTE_ORDER_MARK } from '../../text/encoding.js';
import { type Cursor, outOfRange } from './numbered-graph-builder.js';
import type { FormatReadOptions } from '../options.js';
import { type Fail, failingAt, textOfInput } from './text-input.js';

/** As C's `isspace`: the range also has the line feed, the vertical tab and the form feed. */
const isBlank = (code: number): boolean => code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN);
const isLineEnd = (code: number): boolean => code === LINE_FEED || code === CARRIAGE_RETURN;

/** Says what the reader expects next. It is a function so that the text is built only for an error. */
export type Expected = () => string;

/** Reads the words of a text format. What was read last lies between `start` and `end`. */
export class Scanner implements Cursor {
  readonly text: string;
  start = 0;
  end = 0;

  constructor(
    input: string | Uint8Array,
    readonly options: FormatReadOptions,
  ) {
    this.text = textOfInput(input, options);
    this.rewind();
  }

  get done(): number {
    return this.end;
  }

  get total(): number {
    return this.text.length;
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
  nextWord(): boolean {
    let at = this.end;
    while (isBlank(this.text.charCodeAt(at))) at++;
    return this.takeWordAt(at);
  }

  /** The same, but it does not leave the line. */
  nextWordInLine(): boolean {
    const { text } = this;
    let at = this.end;
    while (isBlank(text.charCodeAt(at)) && !isLineEnd(text.charCodeAt(at))) at++;
    return this.takeWordAt(at);
  }

  /** Moves to the end of the line, and returns what it passed without the blanks around it. */
  restOfLine(): string {
    let hasWord = this.nextWordInLine();
    if (!hasWord) return '';
    const { start } = this;
    while (hasWord) hasWord = this.nextWordInLine();
    this.start = start;
    return this.word;
  }

  /** The word as a whole number. */
  number(expected: Expected): number {
    let value = 0;
    for (let at = this.start; at < this.end; at++) {
      const digit = this.text.charCodeAt(at) - DIGIT_0;
      if (digit < 0 || digit > 9) this.unexpected(expected);
      value = value * 10 + digit;
    }
    return value;
  }

  /** The word as the number of a node. */
  nodeIndex(nodeCount: number, expected: Expected): number {
    const index = this.number(expected);
    if (index >= nodeCount) this.fail(outOfRange(cite(this.word), nodeCount));
    return index;
  }

  unexpected(expected: Expected, help?: string): never {
    this.fail(`expected ${expected()}, not ${cite(this.word)}`, help);
  }

  truncated(expected: Expected): never {
    const help = this.start < this.end ? 'the file is cut short, or a count in it is too high' : undefined;
    this.fail(`expected ${expected()}, but the file ends`, help);
  }

  fail(message: string, help?: string, code?: Problem['code']): never {
    const fail: Fail = failingAt(this.text, () => this, this.options.file);
    fail(message, help, code);
  }

  private takeWordAt(start: number): boolean {
    const { text } = this;
    let end = start;
    while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
    if (end === start) return false;
    this.start = start;
    this.end = end;
    return true;
  }
}
