// Paths that stand for somewhere to send bytes, not for a file that could be replaced.
import { lstatSync, openSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** Where /dev/stdout and its like lead: /dev/fd on macOS and the BSDs, and /proc on Linux. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

export interface Stream {
  descriptor: number;
  /** Whether the process had it open already, so that it must stay open. */
  isBorrowed: boolean;
}

/** The path itself, and then each that its symbolic links lead to. The last need not exist. */
function linkChain(path: string): string[] {
  // This throws for links that form a circle.
  statSync(path, { throwIfNoEntry: false });
  const chain = [path];
  let current = path;
  while (lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) {
    current = resolve(realpathSync.native(dirname(current)), readlinkSync(current));
    chain.push(current);
  }
  return chain;
}

/** Where a path leads once its symbolic links are followed. Nothing need be there. */
export function linkTarget(path: string): string {
  return linkChain(path).at(-1)!;
}

/** The open descriptor that a path names, and the process that has it, if the path says. */
function descriptorNamedBy(path: string): { owner: string | undefined; descriptor: number } | null {
  for (const step of linkChain(path)) {
    if (!/^\d+$/.test(basename(step))) continue;
    const match = DESCRIPTOR_PATH.exec(join(realpathSync(dirname(step)), basename(step)));
    if (!match) continue;
    const [, owner, descriptor] = match;
    return { owner, descriptor: Number(descriptor) };
  }
  return null;
}

/** Whether a path names a terminal or another such device, a pipe, or an open descriptor of any kind. */
export function isStream(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  return stats.isCharacterDevice() || stats.isFIFO() || descriptorNamedBy(path) !== null;
}

/** Opens a stream so that writing goes on from where it stands. */
export function openStream(path: string): Stream {
  const named = descriptorNamedBy(path);
  // Opening it again would fail for a socket, and for a file would lose the position that the shell shares.
  const isOwn = named && (named.owner === undefined || named.owner === readlinkSync('/proc/self'));
  if (isOwn) return { descriptor: named.descriptor, isBorrowed: true };
  return { descriptor: openSync(path, named ? 'a' : 'w'), isBorrowed: false };
}
