// Where compiled code is kept. That code runs as the user, so nobody else may be able to write it.
import { existsSync, lstatSync, mkdirSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

type Environment = Record<string, string | undefined>;

export const WRITABLE_BY_OTHERS = 0o022;
const WRITABLE_BY_ALL = 0o002;

/** Whether the user owns a file or a folder, and it has none of the `forbidden` permissions. */
export function isOwn({ uid, mode }: Stats, forbidden: number): boolean {
  // On Windows there is no user id to compare, so nothing is.
  return uid === process.geteuid?.() && (mode & forbidden) === 0;
}

/** agdot's folder among the user's caches, made if need be. Null if the cache is off or has no safe place. */
export function cacheFolder(env: Environment, platform: string = process.platform): string | null {
  if (env.AGDOT_NO_CACHE || env.NODE_DISABLE_COMPILE_CACHE) return null;
  const caches = userCaches(env, platform);
  if (caches === null) return null;
  const folder = join(caches, 'agdot');
  try {
    if (!existsSync(caches)) makeInOwnFolder(caches);
    if (!existsSync(folder)) makeInOwnFolder(folder);
    const stats = lstatSync(folder);
    return stats.isDirectory() && isOwn(stats, WRITABLE_BY_OTHERS) ? folder : null;
  } catch {
    return null;
  }
}

function userCaches({ XDG_CACHE_HOME = '', HOME = '' }: Environment, platform: string): string | null {
  // A relative path would lead into whatever project the command runs in.
  if (isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (!isAbsolute(HOME)) return null;
  return join(HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Makes nothing in a shared folder, or in the home of another user, which `sudo` may leave in HOME. */
function makeInOwnFolder(path: string): void {
  if (isOwn(statSync(dirname(path)), WRITABLE_BY_ALL)) mkdirSync(path, { mode: 0o700 });
}
