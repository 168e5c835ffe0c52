// The example program of libcgraph's manual, ported. It reads a graph from standard input.
import * as ag from 'agdot';
import { stdin } from 'agdot/node';

const MYDATA: ag.Agrecname<{ x: number; y: number; z: number }> = 'mydata';

const g = ag.agread(stdin);
if (g) {
  let count = 0;
  for (let attr = ag.agnxtattr(g, ag.AGNODE, null); attr; attr = ag.agnxtattr(g, ag.AGNODE, attr)) count++;
  console.log(`The graph ${ag.agnameof(g)} has ${count} node attributes`);

  // Declaring an attribute gives its default to the nodes that exist.
  const color = ag.agattr(g, ag.AGNODE, 'color', 'blue');
  const h = ag.agopen('tmp', g.desc);

  count = 0;
  for (let v = ag.agfstnode(g); v; v = ag.agnxtnode(g, v)) {
    for (let e = ag.agfstout(g, v); e; e = ag.agnxtout(g, e)) count++;
  }
  console.log(`It has ${count} edges, and ${ag.agnameof(h)} is ${ag.agisdirected(h) ? 'directed' : 'undirected'} too`);

  for (let v = ag.agfstnode(g); v; v = ag.agnxtnode(g, v)) {
    for (let e = ag.agfstout(g, v); e; e = ag.agnxtout(g, e)) {
      const data = ag.agbindrec(e, MYDATA, { x: 0, y: 0, z: 0 }, true);
      data.x = 27;
      ag.AGDATA(e, MYDATA)!.y = 999;
      console.log(`${ag.agxget(v, color)} ${ag.agnameof(v)} -> ${ag.agnameof(ag.aghead(e))}: ${data.x} ${data.y}`);
    }
  }
}
