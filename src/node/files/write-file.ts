import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, writeAll } from './descriptors.js';
import { overwriteInPlace, PRIVATE_MODE, scratchPath } from './in-place.js';
import { isStream, linkTarget, openStream } from './streams.js';

export type Write = (data: Uint8Array | string) => void;

/** Writes a file's content, piece by piece. */
export type Producer = (write: Write) => void;

/** How systems say that a new file may not be made here, be given this owner, or take that one's place. */
const REFUSALS = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

const PERMISSION_BITS = 0o7777;

/** Takes a step, and returns its result, or null if the system refuses it. Any other failure is thrown. */
function unlessRefused<T>(step: () => T): T | null {
  try {
    return step();
  } catch (error) {
    if (REFUSALS.includes(errorCode(error) ?? '')) return null;
    throw error;
  }
}

function writeTo(descriptor: number, produce: Producer): void {
  produce((data) => writeAll(descriptor, data));
}

function writeAndClose(descriptor: number, produce: Producer): void {
  try {
    writeTo(descriptor, produce);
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
  if (isBorrowed) writeTo(descriptor, produce);
  else writeAndClose(descriptor, produce);
}

/** Creates or replaces a file, so that a failure leaves what was there. A stream is only written to. */
export function replaceFile(path: string, produce: Producer): void {
  if (isStream(path)) return writeToStream(path, produce);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (!existing) return createInOneStep(linkTarget(path), produce);
  // A disk cannot be replaced, and a folder gives the right error this way.
  if (!existing.isFile()) return writeAndClose(fs.openSync(path, 'w'), produce);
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
  const target = linkTarget(path);
  const existing = fs.statSync(target);
  const hasOtherNames = existing.nlink > 1;
  // Node cannot see an access control list, but one that lets anyone else write shows as this bit.
  const mayBeShared = process.platform !== 'win32' && (existing.mode & fs.constants.S_IWGRP) !== 0;
  if (hasOtherNames || mayBeShared) return overwriteInPlace(target, collect(produce));

  const temporary = scratchPath(dirname(target), '.tmp');
  const descriptor = unlessRefused(() => fs.openSync(temporary, 'wx', PRIVATE_MODE));
  if (descriptor === null) return overwriteInPlace(target, collect(produce));
  try {
    const hasSameOwner = writeWithSameOwner(descriptor, produce, existing);
    const isReplaced = hasSameOwner && tryToRename(temporary, target);
    if (!isReplaced) overwriteInPlace(target, fs.readFileSync(temporary));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Fills and closes a new file. Returns whether it could be given the owner, group and mode of the existing one. */
function writeWithSameOwner(descriptor: number, produce: Producer, existing: fs.Stats): boolean {
  try {
    writeTo(descriptor, produce);
    const outcome = unlessRefused(() => {
      fs.fchownSync(descriptor, existing.uid, existing.gid);
      fs.fchmodSync(descriptor, existing.mode & PERMISSION_BITS);
      // Without this, a power cut after the rename could lose the old content and the new.
      fs.fsyncSync(descriptor);
    });
    return outcome !== null;
  } finally {
    fs.closeSync(descriptor);
  }
}

function tryToRename(from: string, to: string): boolean {
  return unlessRefused(() => fs.renameSync(from, to)) !== null;
}

/** Creates a file that must not exist yet, and removes it again if writing fails. A stream is only written to. */
export function createFile(path: string, produce: Producer): void {
  if (isStream(path)) return writeToStream(path, produce);
  const descriptor = fs.openSync(path, 'wx');
  try {
    writeAndClose(descriptor, produce);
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
    writeAndClose(fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_APPEND), produce);
  } catch (error) {
    if (fs.statSync(path).size > existing.size) fs.truncateSync(path, existing.size);
    throw error;
  }
}
