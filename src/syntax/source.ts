import { type DecodedText, decodeText, decodeUtf8OrLegacy } from '../text/decode.js';
import type { Problem } from '../text/diagnostic.js';
import { BYTE_ORDER_MARK, concatBytes, decodeLatin1, encode, type Encoding } from '../text/encoding.js';
import { maySayLatin1, sectionsOf } from './charset.js';
import { type Origin, type ParseOptions, Report } from './report.js';

/** DOT text, and what it takes to turn an edited version back into the same kind of bytes. */
export interface DotSource extends DecodedText {
  /** The encoding of each graph, where one file has several. */
  mixed?: Encoding[];
}

const UTF_8_MARK_LENGTH = 3;

/** Decodes DOT. A graph that says `charset=latin1` is Latin-1, whatever the rest of the file is. */
export function decodeDot(input: string | Uint8Array, options: ParseOptions): DotSource {
  const decoded = decodeText(input, options);
  if (typeof input === 'string' || decoded.encoding.startsWith('utf-16')) return decoded;
  const bytes = input.subarray(decoded.hasMark ? UTF_8_MARK_LENGTH : 0);
  const isAscii = decoded.encoding === 'utf-8' && decoded.text.length === bytes.length;
  if (isAscii || !maySayLatin1(decoded.text)) return decoded;

  // In Latin-1 a character is a byte, so the sections' offsets index the bytes too.
  const latin1 = decodeLatin1(bytes);
  const sections = sectionsOf(latin1);
  if (!sections.some((section) => section.isLatin1)) return decoded;
  let text = '';
  const warnings: Problem[] = [];
  const encodings: Encoding[] = [];
  let start = 0;
  for (const { end, isLatin1 } of sections) {
    const part: Omit<DecodedText, 'hasMark'> = isLatin1
      ? { text: latin1.slice(start, end), encoding: 'latin1', warnings: [] }
      : decodeUtf8OrLegacy(bytes.subarray(start, end));
    for (const warning of part.warnings) {
      warnings.push({ ...warning, start: warning.start + text.length, end: warning.end + text.length });
    }
    text += part.text;
    encodings.push(part.encoding);
    start = end;
  }
  const source: DotSource = { text, encoding: 'latin1', hasMark: decoded.hasMark, warnings };
  if (encodings.some((encoding) => encoding !== 'latin1')) source.mixed = encodings;
  return source;
}

/** Encodes `text`, an edited version of `source`, as `source` was encoded. */
export function encodeLike(source: DotSource, text: string): Uint8Array {
  const { encoding, mixed } = source;
  const markEncoding = encoding.startsWith('utf-16') ? encoding : 'utf-8';
  const pieces = source.hasMark ? [encode(BYTE_ORDER_MARK, markEncoding)] : [];
  const sections = mixed ? sectionsOf(text) : [{ end: text.length }];
  let start = 0;
  for (const [i, { end }] of sections.entries()) {
    pieces.push(encode(text.slice(start, end), mixed?.[i] ?? encoding));
    start = end;
  }
  return concatBytes(pieces);
}

/** A report for a parse of `source`, with the warnings of its decoding. */
export function reportFor(source: DotSource, options: ParseOptions, origin?: Origin): Report {
  const report = new Report(source.text, options, origin);
  for (const warning of source.warnings) report.warn(warning);
  return report;
}
