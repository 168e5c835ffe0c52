// Gives what agdot writes to the real NetworkX, igraph and Mermaid, after a build and `npm ci` in this folder:
// node test/peers/run.mjs [SCREENSHOT.png]. graphology is tried in test/adapters/json.test.ts.
import { tryCsv } from './csv.mjs';
import { tryIgraph } from './igraph.mjs';
import { tryMermaid } from './mermaid.mjs';
import { tryNetworkx, tryNetworkxAlgorithms } from './networkx.mjs';
import { compareSelections } from './selections.mjs';

compareSelections();
console.log('peers: --shortest and --hide agree with NetworkX');
tryNetworkx();
console.log('peers: NetworkX reads our GraphML, and we read its GraphML and node-link data');
tryNetworkxAlgorithms();
console.log('peers: NetworkX calculates with the numbers in our GraphML and node-link data');
tryIgraph();
console.log('peers: igraph has the nodes, labels, clusters and weights of our flat GraphML');
tryCsv();
console.log("peers: Python's csv and igraph read our tables, and we read what csv and NetworkX write");
await tryMermaid(process.argv[2]);
console.log('peers: Mermaid draws our flowcharts, and their labels stay text');
