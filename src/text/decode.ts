import type { Problem } from './diagnostic.js';
import { refusal } from './dot-error.js';
import { decode, decodeWindows1252, type Encoding, firstInvalidUtf8, sniffEncoding } from './encoding.js';
import { checkInputSize, type Limits } from './limits.js';

export interface DecodedText {
  /** Without the byte-order mark that the bytes may have had. */
  text: string;
  encoding: Encoding;
  hasMark: boolean;
  warnings: Problem[];
}

/** Decodes a text file of any format: UTF-8 or UTF-16, else Windows-1252 with a warning. */
export function decodeText(input: string | Uint8Array, options: Limits & { file?: string }): DecodedText {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError('the input must be a string or a Uint8Array');
  }
  checkInputSize(input.length, options);
  const decoded: DecodedText | null =
    typeof input === 'string' ? { text: input, encoding: 'utf-8', hasMark: false, warnings: [] } : decodeBytes(input);
  if (!decoded || decoded.text.includes('\0')) {
    const cause = decoded ? 'it holds a NUL byte' : 'it starts like UTF-16 but does not go on that way';
    throw refusal('binary-file', `this is a binary file, not text: ${cause}`, undefined, options.file);
  }
  return decoded;
}

function decodeBytes(bytes: Uint8Array): DecodedText | null {
  const { encoding, markLength } = sniffEncoding(bytes);
  const body = bytes.subarray(markLength);
  const hasMark = markLength > 0;
  if (encoding === 'utf-8') return { ...decodeUtf8OrLegacy(body), hasMark };
  const text = decode(body, encoding);
  return text === null ? null : { text, encoding, hasMark, warnings: [] };
}

export function decodeUtf8OrLegacy(bytes: Uint8Array): Omit<DecodedText, 'hasMark'> {
  const text = decode(bytes, 'utf-8');
  if (text !== null) return { text, encoding: 'utf-8', warnings: [] };
  const start = firstInvalidUtf8(bytes);
  const warning: Problem = {
    code: 'invalid-encoding',
    message: 'the file is not valid UTF-8, so it is read as Windows-1252',
    help: 'save it as UTF-8',
    start,
    end: start + 1,
  };
  return { text: decodeWindows1252(bytes), encoding: 'windows-1252', warnings: [warning] };
}
