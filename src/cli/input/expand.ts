import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Search } from '../../node/project/search.js';
import { attempt } from '../attempt.js';
import { STDIN_PATH } from './inputs.js';
import { say } from '../output/terminal.js';

/** A file to work on. */
export interface Found {
  path: string;
  /** The folder that was named to find it. */
  folder?: string;
}

function reportUnreadable(path: string, error: unknown): void {
  attempt(path, () => {
    throw error;
  });
}

/** Turns files, folders and globs into files, each once. What names nothing stays, to be reported as missing. */
export async function expand(patterns: string[], search: Search, wanted: string): Promise<Found[]> {
  const found = new Map<string, Found>();
  for (const pattern of patterns) {
    const exists = pattern === STDIN_PATH || existsSync(pattern);
    const isFolder = exists && pattern !== STDIN_PATH && statSync(pattern).isDirectory();
    let paths: string[] | undefined = [pattern];
    if (isFolder || !exists) {
      const { filesMatching, filesUnder } = await import('../../node/project/search.js');
      paths = attempt(
        pattern,
        () => (isFolder ? filesUnder : filesMatching)(pattern, search, reportUnreadable) ?? [pattern],
      );
      if (paths?.length === 0) say('warning', `${pattern}: found no ${wanted}`);
    }
    for (const path of paths ?? []) found.set(resolve(path), { path, ...(isFolder && { folder: pattern }) });
  }
  return [...found.values()];
}
