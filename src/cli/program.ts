// The command line. Each command's code is loaded only when it runs.
import { Command } from 'commander';
import { VERSION } from '../text/version.js';
import type { CanonFlags } from './canon.js';
import { withLimits } from './options.js';
import type { StatFlags } from './stat.js';
import { print, printToStderr } from './terminal.js';

export function createProgram(): Command {
  const program = new Command('agdot')
    .description('Read, format, lint, compare and convert Graphviz DOT.')
    .version(VERSION)
    .configureOutput({ writeOut: print, writeErr: printToStderr })
    .addHelpText(
      'after',
      '\nExit status: 0 clean; 1 findings, differences or invalid input; 2 wrong usage or I/O failure.',
    )
    .exitOverride();

  withLimits(
    program
      .command('canon')
      .description('write graphs as canonical DOT')
      .argument('[files...]', 'DOT files; - or none for standard input')
      .option('-o, --output <file>', 'write to a file instead of standard output'),
  ).action(async (files: string[], flags: CanonFlags) => (await import('./canon.js')).canon(files, flags));

  withLimits(
    program
      .command('stat')
      .description('count the nodes, edges, subgraphs and clusters of each graph')
      .argument('[files...]', 'graph files; - or none for standard input')
      .option('--json', 'print a JSON array'),
  ).action(async (files: string[], flags: StatFlags) => (await import('./stat.js')).stat(files, flags));

  return program;
}
