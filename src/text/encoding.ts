import { cite } from './display.js';
import { refusal } from './dot-error.js';

/** The encodings that agdot reads and writes. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1' | 'windows-1252';

export const BYTE_ORDER_MARK = '\ufeff';

// Bytes 0x80 to 0x9F. TextDecoder is no help: some Node releases decode Windows-1252 as Latin-1.
const WINDOWS_1252_UPPER = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const ARGUMENTS_PER_CALL = 8192;

/** Recognises UTF-16 by its byte-order mark, or else by the zero bytes of two ASCII characters. */
export function sniffEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  const [a, b, c, d] = bytes.subarray(0, 4);
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  const ascii = (byte = 0): boolean => byte >= 9 && byte < 0x7f;
  if (ascii(a) && b === 0 && ascii(c) && d === 0) return { encoding: 'utf-16le', markLength: 0 };
  if (a === 0 && ascii(b) && c === 0 && ascii(d)) return { encoding: 'utf-16be', markLength: 0 };
  return { encoding: 'utf-8', markLength: 0 };
}

/** Returns null where the bytes are not valid in the encoding, which only happens with the Unicode ones. */
export function decode(bytes: Uint8Array, encoding: Encoding): string | null {
  if (encoding === 'latin1') return decodeLatin1(bytes);
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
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
    pieces.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + ARGUMENTS_PER_CALL)) as string);
  }
  return pieces.join('');
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252_UPPER[c.charCodeAt(0) - 0x80]!);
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
    bytes[i] = code <= 0xff ? code : upperByte(String.fromCodePoint(text.codePointAt(i)!), encoding);
  }
  return bytes;
}

function upperByte(character: string, encoding: Encoding): number {
  const index = encoding === 'windows-1252' ? WINDOWS_1252_UPPER.indexOf(character) : -1;
  if (index >= 0) return 0x80 + index;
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
