import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, writeAll } from './descriptors.js';
import { overwriteInPlace, scratchPath } from './in-place.js';
import { isStream, linkChain, openStream } from './streams.js';

/** Writes a file's content, piece by piece. */
export type Producer = (write: (data: Uint8Array | string) => void) => void;

/** How systems say that a new file may not be made here, be given this owner, or take that one's place. */
const REFUSALS = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

/** Whether the system allowed a step. Any other failure is thrown. */
function isAllowed(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (REFUSALS.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

/** Writes to an open file and closes it. */
function fill(descriptor: number, produce: Producer, finish?: () => void): void {
  try {
    produce((data) => writeAll(descriptor, data));
    finish?.();
  } finally {
    fs.closeSync(descriptor);
  }
}

function collect(produce: Producer): Uint8Array {
  const pieces: Uint8Array[] = [];
  produce((data) => pieces.push(Buffer.from(data)));
  return Buffer.concat(pieces);
}

function writeToStream(path: string, produce: Producer): void {
  const { descriptor, isBorrowed } = openStream(path);
  if (isBorrowed) produce((data) => writeAll(descriptor, data));
  else fill(descriptor, produce);
}

/** Creates or replaces a file, so that a failure leaves what was there. A stream is only written to. */
export function replaceFile(path: string, produce: Producer): void {
  if (isStream(path)) return writeToStream(path, produce);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (!existing) return createInOneStep(linkChain(path).at(-1)!, produce);
  // A disk cannot be replaced, and a folder gives the right error this way.
  if (!existing.isFile()) return fill(fs.openSync(path, 'w'), produce);
  replaceContent(path, produce);
}

function createInOneStep(path: string, produce: Producer): void {
  const temporary = scratchPath(dirname(path), '.tmp');
  createFile(temporary, produce);
  try {
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/**
 * Gives a regular file new content, and keeps its mode, owner, group and links. A new file takes its place in one
 * step where that keeps them all. Otherwise it is written in place.
 */
export function replaceContent(path: string, produce: Producer): void {
  fs.accessSync(path, fs.constants.W_OK);
  const target = linkChain(path).at(-1)!;
  const existing = fs.statSync(target);
  const temporary = scratchPath(dirname(target), '.tmp');
  let descriptor = -1;
  const create = (): void => {
    descriptor = fs.openSync(temporary, 'wx', 0o600);
  };
  const hasOtherNames = existing.nlink > 1;
  // Node cannot see an access control list, but one that lets anyone else write shows as this bit.
  const mayBeShared = process.platform !== 'win32' && (existing.mode & fs.constants.S_IWGRP) !== 0;
  if (hasOtherNames || mayBeShared || !isAllowed(create)) return overwriteInPlace(target, collect(produce));
  try {
    let isAlike = false;
    fill(descriptor, produce, () => {
      isAlike = isAllowed(() => takeOver(descriptor, existing));
    });
    const isReplaced = isAlike && isAllowed(() => fs.renameSync(temporary, target));
    if (!isReplaced) overwriteInPlace(target, fs.readFileSync(temporary));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function takeOver(descriptor: number, existing: fs.Stats): void {
  fs.fchownSync(descriptor, existing.uid, existing.gid);
  fs.fchmodSync(descriptor, existing.mode & 0o7777);
  // Without this, a power cut after the rename could lose the old content and the new.
  fs.fsyncSync(descriptor);
}

/** Creates a file that must not exist yet, and removes it again if writing fails. A stream is only written to. */
export function createFile(path: string, produce: Producer): void {
  if (isStream(path)) return writeToStream(path, produce);
  const descriptor = fs.openSync(path, 'wx');
  try {
    fill(descriptor, produce);
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

/** Appends to a file that must exist, and cuts it back to its old length if writing fails. */
export function appendToFile(path: string, produce: Producer): void {
  const existing = fs.statSync(path);
  if (!existing.isFile() && isStream(path)) return writeToStream(path, produce);
  try {
    fill(fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_APPEND), produce);
  } catch (error) {
    if (fs.statSync(path).size > existing.size) fs.truncateSync(path, existing.size);
    throw error;
  }
}
