import { defineStat } from '../commands/stat/definition.js';
import { THIS_PROCESS } from '../host.js';
import { loadFormatChoices } from '../options.js';
import { emptyProgram, runProgram } from '../run-program.js';
import { exitAfter } from './exit.js';

const args = process.argv.slice(2);
const program = emptyProgram();
defineStat(program);
exitAfter(loadFormatChoices(program, args).then(() => runProgram(args, THIS_PROCESS, program)));
