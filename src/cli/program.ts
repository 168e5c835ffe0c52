// The list of commands. Each has a folder, whose definition.ts holds its flags and help, and loads its code on use.
import type { Command } from 'commander';
import { defineCanon } from './commands/canon/definition.js';
import { defineConvert } from './commands/convert/definition.js';
import { defineDiff } from './commands/diff/definition.js';
import { defineDraw } from './commands/draw/definition.js';
import { defineFmt } from './commands/fmt/definition.js';
import { defineInit } from './commands/init/definition.js';
import { defineLint } from './commands/lint/definition.js';
import { defineLsp } from './commands/lsp/definition.js';
import { defineSelect } from './commands/select/definition.js';
import { defineStat } from './commands/stat/definition.js';
import { emptyProgram } from './run-program.js';

export function createProgram(): Command {
  const program = emptyProgram();
  // The help lists them in this order.
  defineInit(program);
  defineFmt(program);
  defineLint(program);
  defineDraw(program);
  defineDiff(program);
  defineCanon(program);
  defineConvert(program);
  defineSelect(program);
  defineStat(program);
  defineLsp(program);
  return program;
}
