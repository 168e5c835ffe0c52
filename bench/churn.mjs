// Adds and deletes edges at one node while iterating over them: node churn.mjs EDGES
import { agdeledge, Agdirected, agedge, agfstout, agnedges, agnode, agnxtout, agopen } from 'agdot';

const count = Number(process.argv[2]);
const graph = agopen('churn', Agdirected);
const hub = agnode(graph, 'hub', true);
const spokes = Array.from({ length: count }, (_, i) => agnode(graph, `n${i}`, true));
for (const spoke of spokes) agedge(graph, hub, spoke, null, true);

let visited = 0;
let edge = agfstout(graph, hub);
while (edge) {
  const next = agnxtout(graph, edge);
  // The new edge sorts before the cursor, so the loop ends.
  agedge(graph, hub, spokes[Math.floor(visited / 2)], null, true);
  agdeledge(graph, edge);
  visited++;
  edge = next;
}
if (visited !== count || agnedges(graph) !== count) throw new Error(`visited ${visited} of ${count} edges`);
