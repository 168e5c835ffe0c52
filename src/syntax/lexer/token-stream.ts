import { EOF, type IToken } from 'chevrotain';
import { BYTE_ORDER_MARK } from '../../text/encoding.js';
import type { AstComment } from '../ast.js';
import * as C from '../characters.js';
import {
  ambiguousNumber,
  bareColour,
  leadingAt,
  loneCarriageReturn,
  mergeConflict,
  type Mistake,
  noBreakSpace,
  repairStray,
  unclosed,
} from '../mistakes/lexical-mistakes.js';
import type { ParseListener } from '../parser/listener.js';
import { isKeyword } from '../quoting.js';
import type { Report } from '../report.js';
import * as T from './tokens.js';

/** How many characters are lexed at a time. A window doubles until it holds a whole token. */
const WINDOW = 4096;
/** A token that ends this close to the window's end might read differently with more text: `-` `.` and `-.5`. */
const MARGIN = 2;
const RUNS_INTO_NUMERAL = /[A-Za-z_.\x80-\uffff]/;
const FOLLOWS_STRING = /[\s\]{};,=:+[-]|^$/;

/** Text that is valid but looks like a typo, and gets the blame if its statement has an error. */
interface Suspect {
  start: number;
  explain: () => Mistake;
  /** Whether it also explains errors in later statements. */
  isLasting?: boolean;
}

/** Lexes a text one window at a time, so that only a few thousand tokens exist at once. */
export class TokenStream {
  /** Set by the parser: outside a graph, Graphviz takes what it cannot lex for the end of the file. */
  betweenGraphs = true;

  private readonly text: string;
  private readonly hasNoBreakSpaces: boolean;
  private tokens: IToken[] = [];
  private index = 0;
  /** The last token that was consumed before this window, and how many there were. */
  private lastPassed = T.makeToken(EOF, '', 0);
  private passed = 0;
  /** Where the next window starts. */
  private offset: number;
  /** Comments and warnings before this offset have been passed on, and are not again after a seek. */
  private announced = 0;
  /** In source order. The lexer is ahead of the parser, so some may be in statements to come. */
  private suspects: Suspect[] = [];

  constructor(
    private readonly report: Report,
    private readonly listener: ParseListener,
  ) {
    this.text = report.text;
    this.hasNoBreakSpaces = this.text.includes('\xa0');
    this.offset = this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  peek(): IToken {
    return this.index < this.tokens.length ? this.tokens[this.index]! : this.firstOfNextWindow();
  }

  advance(): void {
    if (this.index >= this.tokens.length) this.firstOfNextWindow();
    this.index++;
  }

  /** The last token that was consumed. Storing each one in a field would cost a write barrier. */
  get previous(): IToken {
    return this.index > 0 ? this.tokens[this.index - 1]! : this.lastPassed;
  }

  get consumed(): number {
    return this.passed + this.index;
  }

  /** Lexes afresh from `offset`. */
  seek(offset: number): void {
    this.leaveWindow();
    // On going back, what was consumed ends where reading resumes.
    if (T.endOf(this.lastPassed) > offset) this.lastPassed = T.makeToken(this.lastPassed.tokenType, '', offset);
    this.offset = offset;
    this.suspects = [];
  }

  /** The earlier mistake that explains an error at `offset`, if there was one. */
  blame(offset: number): Mistake | null {
    const [first] = this.suspects;
    return first && first.start <= offset ? first.explain() : null;
  }

  /** A statement has parsed, which clears the suspects in it. */
  endStatement(): void {
    const { suspects } = this;
    if (suspects.length === 0) return;
    const end = T.endOf(this.previous);
    if (suspects[0]!.start >= end || suspects[0]!.isLasting) return;
    const next = this.peek();
    if (this.runsOn(next)) return;
    this.suspects = suspects.filter(({ start, isLasting }) => start >= end || isLasting);
    // This fault was left for a suspect to explain, and must be looked at again.
    if (next.tokenType === T.Stray) this.seek(next.startOffset);
  }

  /** Whether a statement only seems to have ended: `next` touches its last name, or follows it and starts nothing. */
  private runsOn(next: IToken): boolean {
    const { previous } = this;
    if (!T.startsId(previous) || next.tokenType === T.CloseBrace) return false;
    const gap = this.text.slice(T.endOf(previous), next.startOffset);
    if (gap.includes('\n')) return false;
    // An HTML string that ran on to an arrow is followed by the head of that edge.
    return gap === '' || !T.startsId(next) || previous.tokenType === T.HtmlString;
  }

  private firstOfNextWindow(): IToken {
    do this.refill();
    while (this.tokens.length === 0);
    return this.tokens[0]!;
  }

  private leaveWindow(): void {
    this.lastPassed = this.previous;
    this.passed += this.index;
    this.tokens = [];
    this.index = 0;
  }

  private refill(): void {
    const { text, offset } = this;
    this.leaveWindow();
    this.report.options.onProgress?.(offset, text.length);
    if (offset >= text.length) {
      this.tokens = [T.makeToken(EOF, '', text.length)];
      return;
    }
    for (let size = WINDOW; ; size *= 2) {
      const isLast = offset + size >= text.length;
      const tokens = T.tokenize(text.slice(offset, offset + size));
      // What follows the window cannot change how the text up to here is read.
      const certainEnd = isLast ? size : size - MARGIN;
      const count = countCertain(tokens, certainEnd);
      const firstUncertain = tokens[count];
      const needsLargerWindow = firstUncertain?.startOffset === 0;
      if (needsLargerWindow) continue;
      this.offset = offset + (firstUncertain?.startOffset ?? certainEnd);
      this.accept(tokens, count, offset);
      return;
    }
  }

  /** Makes the first `count` tokens of a window current, without the comments and up to the first fault. */
  private accept(tokens: IToken[], count: number, base: number): void {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const token = tokens[i]!;
      const type = token.tokenType;
      token.startOffset += base;
      if (type === T.Name) {
        if (isKeyword(token.image)) markAsKeyword(token);
        else if (this.hasNoBreakSpaces) this.checkName(token);
      } else if (type === T.Numeral) {
        this.checkNumeral(token);
      } else if (type === T.QuotedString || type === T.HtmlString) {
        this.checkString(token);
      } else if (type === T.LineComment || type === T.BlockComment) {
        this.comment(token, kept > 0 ? tokens[kept - 1]! : this.previous);
        continue;
      } else if (type === T.Stray || type === T.Unclosed) {
        tokens[kept] = token;
        this.stopAtFault(tokens, kept);
        return;
      }
      if (kept < i) tokens[kept] = token;
      kept++;
    }
    tokens.length = kept;
    this.tokens = tokens;
  }

  /** A fault is dealt with only once the parser has reached it, so that errors come in order. */
  private stopAtFault(tokens: IToken[], at: number): void {
    const fault = tokens[at]!;
    const first = fault.tokenType === T.Stray ? startOfWord(tokens, at) : at;
    const start = tokens[first]!.startOffset;
    this.tokens = tokens.slice(0, first);
    this.offset = start;
    // The parser gets the valid tokens first. The next window then starts at the fault.
    if (first > 0) return;

    const isOutsideGraph = this.betweenGraphs && at === 0;
    if (isOutsideGraph && this.endsReading(fault)) {
      this.ignoreRest(fault);
      return;
    }
    if (fault.tokenType === T.Unclosed) this.suspectUnclosed(start);
    if (this.suspects.length > 0) {
      // No rule takes this token, so the parser fails here and asks what to blame.
      this.tokens.push(T.makeToken(T.Stray, this.text[start]!, start));
      this.offset = start + 1;
      return;
    }
    const isPreamble = isOutsideGraph && fault.image === '@';
    const { problem, resume, meant } = isPreamble
      ? leadingAt(this.text, start)
      : repairStray(this.text, start, fault.startOffset);
    this.report.error(problem);
    if (meant) this.tokens.push(T.makeToken(meant, this.text.slice(start, resume), start));
    this.offset = resume;
  }

  /** After a graph, Graphviz takes an `@` or an unclosed string or comment for the end of the file. */
  private endsReading(fault: IToken): boolean {
    const followsGraph = this.consumed > 0 || this.report.origin.followsGraph === true;
    return followsGraph && (fault.image === '@' || fault.tokenType === T.Unclosed);
  }

  private ignoreRest(fault: IToken): void {
    const start = fault.startOffset;
    const isAt = fault.image === '@';
    const cause = isAt ? "Graphviz stops reading at '@'" : unclosed(this.text, start).problem.message;
    const message = `${cause}, so the rest of the file is ignored`;
    this.report.warn({ code: 'ignored-text', message, start, end: start + 1 });
    this.offset = this.text.length;
    this.announce('ignored', start, this.text.slice(start).trimEnd());
  }

  private checkName(token: IToken): void {
    const at = token.image.indexOf('\xa0');
    if (at < 0 || token.startOffset < this.announced) return;
    this.report.warn(noBreakSpace(token.startOffset + at));
    this.announced = T.endOf(token);
  }

  private checkNumeral(token: IToken): void {
    const end = T.endOf(token);
    const next = this.text.charCodeAt(end);
    // Most numerals are followed by a blank or a separator, which this settles without the regular expression.
    if (next < C.UPPER_A && next !== C.DOT) return;
    if (token.startOffset < this.announced || !RUNS_INTO_NUMERAL.test(this.text.charAt(end))) return;
    const problem = ambiguousNumber(this.text, { start: token.startOffset, end });
    this.report.warn(problem);
    this.announced = problem.end;
  }

  /** A string that lost its end runs on to the next opening quote, and an HTML string to the next arrow. */
  private checkString({ image, startOffset: start, tokenType }: IToken): void {
    const mayBeConflictMarker = image.charCodeAt(2) === C.LESS;
    const conflict = mayBeConflictMarker ? mergeConflict(this.text, start) : null;
    if (conflict) {
      if (!this.suspects[0]?.isLasting) this.report.warn(conflict.problem);
      this.suspects.push({ start, explain: () => conflict, isLasting: true });
      return;
    }
    const overruns = tokenType === T.HtmlString ? endsInArrow(image) : this.runsIntoText(image, start);
    if (overruns) this.suspectUnclosed(start);
  }

  private suspectUnclosed(start: number): void {
    this.suspects.push({ start, explain: () => unclosed(this.text, start) });
  }

  /** Whether a quoted string spans lines, and a word touches its closing quote. */
  private runsIntoText(image: string, start: number): boolean {
    const end = start + image.length;
    const next = this.text.charCodeAt(end);
    // The usual characters after a string are settled without the regular expression.
    if (next === C.SPACE || next === C.COMMA || next === C.CLOSE_BRACKET) return false;
    return !FOLLOWS_STRING.test(this.text.charAt(end)) && image.includes('\n');
  }

  private comment({ image, startOffset: start }: IToken, before: IToken): void {
    const kind = commentKind(image);
    if (kind === 'hash' && before.tokenType === T.Equals) {
      const colour = bareColour(this.text, start);
      if (colour) this.suspects.push({ start, explain: () => colour });
    }
    this.announce(kind, start, kind === 'block' ? image : withoutLineEnd(image));
  }

  private announce(kind: AstComment['kind'], start: number, text: string): void {
    if (start < this.announced) return;
    const end = start + text.length;
    this.announced = end;
    if (kind === 'hash' && isInColumnOne(this.text, start)) this.report.directive(text, end);
    const carriageReturn = kind === 'line' || kind === 'hash' ? text.search(/\r[ \t]*\S/) : -1;
    if (carriageReturn >= 0) this.report.warn(loneCarriageReturn(start + carriageReturn));
    this.listener.comment({ type: 'Comment', kind, text, start, end });
  }
}

export function isInColumnOne(text: string, offset: number): boolean {
  return offset === 0 || text[offset - 1] === '\n' || (offset === 1 && text[0] === BYTE_ORDER_MARK);
}

function withoutLineEnd(comment: string): string {
  return comment.endsWith('\r') ? comment.slice(0, -1) : comment;
}

/** How many tokens end by `certainEnd`. A word that is made of several tokens counts whole or not at all. */
function countCertain(tokens: IToken[], certainEnd: number): number {
  let count = tokens.length;
  while (count > 0 && T.endOf(tokens[count - 1]!) > certainEnd) count--;
  return count < tokens.length ? startOfWord(tokens, count) : count;
}

function commentKind(image: string): AstComment['kind'] {
  if (image.startsWith('#')) return 'hash';
  return image.startsWith('//') ? 'line' : 'block';
}

/** Whether the `>` that ends an HTML string looks like that of an edge operator in a later statement. */
function endsInArrow(image: string): boolean {
  if (image.charCodeAt(image.length - 2) !== C.MINUS || image.endsWith('-->')) return false;
  return /[\]\n;]|^<-./.test(image.slice(0, -1));
}

function markAsKeyword(token: IToken): void {
  token.tokenType = T.KEYWORDS.get(token.image.toLowerCase())!;
  token.tokenTypeIdx = token.tokenType.tokenTypeIdx!;
}

/** How many tokens one misspelt word is traced back through; more would let a window grow without end. */
const WORD_PARTS = 16;

/** The first of the words that are glued to the front of `tokens[index]`, as `web` is in `web-server`. */
function startOfWord(tokens: IToken[], index: number): number {
  let first = index;
  while (first > 0 && index - first < WORD_PARTS) {
    const before = tokens[first - 1]!;
    if (!T.isWord(before) || T.endOf(before) !== tokens[first]!.startOffset) break;
    first--;
  }
  return first;
}
