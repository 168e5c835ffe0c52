// Character codes, for the loops that scan text or bytes.
export const LINE_FEED = 0x0a;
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

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code >= 128;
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
