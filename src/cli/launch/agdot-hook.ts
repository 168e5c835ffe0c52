// `agdot-hook` is the command as pre-commit calls it.
import { commandArguments } from '../input/hook-arguments.js';

const args = commandArguments(process.argv.slice(2));
if (args !== null) {
  process.argv.splice(2, Infinity, ...args);
  void import('./agdot.js');
}
