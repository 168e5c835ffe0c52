// Writes over a file's own bytes, which keeps all else about it: its owner, its other names, and mounts of it.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

/** Only its owner may read a file that holds a copy of another's content. */
export const PRIVATE_MODE = 0o600;

/** How much of a file's name goes into that of its copy, which must not be too long for the system. */
const KEPT_NAME_LENGTH = 50;

/** A name in a folder that nothing else has. */
export function scratchPath(folder: string, ending: string): string {
  const randomLetters = Math.random().toString(36).slice(2);
  return join(folder, `.agdot-${process.pid}-${randomLetters}${ending}`);
}

/** A failed write is undone. Against a crash, a copy of the old content is on disk for as long as the write takes. */
export function overwriteInPlace(path: string, content: Uint8Array): void {
  const descriptor = fs.openSync(path, 'r+');
  try {
    const old = fs.readFileSync(descriptor);
    const backup = backUp(path, old);
    try {
      setContent(descriptor, content, old.length);
    } catch (error) {
      restore(descriptor, old, path, backup);
      discard(backup);
      throw error;
    }
    discard(backup);
  } finally {
    fs.closeSync(descriptor);
  }
}

function setContent(descriptor: number, content: Uint8Array, oldLength: number): void {
  // The part that needs new room goes first, so that a full disk shows before an old byte is touched.
  writeRange(descriptor, content, oldLength, content.length);
  writeRange(descriptor, content, 0, Math.min(oldLength, content.length));
  fs.ftruncateSync(descriptor, content.length);
  fs.fsyncSync(descriptor);
}

function writeRange(descriptor: number, content: Uint8Array, start: number, end: number): void {
  let at = start;
  while (at < end) at += fs.writeSync(descriptor, content, at, end - at, at);
}

/** If even this fails, the error says where the copy is. */
function restore(descriptor: number, old: Buffer, path: string, backup: string | null): void {
  try {
    fs.ftruncateSync(descriptor, old.length);
    if (!fs.readFileSync(path).equals(old)) setContent(descriptor, old, old.length);
  } catch (error) {
    const failure = error as Error;
    const remark = backup === null ? 'it may be damaged' : `its old content is in ${backup}`;
    throw Object.assign(failure, { message: `${failure.message} (${remark})`, subject: `${path} (${remark})` });
  }
}

/** Null where no folder takes a copy, as in a read-only container with one file mounted. */
function backUp(path: string, content: Uint8Array): string | null {
  for (const folder of [dirname(path), tmpdir()]) {
    const backup = scratchPath(folder, `-${basename(path).slice(-KEPT_NAME_LENGTH)}.bak`);
    try {
      fs.writeFileSync(backup, content, { flag: 'wx', mode: PRIVATE_MODE, flush: true });
      return backup;
    } catch {
      if (fs.existsSync(backup)) discard(backup);
    }
  }
  return null;
}

function discard(backup: string | null): void {
  if (backup !== null) fs.rmSync(backup, { force: true });
}
