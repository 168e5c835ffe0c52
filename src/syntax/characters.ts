// Character codes, for the loops that scan text or bytes.
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const LESS = 0x3c;
export const EQUALS = 0x3d;
export const GREATER = 0x3e;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const MARK = 0xfeff;

export const DIGIT_0 = 0x30;
const DIGIT_9 = 0x39;
export const UPPER_A = 0x41;
const UNDERSCORE = 0x5f;
const LOWER_A = 0x61;
export const LOWER_E = 0x65;
export const LOWER_H = 0x68;
export const LOWER_T = 0x74;
const LOWER_Z = 0x7a;
const FIRST_NON_ASCII = 0x80;
/** Set in the code of an ASCII letter, it gives the lower-case letter. */
export const LOWER_CASE_BIT = 0x20;

export function isDigit(code: number): boolean {
  return code >= DIGIT_0 && code <= DIGIT_9;
}

/** Whether a name may start with this character. To Graphviz, all that is not ASCII is a letter. */
export function isLetter(code: number): boolean {
  const lower = code | LOWER_CASE_BIT;
  return (lower >= LOWER_A && lower <= LOWER_Z) || code === UNDERSCORE || code >= FIRST_NON_ASCII;
}

export function isInName(code: number): boolean {
  return isLetter(code) || isDigit(code);
}

/** The offset after the name that starts at `start`, or -1 if none does. */
export function endOfName(text: string, start: number): number {
  if (!isLetter(text.charCodeAt(start))) return -1;
  let end = start + 1;
  while (end < text.length && isInName(text.charCodeAt(end))) end++;
  return end;
}
