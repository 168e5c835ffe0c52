import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { pathUnder } from './folders.js';

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

export function patternsOf(lines: string | string[]): Ignore {
  // Without allowRelativePaths, a file named "..." is an exception.
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

/** The .gitignore files of a folder and of those above it, up to the top of the repository. Paths are absolute. */
export class GitIgnores {
  private readonly byFolder = new Map<string, IgnoreFile[]>();

  /** Whether the patterns match this very path. It is for the caller to ask about the folders above it. */
  matches(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.inForce(dirname(path))) {
      const under = pathUnder(folder, path);
      const verdict = under === null ? null : patterns.test(isFolder ? `${under}/` : under);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }

  /** Nearest first. */
  private inForce(folder: string): IgnoreFile[] {
    let files = this.byFolder.get(folder);
    if (files) return files;
    // Inside an ignored folder only on request, so what ignores the folder no longer counts.
    const isTop = dirname(folder) === folder || existsSync(join(folder, '.git')) || this.matches(folder, true);
    files = isTop ? [] : this.inForce(dirname(folder));
    const own = join(folder, '.gitignore');
    if (statSync(own, { throwIfNoEntry: false })?.isFile()) {
      files = [{ folder, patterns: patternsOf(readFileSync(own, 'utf8')) }, ...files];
    }
    this.byFolder.set(folder, files);
    return files;
  }
}
