import { createToken, type CustomPatternMatcherFunc, type IToken, Lexer, type TokenType } from 'chevrotain';
import { endOfName, GREATER, isLetter, MINUS } from '../characters.js';
import { endOfHtml, endOfQuoted } from '../quoting.js';

/**
 * A token whose end is found by a scan. A regular expression is slower on a name, and on a string would need a stack as
 * deep as the string is long.
 */
function scanned(
  name: string,
  openers: (string | number)[],
  findEnd: (text: string, start: number) => number,
): TokenType {
  const pattern: CustomPatternMatcherFunc = (text, offset) => {
    const end = findEnd(text, offset);
    return end < 0 ? null : [text.slice(offset, end)];
  };
  return createToken({ name, pattern, start_chars_hint: openers, line_breaks: false });
}

const literal = (name: string, text: string): TokenType => createToken({ name, pattern: text, label: text });
const keyword = (name: string): TokenType => createToken({ name, pattern: Lexer.NA, label: name.toLowerCase() });

const ARROW: [string] = ['->'];
const DASHES: [string] = ['--'];

/** Chevrotain asks only where there is a `-`. Every edge has an operator, so this allocates nothing. */
function matchOperator(text: string, offset: number): [string] | null {
  if (offset + 1 === text.length) return null;
  const second = text.charCodeAt(offset + 1);
  if (second === GREATER) return ARROW;
  return second === MINUS ? DASHES : null;
}

export function endOfBlockComment(text: string, start: number): number {
  const close = text[start + 1] === '*' ? text.indexOf('*/', start + 2) : -1;
  return close < 0 ? -1 : close + 2;
}

// Chevrotain matches one literal character without a regular expression, and most blanks stand alone.
const Blank = createToken({ name: 'Blank', pattern: ' ', group: Lexer.SKIPPED });
const Space = createToken({ name: 'Space', pattern: /[\t\r\n][ \t\r\n]*/, group: Lexer.SKIPPED });
/** A byte-order mark that is not part of a name. */
const LoneMark = createToken({ name: 'LoneMark', pattern: /\ufeff(?![\w\x80-\uffff])/, group: Lexer.SKIPPED });

/** The character codes that may start a name, as chevrotain wants them for its table of first characters. */
function nameStartHints(): number[] {
  const hints = Array.from({ length: 256 }, (_, code) => code);
  // Above 255, chevrotain sorts characters into runs of 255, and a hint stands for its whole run.
  for (let code = 256; code < 0xffff; code += 255) hints.push(code);
  hints.push(0xffff);
  return hints.filter(isLetter);
}

export const Name = scanned('Name', nameStartHints(), endOfName);
export const Numeral = createToken({ name: 'Numeral', pattern: /-?(?:\d+(?:\.\d*)?|\.\d+)/ });
export const QuotedString = scanned('QuotedString', ['"'], endOfQuoted);
export const HtmlString = scanned('HtmlString', ['<'], endOfHtml);
export const EdgeOperator = createToken({
  name: 'EdgeOperator',
  label: '-> or --',
  pattern: matchOperator,
  start_chars_hint: ['-'],
  line_breaks: false,
});
export const OpenBrace = literal('OpenBrace', '{');
export const CloseBrace = literal('CloseBrace', '}');
export const OpenBracket = literal('OpenBracket', '[');
export const CloseBracket = literal('CloseBracket', ']');
export const Semicolon = literal('Semicolon', ';');
export const Comma = literal('Comma', ',');
export const Colon = literal('Colon', ':');
export const Equals = literal('Equals', '=');
export const Plus = literal('Plus', '+');
export const BlockComment = scanned('BlockComment', ['/'], endOfBlockComment);
// The ranges are all but a line feed. Chevrotain cannot optimise a lexer that has a negated class.
export const LineComment = createToken({ name: 'LineComment', pattern: /(?:\/\/|#)[\0-\t\v-\uffff]*/ });
/** A string or comment that the text being lexed does not close. */
export const Unclosed = createToken({ name: 'Unclosed', pattern: /(?:["<]|\/\*)[\0-\uffff]*/ });
/** A character that DOT has no use for. */
export const Stray = createToken({ name: 'Stray', pattern: /[\0-\x7f]/ });

// Keywords are lexed as names and told apart afterwards, which spares each name six failed matches.
export const Strict = keyword('Strict');
export const Graph = keyword('Graph');
export const Digraph = keyword('Digraph');
export const Subgraph = keyword('Subgraph');
export const Node = keyword('Node');
export const Edge = keyword('Edge');

export const KEYWORDS: ReadonlyMap<string, TokenType> = new Map(
  [Strict, Graph, Digraph, Subgraph, Node, Edge].map((type) => [type.LABEL!, type]),
);

export const VOCABULARY: TokenType[] = [
  ...[Blank, Space, LoneMark, Name, EdgeOperator, Numeral, QuotedString, HtmlString],
  ...[OpenBrace, CloseBrace, OpenBracket, CloseBracket, Semicolon, Comma, Colon, Equals, Plus],
  ...[LineComment, BlockComment, Unclosed, Stray, ...KEYWORDS.values()],
];

export function createLexer(skipValidations = true): Lexer {
  return new Lexer(VOCABULARY, { positionTracking: 'onlyOffset', ensureOptimizations: true, skipValidations });
}

let lexer: Lexer | undefined;

/** The tokens and comments of a text. Keywords are still names. */
export function tokenize(text: string): IToken[] {
  lexer ??= createLexer();
  return lexer.tokenize(text).tokens;
}

/** A token of the same shape as the lexer's, so that the parser's property reads stay monomorphic. */
export function makeToken(tokenType: TokenType, image: string, startOffset: number): IToken {
  return { image, startOffset, tokenTypeIdx: tokenType.tokenTypeIdx!, tokenType };
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function isWord({ tokenType }: IToken): boolean {
  return tokenType === Name || tokenType === Numeral || isKeywordToken(tokenType);
}

export function isKeywordToken(type: TokenType): boolean {
  return type.PATTERN === Lexer.NA && type.LABEL !== undefined;
}

export function startsId({ tokenType }: IToken): boolean {
  return tokenType === Name || tokenType === Numeral || tokenType === QuotedString || tokenType === HtmlString;
}

export function isComment({ tokenType }: IToken): boolean {
  return tokenType === LineComment || tokenType === BlockComment;
}
