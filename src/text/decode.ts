import { type Problem, problemAt } from './diagnostic.js';
import { type DotError, refusal } from './dot-error.js';
import { decode, decodeWindows1252, type Encoding, firstInvalidUtf8, sniffEncoding } from './encoding.js';
import { checkInputSize, type Limits } from './limits.js';

export interface DecodedText {
  /** Without the byte-order mark that the bytes may have had. */
  text: string;
  encoding: Encoding;
  hasMark: boolean;
  warnings: Problem[];
}

/** How the binary files of Microsoft Office start. Word's templates are among them, and are named `.dot` too. */
export const OFFICE_SIGNATURE = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);

/** The same bytes, after a caller has read them as UTF-8. */
const OFFICE_SIGNATURE_AS_TEXT = '\ufffd\ufffd\x11\u0871\x1a\ufffd';

export function isOfficeFile(input: string | Uint8Array): boolean {
  if (typeof input === 'string') return input.startsWith(OFFICE_SIGNATURE_AS_TEXT);
  return OFFICE_SIGNATURE.every((byte, i) => input[i] === byte);
}

function officeRefusal(file: string | undefined): DotError {
  const kind = /\.dot$/i.test(file ?? '') ? 'Word template' : 'Office file, such as a Word template';
  const help = "Word's templates share the extension .dot with Graphviz's files, and nothing else";
  return refusal('binary-file', `this is no graph but a Microsoft ${kind}`, help, file);
}

/** Decodes a text file of any format: UTF-8 or UTF-16, else Windows-1252 with a warning. */
export function decodeText(input: string | Uint8Array, options: Limits & { file?: string }): DecodedText {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError('the input must be a string or a Uint8Array');
  }
  if (isOfficeFile(input)) throw officeRefusal(options.file);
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
  if (encoding === 'utf-8') return { hasMark, ...decodeUtf8OrLegacy(body) };
  const text = decode(body, encoding);
  return text === null ? null : { text, encoding, hasMark, warnings: [] };
}

export function decodeUtf8OrLegacy(bytes: Uint8Array): Omit<DecodedText, 'hasMark'> {
  const text = decode(bytes, 'utf-8');
  if (text !== null) return { text, encoding: 'utf-8', warnings: [] };
  const start = firstInvalidUtf8(bytes);
  const message = 'the file is not valid UTF-8, so it is read as Windows-1252';
  const warning = problemAt({ start, end: start + 1 }, 'invalid-encoding', message, 'save it as UTF-8');
  return { text: decodeWindows1252(bytes), encoding: 'windows-1252', warnings: [warning] };
}
