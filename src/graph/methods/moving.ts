// The methods that take a node out of a subgraph, and an edge to other nodes.
import { cite } from '../../text/display.js';
import { typeName } from '../../text/type-name.js';
import { valueNamed } from '../attributes/index.js';
import { moveEdge } from '../edges.js';
import type { Agraph } from '../graph.js';
import { AGEDGE } from '../kinds.js';
import { assertInsertable, describe } from '../liveness.js';
import { deleteNode, holdsNode } from '../nodes.js';
import type { Agedge, Agnode } from '../objects.js';
import { isCluster } from '../subgraphs.js';
import { checkedNode, endsFor } from './adding.js';
import type { Name } from './arguments.js';
import { existingNode } from './finding.js';

interface Ends {
  tail?: Agnode | Name | undefined;
  head?: Agnode | Name | undefined;
}

export function removeNode(graph: Agraph, nodeOrName: Agnode | Name): void {
  const node = existingNode(graph, nodeOrName);
  if (!holdsNode(graph, node)) throw new Error(`${describe(graph)} has no node ${cite(node.name)}`);
  deleteNode(graph, node);
}

export function setEnds(edge: Agedge, ends: Ends): void {
  const { root } = assertInsertable(edge.root, edge, AGEDGE);
  const hasOnlyEnds = typeName(ends) === 'object' && Object.keys(ends).every((key) => key === 'tail' || key === 'head');
  if (!hasOnlyEnds) throw new TypeError("setEnds takes a tail, a head or both, as in { head: 'db' }");
  const { tail: newTail = edge.tail, head: newHead = edge.head } = ends;
  const { nodeCount, placer } = root.state;
  const [tail, head] = endsFor(root, checkedNode(root, newTail), checkedNode(root, newHead));

  // A callback for a new node may have deleted the edge.
  assertInsertable(root, edge, AGEDGE);
  if (tail.seq > nodeCount) placer?.createdForEdge(tail, edge);
  if (head.seq > nodeCount) placer?.createdForEdge(head, edge);
  const isMoved = moveEdge(edge, tail, head, (holder) => mayHold(holder, tail) && mayHold(holder, head));
  if (isMoved) return;
  const reason = root.desc.strict ? 'the graph is strict, and has such an edge' : 'an edge there has the same key';
  throw new Error(`${describe(edge)} cannot go from ${cite(tail.name)} to ${cite(head.name)}: ${reason}`);
}

/** Whether the node can be a member of `graph` without joining a cluster or a rank. */
function mayHold(graph: Agraph, node: Agnode): boolean {
  for (let holder = graph; !holdsNode(holder, node); holder = holder.parent!) {
    if (isCluster(holder) || valueNamed(holder, 'rank')) return false;
  }
  return true;
}
