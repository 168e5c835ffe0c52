import type { Command } from 'commander';
import { addLimitOptions } from '../../options.js';
import type { CanonFlags } from './canon.js';

export function defineCanon(program: Command): void {
  const command = program.command('canon').description('write graphs as canonical DOT');
  command
    .argument('[files...]', 'DOT files; - or none for standard input')
    .option('-o, --output <file>', 'write to a file instead of standard output');
  addLimitOptions(command);
  command.action(async (files: string[], flags: CanonFlags) => {
    const { canon } = await import('./canon.js');
    await canon(files, flags);
  });
}
