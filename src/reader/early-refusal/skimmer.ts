import { hashOf } from '../../text/hash.js';
import * as C from '../../syntax/characters.js';
import { endOfHtml, endOfQuoted, isKeyword, unquote } from '../../syntax/quoting.js';
import { endOfBlockComment } from '../../syntax/lexer/tokens.js';

/** What decides how many nodes and edges a graph has. `defaults` is the keyword of `edge [...]` and its like. */
export type Landmark = 'node' | 'operator' | 'comma' | 'key' | 'open' | 'close' | 'defaults' | 'end';

/** Of `edge`, `graph`, `node` or `subgraph`. */
function startsKeyword(code: number): boolean {
  const lower = code | 32;
  return lower === 101 || lower === 103 || lower === 110 || lower === 115;
}

/**
 * Runs through a graph's body many times faster than the parser, for counting alone. It makes no tokens and checks
 * nothing, so what it finds means something only where the text is valid.
 */
export class Skimmer {
  /** Where the last landmark starts. */
  start = 0;
  /** After `open`: what tells the subgraph from its siblings, or null if it is anonymous. */
  subgraph: string | null = null;
  private depth = 0;
  private isInList = false;
  private isHtml = false;
  /** The last id is this string or, if that is null, this part of the text. Most are never cut out. */
  private string: string | null = null;
  private idStart = 0;
  private idEnd = 0;

  /** @param at The offset of the graph's opening brace. */
  constructor(
    private readonly text: string,
    private at: number,
  ) {}

  next(): Landmark {
    for (this.subgraph = null; ;) {
      const code = this.peek();
      if (code === 0) return 'end';
      this.start = this.at;
      const landmark = this.takeId(code) ? this.afterId(code) : this.takePunctuation(code);
      if (landmark !== null) return landmark;
    }
  }

  /** Of the last node's name, or the last key. */
  hash(seed: number): number {
    return this.string === null ? hashOf(this.text, seed, this.idStart, this.idEnd) : hashOf(this.string, seed);
  }

  private get value(): string {
    return this.string ?? this.text.slice(this.idStart, this.idEnd);
  }

  private afterId(first: number): Landmark | null {
    if (startsKeyword(first) && isKeyword(this.value)) {
      if (this.value.length < 'subgraph'.length) return 'defaults';
      if (this.takeId(this.peek())) this.subgraph = `${this.isHtml} ${this.value}`;
      return null;
    }
    if (this.peek() !== C.EQUALS) return 'node';
    this.at++;
    const isKey = this.isInList && this.value === 'key';
    return this.takeId(this.peek()) && isKey ? 'key' : null;
  }

  private takePunctuation(code: number): Landmark | null {
    this.at++;
    if (code === C.MINUS) {
      this.at++;
      return 'operator';
    }
    if (code === C.COMMA) return this.isInList ? null : 'comma';
    if (code === C.COLON) this.takeId(this.peek());
    else if (code === C.OPEN_BRACKET || code === C.CLOSE_BRACKET) this.isInList = code === C.OPEN_BRACKET;
    else if (code === C.OPEN_BRACE) return this.depth++ > 0 ? 'open' : null;
    else if (code === C.CLOSE_BRACE) return --this.depth > 0 ? 'close' : 'end';
    return null;
  }

  /** Reads the id that starts with `code`, if one does. */
  private takeId(code: number): boolean {
    const { text, at } = this;
    let end = at + 1;
    this.isHtml = code === C.LESS;
    if (code === C.QUOTE || code === C.LESS) {
      this.takeStrings();
      return true;
    } else if (C.isLetter(code)) {
      end = C.endOfName(text, at);
    } else if (C.isDigit(code) || code === C.DOT || (code === C.MINUS && !this.isOperator(at))) {
      end = this.endOfDigits(code === C.MINUS ? end : at);
      if (this.codeAt(end) === C.DOT) end = this.endOfDigits(end + 1);
    } else {
      return false;
    }
    this.string = null;
    this.idStart = at;
    this.at = this.idEnd = end;
    return true;
  }

  private takeStrings(): void {
    const { text } = this;
    this.string = '';
    for (let code = this.peek(); code === C.QUOTE || code === C.LESS; this.at++, code = this.peek()) {
      const start = this.at;
      this.goTo(code === C.QUOTE ? endOfQuoted(text, start) : endOfHtml(text, start));
      this.string += code === C.QUOTE ? unquote(text.slice(start, this.at)) : text.slice(start + 1, this.at - 1);
      if (this.peek() !== C.PLUS) return;
      this.isHtml = false;
    }
  }

  /** Moves past blanks and comments, and returns the next character's code: 0 at the end of the text. */
  private peek(): number {
    const code = this.codeAt(this.at);
    return code > C.HASH && code !== C.SLASH && code !== C.MARK ? code : this.skipBlanks();
  }

  private skipBlanks(): number {
    for (;;) {
      const { text, at } = this;
      const code = this.codeAt(at);
      if (code === C.HASH || (code === C.SLASH && this.codeAt(at + 1) === C.SLASH)) this.goTo(text.indexOf('\n', at));
      else if (code === C.SLASH) this.goTo(endOfBlockComment(text, at));
      else if (code > 0 && code <= 32) this.at++;
      else if (code === C.MARK && !C.isInName(this.codeAt(at + 1))) this.at++;
      else return code;
    }
  }

  private isOperator(at: number): boolean {
    return this.codeAt(at + 1) === C.GREATER || this.codeAt(at + 1) === C.MINUS;
  }

  private endOfDigits(start: number): number {
    let end = start;
    while (C.isDigit(this.codeAt(end))) end++;
    return end;
  }

  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** What is never closed, and so ends at -1, runs to the end of the text. */
  private goTo(end: number): void {
    this.at = end < 0 ? this.text.length : end;
  }
}
