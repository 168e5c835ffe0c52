import { cite } from './display.js';
import { refusal } from './dot-error.js';

/** The encodings that agdot reads and writes. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1' | 'windows-1252';

export const BYTE_ORDER_MARK = '\ufeff';

const TAB = 0x09;
const DELETE = 0x7f;
const LAST_LATIN_1 = 0xff;
/** The first of the 32 bytes in which Windows-1252 differs from Latin-1. */
const FIRST_UPPER_BYTE = 0x80;

// Bytes 0x80 to 0x9F. TextDecoder is no help: some Node releases decode Windows-1252 as Latin-1.
const WINDOWS_1252_UPPER = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const ARGUMENTS_PER_CALL = 8192;

/** Recognises UTF-16 by its byte-order mark, or else by the zero bytes of two ASCII characters. */
export function sniffEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  const [a, b, c, d] = bytes.subarray(0, 4);
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  if (isAsciiText(a) && b === 0 && isAsciiText(c) && d === 0) return { encoding: 'utf-16le', markLength: 0 };
  if (a === 0 && isAsciiText(b) && c === 0 && isAsciiText(d)) return { encoding: 'utf-16be', markLength: 0 };
  return { encoding: 'utf-8', markLength: 0 };
}

function isAsciiText(byte: number | undefined): boolean {
  return byte !== undefined && byte >= TAB && byte < DELETE;
}

/** Decodes UTF-8 or UTF-16. Null where the bytes are not valid in it. */
export function decode(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    // By name, since a sandbox such as Jest's has a TypeError of its own.
    if ((error as Error).name === 'TypeError') return null;
    throw error;
  }
}

export function decodeLatin1(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += ARGUMENTS_PER_CALL) {
    const codes = bytes.subarray(at, at + ARGUMENTS_PER_CALL);
    // Spreading would go through an iterator, which is slower.
    pieces.push(Reflect.apply(String.fromCharCode, null, codes) as string);
  }
  return pieces.join('');
}

export function decodeWindows1252(bytes: Uint8Array): string {
  const corrected = (character: string): string =>
    WINDOWS_1252_UPPER.charAt(character.charCodeAt(0) - FIRST_UPPER_BYTE);
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, corrected);
}

/** The index of the first byte that is not part of valid UTF-8. */
export function firstInvalidUtf8(bytes: Uint8Array): number {
  const repaired = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  let at = 0;
  while (at < bytes.length && bytes[at] === repaired[at]) at++;
  return Math.min(at, bytes.length - 1);
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[i] = code <= LAST_LATIN_1 ? code : upperByte(String.fromCodePoint(text.codePointAt(i)!), encoding);
  }
  return bytes;
}

/** The byte for a character beyond Latin-1. Throws if the encoding has none. */
function upperByte(character: string, encoding: Encoding): number {
  const index = encoding === 'windows-1252' ? WINDOWS_1252_UPPER.indexOf(character) : -1;
  if (index >= 0) return FIRST_UPPER_BYTE + index;
  const message = `${cite(character)} cannot be written in ${encoding}`;
  const help =
    encoding === 'latin1' ? "remove the graph's charset attribute to write UTF-8" : 'convert the file to UTF-8';
  throw refusal('unwritable', message, help);
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
