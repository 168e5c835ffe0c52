import { THIS_PROCESS } from '../host.js';
import { run } from '../run.js';
import { exitAfter } from './exit.js';

exitAfter(run(process.argv.slice(2), THIS_PROCESS));
