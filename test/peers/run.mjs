// Gives what agdot writes to the real NetworkX and Mermaid, after a build and `npm ci` in this folder:
// node test/peers/run.mjs [SCREENSHOT.png]. graphology is tried in test/adapters/json.test.ts.
import { tryMermaid } from './mermaid.mjs';
import { tryNetworkx } from './networkx.mjs';
import { compareSelections } from './selections.mjs';

compareSelections();
console.log('peers: --shortest and --hide agree with NetworkX');
tryNetworkx();
console.log('peers: NetworkX reads our GraphML, and we read its GraphML and node-link data');
await tryMermaid(process.argv[2]);
console.log('peers: Mermaid draws our flowcharts, and their labels stay text');
