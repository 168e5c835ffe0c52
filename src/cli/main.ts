import { CommanderError } from 'commander';
import { attempt } from './attempt.js';
import { createProgram } from './program.js';
import { BROKEN, raiseStatus, UsageError } from './status.js';
import { say } from './output/terminal.js';

function explain(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, or the help or version that was asked for.
    if (error.exitCode !== 0) raiseStatus(BROKEN);
  } else if (error instanceof UsageError) {
    say('error', error.message);
    raiseStatus(BROKEN);
  } else {
    attempt((error as NodeJS.ErrnoException).path ?? 'agdot', () => {
      throw error;
    });
  }
}

// All output is written by now, and ending at once saves taking a large heap apart.
void createProgram()
  .parseAsync()
  .catch(explain)
  .then(() => process.exit());
