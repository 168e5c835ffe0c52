// What lies between two tokens of a valid text: white space, comments and perhaps a separator.
import { isInName } from '../syntax/characters.js';
import { isInColumnOne } from '../syntax/lexer/token-stream.js';
import { endOfBlockComment } from '../syntax/lexer/tokens.js';
import { BYTE_ORDER_MARK } from '../text/encoding.js';
import { lineEnd } from '../text/line-index.js';

export interface Comment {
  text: string;
  start: number;
  /** `//` and `#` comments end their line. */
  endsLine: boolean;
  /** A `#` line in column 1, which may be a line directive only there. */
  staysInColumnOne: boolean;
  /** Line breaks between it and what comes before. */
  breaks: number;
}

export interface Gap {
  comments: readonly Comment[];
  /** How many of the comments come before the separator; -1 if there is no separator. */
  separatorAt: number;
  /** Line breaks between the last comment, or the token before, and the next token. */
  breaks: number;
  /** Where the next token starts. */
  end: number;
}

const NO_COMMENTS: Comment[] = [];
/** So many line breaks in a row make a blank line. */
const BLANK_LINE = 2;

/** Reads the gap at `start`, which ends at `limit` or sooner. With `separates`, a `;` or `,` is part of it. */
export function readGap(source: string, start: number, limit: number, separates: boolean): Gap {
  let comments = NO_COMMENTS;
  let separatorAt = -1;
  let breaks = 0;
  let at = start;
  while (at < limit) {
    const character = source[at];
    if (startsComment(source, at)) {
      const endsLine = character === '#' || source[at + 1] === '/';
      const end = endOfComment(source, at);
      const staysInColumnOne = character === '#' && isInColumnOne(source, at);
      if (comments === NO_COMMENTS) comments = [];
      comments.push({ text: source.slice(at, end), start: at, endsLine, staysInColumnOne, breaks });
      breaks = 0;
      at = end;
      continue;
    }
    if (character === '\n') {
      breaks++;
    } else if (separates && (character === ';' || character === ',')) {
      separatorAt = comments.length;
      // A separator on a line of its own does not make a blank line.
      if (breaks < BLANK_LINE) breaks = 0;
    } else if (character !== ' ' && character !== '\t' && character !== '\r' && !isLoneMark(source, at)) {
      break;
    }
    at++;
  }
  return { comments, separatorAt, breaks, end: at };
}

/** Between tokens, only a comment starts with one of these. */
export function startsComment(source: string, at: number): boolean {
  return source[at] === '/' || source[at] === '#';
}

export function endOfComment(source: string, start: number): number {
  return source.startsWith('/*', start) ? endOfBlockComment(source, start) : lineEnd(source, start);
}

function isLoneMark(source: string, at: number): boolean {
  return source[at] === BYTE_ORDER_MARK && (at === 0 || !isInName(source.charCodeAt(at + 1)));
}

export function hasBlankLine({ breaks }: { breaks: number }): boolean {
  return breaks >= BLANK_LINE;
}

export function withoutTrailingSpace(line: string): string {
  let end = line.length;
  while (end > 0 && ' \t\r'.includes(line[end - 1]!)) end--;
  return line.slice(0, end);
}
