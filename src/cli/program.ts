// The list of commands. Each has a folder, whose definition.ts holds its flags and help, and loads its code on use.
import { Command } from 'commander';
import { VERSION } from '../text/version.js';
import { defineCanon } from './commands/canon/definition.js';
import { defineConvert } from './commands/convert/definition.js';
import { defineDiff } from './commands/diff/definition.js';
import { defineFmt } from './commands/fmt/definition.js';
import { defineInit } from './commands/init/definition.js';
import { defineLint } from './commands/lint/definition.js';
import { defineLsp } from './commands/lsp/definition.js';
import { defineSelect } from './commands/select/definition.js';
import { defineStat } from './commands/stat/definition.js';
import { print, printToStderr } from './output/terminal.js';

const STATUSES = 'Exit status: 0 clean; 1 findings, differences or invalid input; 2 wrong usage or I/O failure.';

export function createProgram(): Command {
  const program = new Command('agdot')
    .description('Read, format, lint, compare and convert Graphviz DOT.')
    .version(VERSION)
    .configureOutput({ writeOut: print, writeErr: printToStderr })
    .addHelpText('after', `\n${STATUSES}`)
    .exitOverride();
  // The help lists them in this order.
  defineInit(program);
  defineFmt(program);
  defineLint(program);
  defineDiff(program);
  defineCanon(program);
  defineConvert(program);
  defineSelect(program);
  defineStat(program);
  defineLsp(program);
  return program;
}
