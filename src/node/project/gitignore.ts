import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { isTopOfDisk, pathUnder } from './folders.js';
import { patternsOf } from './portable/patterns.js';

/** One file of patterns, which are relative to a folder. */
class IgnoreFile {
  private readonly byDepth = new Map<number, Ignore>();

  constructor(
    private readonly folder: string,
    private readonly patterns: Ignore,
  ) {}

  /** Whether the last pattern that matches this very path ignores it, or null if none matches. */
  test(path: string, isFolder: boolean): boolean | null {
    const under = pathUnder(this.folder, path);
    if (under === null) return null;
    const patterns = this.forDepth(under.split('/').length);
    const { ignored, unignored } = patterns.test(isFolder ? `${under}/` : under);
    if (ignored) return true;
    return unignored ? false : null;
  }

  /**
   * The library ignores all that is under a folder which the patterns match. But another file may have taken that
   * folder back, so these patterns end by taking back every folder above the given depth.
   */
  private forDepth(depth: number): Ignore {
    let patterns = this.byDepth.get(depth);
    if (patterns) return patterns;
    const foldersAbove = Array.from({ length: depth - 1 }, (_, i) => `!/${'*/'.repeat(i + 1)}`);
    patterns = patternsOf([]).add(this.patterns).add(foldersAbove);
    this.byDepth.set(depth, patterns);
    return patterns;
  }
}

/** What git ignores in a folder: by .gitignore files up to the top of the repository, then by .git/info/exclude. */
export class GitIgnores {
  private readonly byFolder = new Map<string, IgnoreFile[]>();

  /** @param onUnreadable Is told of a file of patterns that cannot be read, which then counts as empty. */
  constructor(private readonly onUnreadable: (path: string, error: unknown) => void) {}

  /** Whether the patterns match this very path, which is absolute. The caller asks about the folders above it. */
  matches(path: string, isFolder: boolean): boolean {
    for (const file of this.filesFor(dirname(path))) {
      const isIgnored = file.test(path, isFolder);
      if (isIgnored !== null) return isIgnored;
    }
    return false;
  }

  /** Nearest first. */
  private filesFor(folder: string): IgnoreFile[] {
    let files = this.byFolder.get(folder);
    if (files) return files;
    files = [...this.read(folder, ownPatternsIn), ...this.inherited(folder)];
    this.byFolder.set(folder, files);
    return files;
  }

  private inherited(folder: string): IgnoreFile[] {
    if (existsSync(join(folder, '.git'))) return this.read(folder, excludesOf);
    // A search is inside an ignored folder only on request, so what ignores the folder does not count.
    if (isTopOfDisk(folder) || this.matches(folder, true)) return [];
    return this.filesFor(dirname(folder));
  }

  private read(folder: string, textIn: (folder: string) => string | null): IgnoreFile[] {
    try {
      const text = textIn(folder);
      return text === null ? [] : [new IgnoreFile(folder, patternsOf(text))];
    } catch (error) {
      this.onUnreadable((error as NodeJS.ErrnoException).path ?? folder, error);
      return [];
    }
  }
}

function textOf(path: string): string | null {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : null;
}

function ownPatternsIn(folder: string): string | null {
  const path = join(folder, '.gitignore');
  // Git does not follow a .gitignore that is a link.
  return existsSync(path) && lstatSync(path).isFile() ? readFileSync(path, 'utf8') : null;
}

/** In a submodule or a linked worktree, .git is a file that names git's folder, which may name a shared one. */
function excludesOf(top: string): string | null {
  const pointer = textOf(join(top, '.git'));
  const gitFolder = resolve(top, pointer?.replace(/^gitdir:/, '').trim() ?? '.git');
  const sharedFolder = resolve(gitFolder, textOf(join(gitFolder, 'commondir'))?.trim() ?? '.');
  return textOf(join(sharedFolder, 'info', 'exclude'));
}
