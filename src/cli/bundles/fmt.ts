import { defineFmt } from '../commands/fmt/definition.js';
import { THIS_PROCESS } from '../host.js';
import { runAlone } from '../run-program.js';
import { exitAfter } from './exit.js';

exitAfter(runAlone(process.argv.slice(2), THIS_PROCESS, defineFmt));
