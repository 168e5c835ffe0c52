import { hashOf } from '../../text/hash.js';
import * as C from '../../syntax/characters.js';
import { endOfHtml, endOfQuoted, isKeyword, unquote } from '../../syntax/quoting.js';
import { endOfBlockComment } from '../../syntax/lexer/tokens.js';

/** What decides how many nodes and edges a graph has. `defaults` is the keyword of `edge [...]` and its like. */
export type TokenKind = 'node' | 'operator' | 'comma' | 'key' | 'open' | 'close' | 'defaults' | 'end';

const END_OF_TEXT = 0;
/** Of `edge`, `graph`, `node` and `subgraph`. */
const KEYWORD_INITIALS = [...'egnsEGNS'].map((letter) => letter.charCodeAt(0));

/**
 * Runs through a graph's body many times faster than the parser, for counting alone. It makes no tokens and checks
 * nothing, so what it finds means something only where the text is valid.
 */
export class Skimmer {
  /** Where the last token starts. */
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

  next(): TokenKind {
    this.subgraph = null;
    for (;;) {
      const code = this.peek();
      if (code === END_OF_TEXT) return 'end';
      this.start = this.at;
      const token = this.takeId(code) ? this.afterId() : this.takePunctuation(code);
      if (token !== null) return token;
    }
  }

  /** Of the last node's name, or the last key. */
  hash(seed: number): number {
    return this.string === null ? hashOf(this.text, seed, this.idStart, this.idEnd) : hashOf(this.string, seed);
  }

  private get value(): string {
    return this.string ?? this.text.slice(this.idStart, this.idEnd);
  }

  /** An id is a keyword, an attribute's name or a node. */
  private afterId(): TokenKind | null {
    const keyword = this.keyword();
    if (keyword === 'subgraph') {
      const hasName = this.takeId(this.peek());
      if (hasName) this.subgraph = `${this.isHtml} ${this.value}`;
      return null;
    }
    if (keyword !== null) return 'defaults';
    if (this.peek() !== C.EQUALS) return 'node';
    this.at++;
    const isKey = this.isInList && this.value === 'key';
    const hasValue = this.takeId(this.peek());
    return isKey && hasValue ? 'key' : null;
  }

  /** The last id in lower case, if it is a keyword. */
  private keyword(): string | null {
    // The first letter rules out most ids, which then need not be cut out of the text.
    const mayBeKeyword = this.string === null && KEYWORD_INITIALS.includes(this.text.charCodeAt(this.idStart));
    return mayBeKeyword && isKeyword(this.value) ? this.value.toLowerCase() : null;
  }

  private takePunctuation(code: number): TokenKind | null {
    this.at++;
    switch (code) {
      case C.MINUS:
        this.at++;
        return 'operator';
      case C.COMMA:
        return this.isInList ? null : 'comma';
      case C.COLON:
        // A port is no node.
        this.takeId(this.peek());
        return null;
      case C.OPEN_BRACKET:
      case C.CLOSE_BRACKET:
        this.isInList = code === C.OPEN_BRACKET;
        return null;
      case C.OPEN_BRACE:
        this.depth++;
        return this.depth > 1 ? 'open' : null;
      case C.CLOSE_BRACE:
        this.depth--;
        return this.depth > 0 ? 'close' : 'end';
      default:
        return null;
    }
  }

  /** Reads the id that starts with `code`, if one does. */
  private takeId(code: number): boolean {
    this.isHtml = code === C.LESS;
    if (startsString(code)) {
      this.takeStrings();
      return true;
    }
    const { text, at } = this;
    const isName = C.isLetter(code);
    const isNumeral = C.isDigit(code) || code === C.DOT || (code === C.MINUS && !this.isOperator(at));
    if (!isName && !isNumeral) return false;
    this.string = null;
    this.idStart = at;
    this.idEnd = isName ? C.endOfName(text, at) : this.endOfNumeral(at);
    this.at = this.idEnd;
    return true;
  }

  /** Reads a string, and any that `+` joins to it. */
  private takeStrings(): void {
    const { text } = this;
    this.string = '';
    while (startsString(this.peek())) {
      const start = this.at;
      if (this.codeAt(start) === C.QUOTE) {
        this.goTo(endOfQuoted(text, start));
        this.string += unquote(text.slice(start, this.at));
      } else {
        this.goTo(endOfHtml(text, start));
        this.string += text.slice(start + 1, this.at - 1);
      }
      if (this.peek() !== C.PLUS) return;
      this.at++;
      this.isHtml = false;
    }
  }

  /** Moves past blanks and comments, and returns the next character's code. */
  private peek(): number {
    const code = this.codeAt(this.at);
    // The blanks come before `#` in ASCII.
    const startsToken = code > C.HASH && code !== C.SLASH && code !== C.MARK;
    return startsToken ? code : this.skipBlanks();
  }

  private skipBlanks(): number {
    for (;;) {
      const { text, at } = this;
      const code = this.codeAt(at);
      const startsLineComment = code === C.HASH || (code === C.SLASH && this.codeAt(at + 1) === C.SLASH);
      if (startsLineComment) this.goTo(text.indexOf('\n', at));
      else if (code === C.SLASH) this.goTo(endOfBlockComment(text, at));
      else if (code !== END_OF_TEXT && code <= C.SPACE) this.at++;
      else if (code === C.MARK && !C.isInName(this.codeAt(at + 1))) this.at++;
      else return code;
    }
  }

  private isOperator(at: number): boolean {
    return this.codeAt(at + 1) === C.GREATER || this.codeAt(at + 1) === C.MINUS;
  }

  private endOfNumeral(start: number): number {
    const afterSign = this.codeAt(start) === C.MINUS ? start + 1 : start;
    const end = this.endOfDigits(afterSign);
    return this.codeAt(end) === C.DOT ? this.endOfDigits(end + 1) : end;
  }

  private endOfDigits(start: number): number {
    let end = start;
    while (C.isDigit(this.codeAt(end))) end++;
    return end;
  }

  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : END_OF_TEXT;
  }

  /** What is never closed, and so ends at -1, runs to the end of the text. */
  private goTo(end: number): void {
    this.at = end < 0 ? this.text.length : end;
  }
}

function startsString(code: number): boolean {
  return code === C.QUOTE || code === C.LESS;
}
