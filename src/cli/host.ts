// What the command needs of the process around it. Tests give it a host of their own.
import { isTerminal, STDERR, STDIN, STDOUT, writeAll } from '../node/files/descriptors.js';
import { readBytes, type ReadBytesOptions } from '../node/files/read-file.js';

export interface Input {
  isTerminal(): boolean;
  readAll(options: ReadBytesOptions): Uint8Array;
}

export interface Output {
  isTerminal(): boolean;
  write(data: string | Uint8Array): void;
}

export type OutputName = 'stdout' | 'stderr';

export interface Host {
  stdin: Input;
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
}

export function inputFrom(descriptor: number): Input {
  return { isTerminal: () => isTerminal(descriptor), readAll: (options) => readBytes(descriptor, options) };
}

export function outputTo(descriptor: number): Output {
  return { isTerminal: () => isTerminal(descriptor), write: (data) => writeAll(descriptor, data) };
}

export const THIS_PROCESS: Host = {
  stdin: inputFrom(STDIN),
  stdout: outputTo(STDOUT),
  stderr: outputTo(STDERR),
  env: process.env,
};
