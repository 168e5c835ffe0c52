import { CommanderError } from 'commander';
import { reportFailure } from './attempt.js';
import type { Host } from './host.js';
import { invocation, startInvocation } from './invocation.js';
import { loadFormatChoices } from './options.js';
import { eraseProgress, say } from './output/terminal.js';
import { createProgram } from './program.js';
import { BROKEN, raiseStatus, UsageError } from './status.js';

/** Runs one command line, and returns its exit status. It rejects only for a fault in agdot. */
export async function run(args: string[], host: Host): Promise<number> {
  startInvocation(host);
  try {
    const program = createProgram();
    await loadFormatChoices(program, args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    explain(error);
  }
  eraseProgress();
  return invocation.exitStatus;
}

function explain(error: unknown): void {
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
