import { decodeText, type DecodedText } from '../../text/decode.js';
import { type Problem, problemAt, type Span } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import { BYTE_ORDER_MARK } from '../../text/encoding.js';
import { LineIndex } from '../../text/line-index.js';
import type { InputOptions } from '../options.js';

/** Throws an error about the part of the input that a reader is at. */
export type Fail = (message: string, help?: string, code?: Problem['code']) => never;

/** Decodes a text file, and passes on the warnings about its encoding. */
export function textOfInput(input: string | Uint8Array, options: InputOptions): string {
  return acceptDecoded(decodeText(input, options), options);
}

export function acceptDecoded({ text, warnings }: DecodedText, options: InputOptions): string {
  for (const warning of warnings) {
    options.onWarning?.(new LineIndex(text).locate(warning, 'warning', options.file), text);
  }
  return text;
}

/** A string that the caller has decoded may still start with a byte-order mark. */
export function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** @param place Says where the reader is. It is asked only for an error. */
export function failingAt(text: string, place: () => Span, file: string | undefined): Fail {
  return (message, help, code = 'invalid-format') => {
    const problem = problemAt(place(), code, message, help);
    throw new DotError([new LineIndex(text).locate(problem, 'error', file)], text);
  };
}
