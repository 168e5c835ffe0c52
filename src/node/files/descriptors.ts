// Blocking reads and writes on file descriptors, which Node leaves non-blocking when they are pipes or terminals.
import { fstatSync, readSync, writeSync } from 'node:fs';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export function errorCode(error: unknown): string | undefined {
  // In a sandbox such as Jest's, the errors of node:fs are no instances of Error.
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

export function isTerminal(descriptor: number): boolean {
  // node:tty loads all of node:net, which a pipe or a file can do without.
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

function whenReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function readSome(descriptor: number, buffer: Uint8Array): number {
  return whenReady(() => readSync(descriptor, buffer, 0, buffer.length, null));
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(descriptor, bytes, at));
}
