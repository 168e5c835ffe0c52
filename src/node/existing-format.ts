import { readFileSync, statSync } from 'node:fs';
import { formatOfFile } from '../adapters/detect.js';
import type { FormatName } from '../adapters/table.js';
import { DotError } from '../text/dot-error.js';
import { isStream } from './files/streams.js';

/** The format of a file's content: `binary` if it fits both of those, and null if there is no graph to tell by. */
export function formatOfExisting(path: string): FormatName | 'binary' | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isStream(path)) return null;
  const bytes = readFileSync(path);
  if (bytes.length === 0) return null;
  try {
    return formatOfFile(bytes, {});
  } catch (error) {
    if (error instanceof DotError) return 'binary';
    throw error;
  }
}
