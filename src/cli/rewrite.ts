import { confirmSameContent } from '../format/verify.js';
import { replaceFile } from '../node/write-file.js';
import type { SourceFile } from './sources.js';

/** Replaces a file's bytes, once the new ones are known to hold the same graphs and comments. */
export function rewrite({ path, options }: SourceFile, before: Uint8Array, after: Uint8Array): void {
  confirmSameContent(before, after, { ...options, lineDirectives: false });
  replaceFile(path, (write) => write(after));
}
