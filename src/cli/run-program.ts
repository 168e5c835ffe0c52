// Runs a program, whichever commands it has. It imports none, so that a bundle can hold just one.
import { Command, CommanderError } from 'commander';
import { watchGrowth } from '../text/growth.js';
import { VERSION } from '../text/version.js';
import { reportFailure } from './attempt.js';
import type { Host } from './host.js';
import { invocation, startInvocation } from './invocation.js';
import { checkHeap } from './memory.js';
import { eraseProgress, print, printToStderr, say } from './output/terminal.js';
import { BROKEN, raiseStatus, UsageError } from './status.js';

const STATUSES = 'Exit status: 0 clean; 1 findings, differences or invalid input; 2 wrong usage or I/O failure.';

export function emptyProgram(): Command {
  return new Command('agdot')
    .description('Read, format, lint, compare, convert and draw Graphviz DOT.')
    .version(VERSION)
    .configureOutput({ writeOut: print, writeErr: printToStderr })
    .addHelpText('after', `\n${STATUSES}`)
    .exitOverride();
}

/** Runs a command line that starts with the name of the command that `define` adds. */
export function runAlone(args: string[], host: Host, define: (program: Command) => void): Promise<number> {
  const program = emptyProgram();
  define(program);
  return runProgram(args, host, program);
}

export async function runProgram(args: string[], host: Host, program: Command): Promise<number> {
  startInvocation(host);
  watchGrowth(checkHeap);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    reportError(error);
  }
  eraseProgress();
  return invocation.exitStatus;
}

function reportError(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, or the help or version that was asked for.
    if (error.exitCode !== 0) raiseStatus(BROKEN);
  } else if (error instanceof UsageError) {
    say('error', error.message);
    raiseStatus(BROKEN);
  } else {
    reportFailure((error as NodeJS.ErrnoException).path ?? 'agdot', error);
  }
}
