import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { type Host, inputFrom } from '../../src/cli/host.js';
import { run } from '../../src/cli/run.js';
import { folder } from './cli.js';

interface Circumstances {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Host['env'];
  /** The streams that are a terminal. */
  terminals?: ('stdin' | 'stdout' | 'stderr')[];
  /** What each write to standard output throws. */
  stdoutError?: Error;
}

/** Runs the command in this process, which is quick and shows in the coverage. `line` is split at blanks. */
export async function runCommand(line: string | string[], circumstances: Circumstances = {}) {
  const { cwd = folder(), input = '', env = {}, terminals = [], stdoutError } = circumstances;
  const args = typeof line === 'string' ? line.split(' ') : line;
  const descriptor = openSync(join(folder({ input }), 'input'), 'r');
  const stdin = { ...inputFrom(descriptor), isTerminal: () => terminals.includes('stdin') };
  const stdout = recorder(terminals.includes('stdout'), stdoutError);
  const stderr = recorder(terminals.includes('stderr'));
  const previousFolder = process.cwd();
  process.chdir(cwd);
  try {
    const status = await run(args, { stdin, stdout, stderr, env });
    return { status, stdout: stdout.bytes().toString(), stderr: stderr.bytes().toString(), bytes: stdout.bytes() };
  } finally {
    process.chdir(previousFolder);
    closeSync(descriptor);
  }
}

function recorder(isTerminal: boolean, error?: Error) {
  const pieces: Buffer[] = [];
  return {
    isTerminal: () => isTerminal,
    write(data: string | Uint8Array) {
      if (error) throw error;
      pieces.push(Buffer.from(data));
    },
    bytes: () => Buffer.concat(pieces),
  };
}
