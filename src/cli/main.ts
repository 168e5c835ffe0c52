import { THIS_PROCESS } from './host.js';
import { run } from './run.js';

// All output is written when `run` ends, and exiting at once saves taking a large heap apart.
void run(process.argv.slice(2), THIS_PROCESS).then((status) => process.exit(status));
