import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Finds the nearest file of one name in a folder or above it, asking the disk once about each folder. */
export class UpwardSearch {
  private readonly found = new Map<string, string | null>();

  constructor(private readonly name: string) {}

  from(folder: string): string | null {
    let path = this.found.get(folder);
    if (path !== undefined) return path;
    path = join(folder, this.name);
    if (!existsSync(path)) path = dirname(folder) === folder ? null : this.from(dirname(folder));
    this.found.set(folder, path);
    return path;
  }
}

/** `path` as a .gitignore file in `folder` sees it, or null if it is not under that folder. */
export function pathUnder(folder: string, path: string): string | null {
  const parts = relative(folder, path).split(sep);
  return parts[0] === '' || parts[0] === '..' || isAbsolute(parts.join(sep)) ? null : parts.join('/');
}
