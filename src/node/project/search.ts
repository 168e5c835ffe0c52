// Finds the files that a folder or a glob stands for.
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { errorCode } from '../files/descriptors.js';
import { pathUnder } from './folders.js';
import { GitIgnores } from './gitignore.js';
import { isWordTemplate } from './word-template.js';

const NEVER_SEARCHED = ['.git', 'node_modules'];
const NOTHING_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP'];

export interface Search {
  /** Whether a file is of the kind wanted, by its path. */
  accepts: (path: string) => boolean;
  honoursGitignore: boolean;
}

/** Is told of each part of a search that cannot be read. The search goes on without it. */
export type OnUnreadable = (path: string, error: unknown) => void;

/** In order of name. Links to files count; links to folders, which may form a circle, do not. */
export function filesUnder(top: string, { accepts, honoursGitignore }: Search, onUnreadable: OnUnreadable): string[] {
  const ignores = honoursGitignore ? new GitIgnores(onUnreadable) : null;
  const files: string[] = [];
  const walk = (folder: string): void => {
    const entries = entriesOf(folder, onUnreadable).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      const isWanted = isFolder ? !NEVER_SEARCHED.includes(entry.name) : accepts(path);
      if (!isWanted || ignores?.matches(resolve(path), isFolder)) continue;
      if (isFolder) {
        walk(path);
        continue;
      }
      const isFile = entry.isFile() || leadsToFile(path, onUnreadable);
      if (isFile && !isWordTemplate(path)) files.push(path);
    }
  };
  walk(top);
  return files;
}

/** Null if the pattern is no glob or matches nothing. One that ends in `*` takes only the kinds of file wanted. */
export function filesMatching(glob: string, search: Search, onUnreadable: OnUnreadable): string[] | null {
  // Elsewhere a backslash escapes the next character.
  const pattern = process.platform === 'win32' ? glob.replaceAll('\\', '/') : glob;
  if (!isDynamicPattern(pattern)) return null;
  const base = baseFolderOf(pattern);
  const ignores = search.honoursGitignore ? new GitIgnores(onUnreadable) : null;
  const isIgnored = (path: string, isFolder: boolean): boolean => {
    // The base was asked for by name, so it does not count as ignored, and nor do the folders above it.
    if (ignores === null || pathUnder(base, path) === null) return false;
    return isIgnored(dirname(path), true) || ignores.matches(path, isFolder);
  };

  let isIncomplete = false;
  const matches = crawl(pattern, (folder, error) => {
    if (isIgnored(folder, true)) return;
    isIncomplete = true;
    const relativeFolder = relative('.', folder) || '.';
    onUnreadable(isAbsolute(pattern) ? folder : relativeFolder, error);
  });
  const wanted = matches.filter((path) => !pattern.endsWith('*') || search.accepts(path));
  if (wanted.length === 0 && !isIncomplete) return null;
  return wanted.filter((path) => !isIgnored(resolve(path), false) && !isWordTemplate(path)).sort();
}

/** The folder that a glob names before its first special character. */
function baseFolderOf(pattern: string): string {
  const [plainStart = ''] = pattern.split(/[*?[{(]/, 1);
  // The added letter stands for the rest of a name, so that `docs/` gives `docs` and not its parent.
  return resolve(dirname(`${plainStart}x`));
}

/** All that a glob matches, bar what is in a .git or a node_modules that it does not name. */
function crawl(pattern: string, onUnreadable: OnUnreadable): string[] {
  const namesInPattern = pattern.split(/[/{},()|]/);
  const unsearched = NEVER_SEARCHED.filter((name) => !namesInPattern.includes(name));
  // Left to itself, the library passes over an unreadable folder in silence.
  const listFolder = (folder: string): Dirent[] =>
    entriesOf(resolve(folder), onUnreadable).filter(({ name }) => !unsearched.includes(name));
  const fs = { readdirSync: listFolder as unknown as typeof readdirSync };
  return globSync(pattern, { absolute: isAbsolute(pattern), dot: true, expandDirectories: false, fs });
}

function entriesOf(folder: string, onUnreadable: OnUnreadable): Dirent[] {
  return tryReading(folder, () => readdirSync(folder, { withFileTypes: true }), onUnreadable) ?? [];
}

function leadsToFile(path: string, onUnreadable: OnUnreadable): boolean {
  return tryReading(path, () => statSync(path).isFile(), onUnreadable) ?? false;
}

/** Null if reading fails. Unless that is because nothing is there, the failure is reported. */
function tryReading<T>(path: string, read: () => T, onUnreadable: OnUnreadable): T | null {
  try {
    return read();
  } catch (error) {
    if (!NOTHING_THERE.includes(errorCode(error) ?? '')) onUnreadable(path, error);
    return null;
  }
}
