// Finds the files that a folder or a glob stands for.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { pathUnder } from './folders.js';
import { GitIgnores } from './gitignore.js';

const NEVER_SEARCHED = ['.git', 'node_modules'];

export interface Search {
  /** Whether a file's name is of the kind wanted. */
  accepts: (name: string) => boolean;
  honoursGitignore: boolean;
}

/** In order of name. Links to files count; links to folders, which may form a circle, do not. */
export function filesUnder(top: string, { accepts, honoursGitignore }: Search): string[] {
  const ignores = honoursGitignore ? new GitIgnores() : null;
  const files: string[] = [];
  const walk = (folder: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (isFolder ? NEVER_SEARCHED.includes(entry.name) : !accepts(entry.name)) continue;
      if (ignores?.matches(resolve(path), isFolder)) continue;
      if (isFolder) walk(path);
      else if (entry.isFile() || (existsSync(path) && statSync(path).isFile())) files.push(path);
    }
  };
  walk(top);
  return files;
}

/** Null if the pattern is no glob or matches nothing. One that ends in `*` takes only the kinds of file wanted. */
export function filesMatching(pattern: string, { accepts, honoursGitignore }: Search): string[] | null {
  if (!isDynamicPattern(pattern)) return null;
  const base = resolve(dirname(`${pattern.split(/[*?[{(]/, 1)[0]!}x`));
  const ignore = NEVER_SEARCHED.filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
  const options = { ignore, expandDirectories: false, absolute: resolve(pattern) === pattern };
  const matches = globSync(pattern, options).filter((path) => !pattern.endsWith('*') || accepts(path));
  if (matches.length === 0) return null;
  const ignores = new GitIgnores();
  const isIgnored = (path: string, isFolder: boolean): boolean =>
    pathUnder(base, path) !== null && (ignores.matches(path, isFolder) || isIgnored(dirname(path), true));
  return matches.filter((path) => !honoursGitignore || !isIgnored(resolve(path), false)).sort();
}
