import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { errorCode, writeAll } from './descriptors.js';

/** Writes a file's content, piece by piece. */
export type Producer = (write: (data: Uint8Array | string) => void) => void;

/** Writes to an open file and closes it. */
function fill(descriptor: number, produce: Producer, finish?: () => void): void {
  try {
    produce((data) => writeAll(descriptor, data));
    finish?.();
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Creates or replaces a file in one step, so that a failure leaves what was there. Keeps its mode, owner and links. */
export function replaceFile(path: string, produce: Producer): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, and a folder gives the right error this way.
  if (existing && !existing.isFile()) return fill(fs.openSync(path, 'w'), produce);
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = followLinks(path);
  const temporary = join(dirname(target), `.agdot-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', existing ? 0o600 : 0o666);
  try {
    fill(descriptor, produce, () => existing && takeOver(descriptor, existing));
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function takeOver(descriptor: number, existing: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, existing.uid, existing.gid);
  } catch (error) {
    // Only root may give a file away.
    if (errorCode(error) !== 'EPERM' && errorCode(error) !== 'EINVAL') throw error;
  }
  fs.fchmodSync(descriptor, existing.mode & 0o7777);
  // Without this, a power cut after the rename could lose the old content and the new.
  fs.fsyncSync(descriptor);
}

/** Creates a file that must not exist yet, and removes it again if writing fails. */
export function createFile(path: string, produce: Producer): void {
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
  const { size } = fs.statSync(path);
  try {
    fill(fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_APPEND), produce);
  } catch (error) {
    if (fs.statSync(path).size > size) fs.truncateSync(path, size);
    throw error;
  }
}
