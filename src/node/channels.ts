import { closeSync, openSync } from 'node:fs';
import type { Channel } from '../cgraph/io/channels.js';
import { readSome, STDERR, STDIN, STDOUT, writeAll } from './files/descriptors.js';

/** A channel on an open file. Its reads and writes block. */
export interface FileChannel extends Channel {
  readonly name: string;
  read(buffer: Uint8Array): number;
  write(bytes: Uint8Array): void;
  close(): void;
}

/**
 * A channel on a file descriptor that is already open, as C's `fdopen` gives.
 * @example
 * const channel = descriptorChannel(openSync('deps.gv', 'r'), 'deps.gv');
 * const graph = agread(channel);
 * channel.close();
 */
export function descriptorChannel(descriptor: number, name = `<descriptor ${descriptor}>`): FileChannel {
  let isOpen = true;
  // The number of a closed descriptor may belong to another file by now.
  const descriptorIfOpen = (): number => {
    if (!isOpen) throw new Error(`${name} is closed`);
    return descriptor;
  };
  return {
    name,
    read: (buffer) => readSome(descriptorIfOpen(), buffer),
    write: (bytes) => writeAll(descriptorIfOpen(), bytes),
    close() {
      if (isOpen) closeSync(descriptor);
      isOpen = false;
    },
  };
}

/**
 * Opens a file to read, to write or to append, as C's `fopen` does. Throws Node's error if it cannot.
 * @example
 * const channel = fileChannel('deps.gv', 'w');
 * agwrite(graph, channel);
 * channel.close();
 */
export function fileChannel(path: string, mode: 'r' | 'w' | 'a' = 'r'): FileChannel {
  return descriptorChannel(openSync(path, mode), path);
}

/** Standard input. */
export const stdin: FileChannel = descriptorChannel(STDIN, '<stdin>');
/** Standard output. */
export const stdout: FileChannel = descriptorChannel(STDOUT, '<stdout>');
/** Standard error. */
export const stderr: FileChannel = descriptorChannel(STDERR, '<stderr>');
