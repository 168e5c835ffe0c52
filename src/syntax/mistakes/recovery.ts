import { EOF, type IToken } from 'chevrotain';
import { type Problem, replacement } from '../../text/diagnostic.js';
import type { AstAttributeList, AstId } from '../ast.js';
import * as explain from './grammar-mistakes.js';
import { type Mistake, valueWithColon, valueWithPunctuation } from './lexical-mistakes.js';
import { endOfHtml } from '../quoting.js';
import type { Report } from '../report.js';
import type { TokenStream } from '../lexer/token-stream.js';
import * as T from '../lexer/tokens.js';

/** How many characters beside a token are searched for its neighbour. */
const NEARBY = 80;

/**
 * Reports the mistake that stopped a rule, then moves the token stream to where parsing can go on. Each method
 * leaves the stream further on than it was or ends its caller's loop, so recovery cannot spin.
 */
export class Recovery {
  /** Set once an error has swallowed text or braces, after which a missing `}` is not reported. */
  private bracesUnreliable = false;
  private readonly text: string;

  constructor(
    private readonly stream: TokenStream,
    private readonly report: Report,
  ) {
    this.text = report.text;
  }

  /** Returns whether a body follows that is worth parsing. `header` is the graph's first keyword, if it had one. */
  inHeader(header: IToken | null): boolean {
    const { stream } = this;
    const token = stream.peek();
    const followsGraph = !header && stream.previous.tokenType === T.CloseBrace;
    stream.betweenGraphs = false;
    const mistake = this.earlierMistake(token);
    // If the braces were miscounted, the graph only seems to have ended.
    const isConsequence = followsGraph && this.bracesUnreliable;
    if (mistake) this.accept(mistake);
    else if (!isConsequence) this.error(explain.inHeader(this.text, token, stream.previous, header));
    const startsGraph = ({ tokenType }: IToken): boolean =>
      tokenType === T.Strict ||
      tokenType === T.Digraph ||
      (tokenType === T.Graph && !/^\s*\[/.test(this.textAfter(stream.peek())));
    if (!header && token === stream.peek() && token.tokenType !== T.OpenBrace) stream.advance();
    this.skipUntil((next) => (!header && startsGraph(next)) || (!followsGraph && next.tokenType === T.OpenBrace));
    return stream.peek().tokenType === T.OpenBrace;
  }

  /** Returns whether a body follows. */
  inSubgraphHeader(): boolean {
    const token = this.stream.peek();
    const mistake = this.earlierMistake(token);
    if (mistake) this.accept(mistake);
    else this.error(explain.inSubgraphHeader(this.text, token, this.stream.previous));
    this.skipUntil((next) => !T.isWord(next) || this.startsLine(next));
    const hasBody = this.stream.peek().tokenType === T.OpenBrace;
    this.bracesUnreliable ||= !hasBody;
    return hasBody;
  }

  afterDefaultsKeyword(keyword: IToken): void {
    const token = this.stream.peek();
    const mistake = this.earlierMistake(token);
    if (mistake) this.accept(mistake);
    else this.error(explain.withoutDefaults(this.text, keyword, token));
    this.bracesUnreliable ||= token.tokenType === T.OpenBrace;
    this.skipRestOfStatement({ keepsSemicolon: true });
  }

  /** Returns whether the body goes on. */
  inBody(openBrace: number): boolean {
    const { stream } = this;
    const token = stream.peek();
    if (token.tokenType === EOF && !stream.blame(token.startOffset)) {
      if (!this.bracesUnreliable) this.error(explain.unclosedPair('{', openBrace));
      this.bracesUnreliable = true;
      return false;
    }
    const mistake = this.earlierMistake(token) ?? this.splitValue(token, { isInList: false });
    if (mistake) {
      this.accept(mistake);
    } else {
      this.error(explain.inBody(this.text, token, stream.previous));
      if (token.tokenType === T.Digraph || token.tokenType === T.Strict) this.bracesUnreliable = true;
      if (token.tokenType === T.Semicolon || token.tokenType === T.Comma) {
        stream.advance();
        return true;
      }
      if (token.tokenType !== T.CloseBrace) this.skipOne();
    }
    this.skipRestOfStatement();
    return true;
  }

  /** Returns whether the list goes on. `name` is the attribute that was being read. */
  inAttributes(list: AstAttributeList, name: AstId | null): boolean {
    const { stream } = this;
    const token = stream.peek();
    const { previous } = stream;
    let mistake = this.earlierMistake(token) ?? this.valueInBraces(token);
    if (!name) mistake ??= this.splitValue(token, { isInList: true });
    if (mistake) {
      this.accept(mistake);
      this.skipSeparator();
      return stream.peek().tokenType !== EOF && this.isClosedAhead();
    }
    if (token.tokenType === T.OpenBracket && previous.tokenType === T.OpenBracket) {
      this.error(explain.doubledBracket(token));
      this.skipOne();
      return stream.peek().tokenType === T.CloseBracket;
    }
    if (token.tokenType === EOF || !this.isClosedAhead()) {
      this.error(explain.unclosedPair('[', list.start));
      if (name) stream.seek(name.start);
      return false;
    }
    if (name && T.endOf(previous) === name.end && token.tokenType !== T.Plus) {
      this.withoutValue(list, name);
    } else {
      this.error(explain.inAttributes(this.text, token, previous));
      this.skipUntil((next) => endsAttribute(next) || (next !== token && this.startsLine(next)));
    }
    this.skipSeparator();
    return true;
  }

  private withoutValue(list: AstAttributeList, name: AstId): void {
    const { stream } = this;
    if (stream.peek().tokenType === T.Colon) {
      const colon = explain.spanOf(stream.peek());
      const message = "an attribute is set with '=', not ':'";
      const fix = replacement(colon, '=', "Write '='");
      this.error({ code: 'missing-value', message, help: 'write name=value', fix, ...colon });
      this.skipUntil((next) => endsAttribute(next) || this.startsLine(next));
      return;
    }
    const span = { start: name.start, end: name.end };
    for (let next = stream.peek(); !endsAttribute(next) && !this.startsLine(next); next = stream.peek()) {
      if (T.startsId(next) && /^\s*=/.test(this.textAfter(next))) break;
      span.end = T.endOf(next);
      stream.advance();
    }
    this.report.error(explain.withoutValue(this.text, span, list.attributes.at(-1)), name.start);
  }

  /** The mistake in the text before `token` that explains the error there, if any. Notes whether it upset the braces. */
  private earlierMistake(token: IToken): Mistake | null {
    const mistake = this.stream.blame(token.startOffset);
    if (!mistake) return null;
    // The mistake hid or exposed text, so the parser may have counted braces that are not there.
    const misread = this.text.slice(mistake.resume, token.startOffset);
    this.bracesUnreliable ||= mistake.resume === this.text.length || /[{}]/.test(misread);
    return mistake;
  }

  /** Punctuation straight after a bare value, which was meant to be part of it: `color=red:blue`, `size=7,5`. */
  private splitValue(token: IToken, { isInList }: { isInList: boolean }): Mistake | null {
    const { text } = this;
    const { previous } = this.stream;
    const start = previous.startOffset;
    const touchesWord = T.isWord(previous) && T.endOf(previous) === token.startOffset;
    const isValue = touchesWord && /=\s*$/.test(text.slice(Math.max(0, start - NEARBY), start));
    if (!isValue) return null;
    if (token.tokenType === T.Colon) return valueWithColon(text, start);
    return token.tokenType === T.Comma && !isInList ? valueWithPunctuation(text, start) : null;
  }

  /** `label={a|b}` */
  private valueInBraces(token: IToken): Mistake | null {
    const isValue = token.tokenType === T.OpenBrace && this.stream.previous.tokenType === T.Equals;
    return isValue ? valueWithPunctuation(this.text, token.startOffset) : null;
  }

  private error(problem: Problem): void {
    this.report.error(problem, this.stream.peek().startOffset);
  }

  /** Reports a mistake, and lexes afresh from where the text makes sense again. */
  private accept({ problem, resume }: Mistake): void {
    this.error(problem);
    this.stream.seek(resume);
  }

  /** Whether the next bracket or brace is a ']'. */
  private isClosedAhead(): boolean {
    // Strings and comments match too, so that the brackets in them are passed over.
    const landmark = /"[^"\n]*"|'[^'\n]*'|\/\/.*|[<[\]{}]/g;
    landmark.lastIndex = this.stream.peek().startOffset;
    // Once one HTML string is unclosed, searching for the end of each later one would take quadratic time.
    let skipsHtml = true;
    for (let match = landmark.exec(this.text); match; match = landmark.exec(this.text)) {
      const [found] = match;
      if (found === ']') return true;
      if (found === '[' || found === '{' || found === '}') return false;
      if (found !== '<' || !skipsHtml) continue;
      const end = endOfHtml(this.text, match.index);
      if (end < 0) skipsHtml = false;
      else landmark.lastIndex = end;
    }
    return false;
  }

  private skipRestOfStatement({ keepsSemicolon = false } = {}): void {
    const { stream } = this;
    for (let next = stream.peek(); next.tokenType !== EOF; next = stream.peek()) {
      if (next.tokenType === T.OpenBrace || next.tokenType === T.CloseBrace) return;
      if (this.startsLine(next) && (T.startsId(next) || T.isKeywordToken(next.tokenType))) return;
      if (next.tokenType === T.Semicolon && keepsSemicolon) return;
      this.skipOne();
      if (next.tokenType === T.Semicolon) return;
    }
  }

  /** Skips a token, or a whole attribute list. */
  private skipOne(): void {
    const opensList = this.stream.peek().tokenType === T.OpenBracket;
    this.stream.advance();
    if (!opensList || !this.isClosedAhead()) return;
    this.skipUntil((next) => next.tokenType === T.CloseBracket);
    if (this.stream.peek().tokenType === T.CloseBracket) this.stream.advance();
  }

  private skipSeparator(): void {
    const { tokenType } = this.stream.peek();
    if (tokenType === T.Comma || tokenType === T.Semicolon) this.stream.advance();
  }

  private skipUntil(isStop: (token: IToken) => boolean): void {
    for (let next = this.stream.peek(); next.tokenType !== EOF && !isStop(next); next = this.stream.peek()) {
      this.stream.advance();
    }
  }

  private textAfter(token: IToken): string {
    return this.text.slice(T.endOf(token), T.endOf(token) + NEARBY);
  }

  private startsLine(token: IToken): boolean {
    return this.text.slice(T.endOf(this.stream.previous), token.startOffset).includes('\n');
  }
}

function endsAttribute({ tokenType }: IToken): boolean {
  return tokenType === T.Comma || tokenType === T.Semicolon || tokenType === T.CloseBracket || tokenType === EOF;
}
