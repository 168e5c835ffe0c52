import { statSync } from 'node:fs';

/** False also where the path is too long, or may not be looked at. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
