import type { Host } from './host.js';
import { loadFormatChoices } from './options.js';
import { createProgram } from './program.js';
import { runProgram } from './run-program.js';

/** Runs one command line, and returns its exit status. It rejects only for a fault in agdot. */
export async function run(args: string[], host: Host): Promise<number> {
  const program = createProgram();
  await loadFormatChoices(program, args);
  return runProgram(args, host, program);
}
