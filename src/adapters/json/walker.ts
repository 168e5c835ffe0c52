// JSON.parse reads the text, but tells neither where a value stands nor, on every engine, where a mistake is.
// This goes through the text without building anything, for those questions.
import { endOfQuoted } from '../../syntax/quoting.js';
import type { Span } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { type Fail, failingAt } from '../common/text-input.js';

/** The keys and indexes that lead to a value. */
export type Path = (string | number)[];

const BLANKS = /[ \t\r\n]*/y;
const WORD = /[^\s"[\]{}:,]+|[^]/y;
/** With the numbers that Python writes, though JSON has none such. */
const LITERAL = /^(?:true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const ESCAPE_OR_CONTROL = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])|(\\[^]|[\0-\x1f])/g;
const COMMENT = /^(?:\/[/*]|#)/;

/** Stands on the first token of each value in turn, and throws at the first mistake. */
export class JsonWalker implements Span {
  start = 0;
  end = 0;
  private readonly path: Path = [];
  readonly fail: Fail;

  constructor(
    private readonly text: string,
    file: string | undefined,
  ) {
    this.fail = failingAt(text, () => this, file);
  }

  /** Empty at the end of the text. */
  get token(): string {
    return this.text.slice(this.start, this.end);
  }

  /** @param helpForExcess The help for an error about text after the one value. */
  *values(helpForExcess?: string): Generator<Path> {
    this.advance();
    let hasValue = true;
    while (hasValue) {
      const { token } = this;
      const opens = token === '{' || token === '[';
      if (!opens && !token.startsWith('"') && !LITERAL.test(token)) this.unexpected('a value');
      yield this.path;
      this.advance();
      const isEntered = opens && this.enter(token);
      hasValue = isEntered || this.moveToNextValue();
    }
    if (this.token !== '') this.unexpected('the end of the file', helpForExcess);
  }

  /** Moves to the first value of an object or a list. If it has none, moves past it and returns false. */
  private enter(bracket: string): boolean {
    const isList = bracket === '[';
    if (this.token === (isList ? ']' : '}')) {
      this.advance();
      return false;
    }
    this.path.push(isList ? 0 : this.readKey());
    return true;
  }

  /** Closes all that ends here, and returns whether a value follows. */
  private moveToNextValue(): boolean {
    for (let step = this.path.pop(); step !== undefined; step = this.path.pop()) {
      const closer = typeof step === 'number' ? ']' : '}';
      const { token } = this;
      const continues = token === ',';
      if (!continues && token !== closer) this.unexpected(`',' or '${closer}'`);
      this.advance();
      if (!continues) continue;
      if (this.token === closer) this.fail(`JSON allows no ',' before a '${closer}'`, 'remove the comma');
      this.path.push(typeof step === 'number' ? step + 1 : this.readKey());
      return true;
    }
    return false;
  }

  private readKey(): string {
    const key = this.token;
    if (!key.startsWith('"')) this.unexpected('a key in double quotes');
    this.advance();
    if (this.token !== ':') this.unexpected("':'");
    this.advance();
    return key.includes('\\') ? (JSON.parse(key) as string) : key.slice(1, -1);
  }

  private advance(): void {
    const { text } = this;
    BLANKS.lastIndex = this.end;
    BLANKS.test(text);
    this.start = BLANKS.lastIndex;
    if (text[this.start] === '"') {
      this.takeString();
      return;
    }
    WORD.lastIndex = this.start;
    this.end = WORD.test(text) ? WORD.lastIndex : this.start;
  }

  private takeString(): void {
    const end = endOfQuoted(this.text, this.start);
    this.end = end < 0 ? this.start + 1 : end;
    if (end < 0) this.fail('this string is never closed', `end it with '"'`, 'unclosed-string');
    if (!/[\\\0-\x1f]/.test(this.token)) return;
    for (const { 1: fault, index } of this.token.matchAll(ESCAPE_OR_CONTROL)) {
      if (fault === undefined) continue;
      this.start += index;
      this.end = this.start + fault.length;
      const help = fault.startsWith('\\') ? 'write a backslash twice' : `close the string with '"', or write an escape`;
      this.fail(`a string in JSON cannot hold ${cite(fault)}`, help);
    }
  }

  private unexpected(expected: string, help?: string): never {
    const { token } = this;
    if (token === '') return this.fail(`expected ${expected}, but the file ends`, 'the file is cut short');
    return this.fail(`expected ${expected}, not ${cite(token)}`, COMMENT.test(token) ? 'JSON has no comments' : help);
  }
}

/** Where the value at `path` starts in a valid text; or, if it is missing, the nearest one around it. */
export function placeOf(text: string, path: Path): Span {
  const walker = new JsonWalker(text, undefined);
  let place = { start: 0, end: 0 };
  for (const current of walker.values()) {
    const isOnTheWay = current.length <= path.length && current.every((step, i) => step === path[i]);
    if (!isOnTheWay) continue;
    place = { start: walker.start, end: walker.end };
    if (current.length === path.length) break;
  }
  return place;
}
