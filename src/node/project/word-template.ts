import { closeSync, openSync, readSync } from 'node:fs';
import { isOfficeFile, OFFICE_SIGNATURE } from '../../text/decode.js';

/** Microsoft Word's templates are named .dot too. */
export function isWordTemplate(path: string): boolean {
  if (!/\.dot$/i.test(path)) return false;
  const start = new Uint8Array(OFFICE_SIGNATURE.length);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // The command that reads the file reports why it cannot.
    return false;
  }
  return isOfficeFile(start);
}
