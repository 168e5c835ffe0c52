import { statSync } from 'node:fs';
import { confirmSameContent, type ValueComparison } from '../../formatter/verify.js';
import { replaceContent } from '../../node/files/write-file.js';
import { refusal } from '../../text/dot-error.js';
import type { SourceFile } from '../input/sources.js';

/** Replaces a file's bytes, once the new ones are known to hold the same graphs and comments. */
export function rewrite(file: SourceFile, before: Uint8Array, after: Uint8Array, values?: ValueComparison): void {
  const { options, format } = file;
  confirmSameContent(before, after, { ...options, htmlLabels: format.htmlLabels, lineDirectives: false }, values);
  overwrite(file, after);
}

/** Replaces a file's bytes with ones that are meant to hold another graph. */
export function overwrite({ path, options }: SourceFile, after: Uint8Array): void {
  if (!statSync(path).isFile()) {
    throw refusal('unwritable', 'this is a pipe or a device, so it cannot be rewritten', undefined, options.file);
  }
  replaceContent(path, (write) => write(after));
}
