// Blocking reads and writes on file descriptors, which Node leaves non-blocking when they are pipes or terminals.
import { fstatSync, readSync, writeSync } from 'node:fs';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

export function errorCode(error: unknown): string | undefined {
  // In a sandbox such as Jest's, the errors of node:fs are no instances of Error.
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

export function isTerminal(descriptor: number): boolean {
  // node:tty loads all of node:net, which a pipe or a file can do without.
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** Tries a read or a write until the descriptor is ready for it, with ever longer pauses. */
function whenReady(transfer: () => number): number {
  let pause = FIRST_PAUSE_MS;
  while (true) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
    }
    sleep(pause);
    pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  }
}

/** Node has no blocking sleep, so this waits for a change that never comes. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Returns how many bytes were read, which is 0 only at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  return whenReady(() => readSync(descriptor, buffer, 0, buffer.length, null));
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  let written = 0;
  while (written < bytes.length) {
    written += whenReady(() => writeSync(descriptor, bytes, written));
  }
}
