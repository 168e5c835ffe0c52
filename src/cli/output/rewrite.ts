import { statSync } from 'node:fs';
import { confirmSameBlocks } from '../../embedded/verify-blocks.js';
import { type CheckOptions, confirmSameContent, type ValueComparison } from '../../formatter/verify.js';
import { replaceContent } from '../../node/files/write-file.js';
import { encodeLike } from '../../syntax/source.js';
import { refusal } from '../../text/dot-error.js';
import type { DocumentFile } from '../input/documents.js';
import type { SourceFile } from '../input/sources.js';

/** Replaces a file's bytes, once the new ones are known to hold the same graphs and comments. */
export function rewrite(file: SourceFile, before: Uint8Array, after: Uint8Array, values?: ValueComparison): void {
  confirmSameContent(before, after, checkOptionsOf(file), values);
  overwrite(file, after);
}

/** The same for a document, which must also be the same outside its blocks. */
export function rewriteDocument(
  file: SourceFile,
  { source, document }: DocumentFile,
  text: string,
  values?: ValueComparison | 'guessed',
): void {
  confirmSameBlocks(document, text, checkOptionsOf(file), values);
  overwrite(file, encodeLike(source, text));
}

function checkOptionsOf({ options, format }: SourceFile): CheckOptions {
  return { ...options, htmlLabels: format.htmlLabels, lineDirectives: false };
}

/** Replaces a file's bytes with ones that are meant to hold another graph. */
export function overwrite({ path, options }: SourceFile, after: Uint8Array): void {
  if (!statSync(path).isFile()) {
    throw refusal('unwritable', 'this is a pipe or a device, so it cannot be rewritten', undefined, options.file);
  }
  replaceContent(path, (write) => write(after));
}
