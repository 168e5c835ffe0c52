import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Search } from '../../node/project/search.js';
import { attempt, reportFailure } from '../attempt.js';
import { say } from '../output/terminal.js';
import { STDIN_PATH } from './inputs.js';

/** A file to work on. */
export interface FoundFile {
  path: string;
  /** The folder that was named to find it. */
  folder?: string;
  /** The glob that matched it. */
  glob?: string;
}

/** The files that a command takes from a folder or a glob. */
export interface FileKind extends Search {
  /** What to call one, as in "found no ...". */
  description: string;
}

/** Turns files, folders and globs into files, each once. What names nothing stays, to be reported as missing. */
export async function expand(patterns: string[], kind: FileKind): Promise<FoundFile[]> {
  const byAbsolutePath = new Map<string, FoundFile>();
  for (const pattern of patterns) {
    for (const found of await expandOne(pattern, kind)) {
      const path = resolve(found.path);
      const earlier = byAbsolutePath.get(path);
      const staysNamed = earlier !== undefined && isNamed(earlier) && found.glob !== undefined;
      if (!staysNamed) byAbsolutePath.set(path, found);
    }
  }
  return [...byAbsolutePath.values()];
}

export function isNamed({ folder, glob }: FoundFile): boolean {
  return folder === undefined && glob === undefined;
}

async function expandOne(pattern: string, kind: FileKind): Promise<FoundFile[]> {
  if (pattern === STDIN_PATH) return [{ path: pattern }];
  const exists = existsSync(pattern);
  const isFolder = exists && statSync(pattern).isDirectory();
  if (exists && !isFolder) return [{ path: pattern }];

  // The search is slow to load, and a named file has no need of it.
  const { filesMatching, filesUnder } = await import('../../node/project/search.js');
  const found = attempt(pattern, (): FoundFile[] => {
    if (isFolder) return filesUnder(pattern, kind, reportFailure).map((path) => ({ path, folder: pattern }));
    const paths = filesMatching(pattern, kind, reportFailure);
    return paths?.map((path) => ({ path, glob: pattern })) ?? [{ path: pattern }];
  });
  if (found?.length === 0) say('warning', `${pattern}: found no ${kind.description}`);
  return found ?? [];
}
