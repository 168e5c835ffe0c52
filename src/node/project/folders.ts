import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Finds the nearest file of one name in a folder or above it, asking the disk once about each folder. */
export class UpwardSearch {
  private readonly found = new Map<string, string | null>();

  constructor(private readonly name: string) {}

  from(folder: string): string | null {
    const known = this.found.get(folder);
    if (known !== undefined) return known;
    const path = this.search(folder);
    this.found.set(folder, path);
    return path;
  }

  private search(folder: string): string | null {
    const path = join(folder, this.name);
    if (existsSync(path)) return path;
    return isTopOfDisk(folder) ? null : this.from(dirname(folder));
  }
}

export function isTopOfDisk(folder: string): boolean {
  return dirname(folder) === folder;
}

/** `path` as a .gitignore file in `folder` sees it, or null if it is not under that folder. */
export function pathUnder(folder: string, path: string): string | null {
  const route = relative(folder, path);
  const parts = route.split(sep);
  // On Windows, the route to another drive is absolute.
  const isOutside = route === '' || parts[0] === '..' || isAbsolute(route);
  return isOutside ? null : parts.join('/');
}
