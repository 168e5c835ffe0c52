import { type Copies, copyAttributes, copyDeclarations, flattenAttributes } from './attributes/index.js';
import { bySequence } from './collections/sequence.js';
import { createEdge } from './edges.js';
import { extrasOf } from './extras.js';
import { Agraph } from './graph.js';
import { AGEDGE, AGNODE, AGRAPH } from './kinds.js';
import { graphsHolding, includeEdgeAlone, includeNode, membersOf } from './membership.js';
import { createNode } from './nodes.js';
import type { Agedge, Agnode } from './objects.js';
import { createRoot } from './roots.js';
import { allSubgraphs, createSubgraph } from './subgraphs.js';

/** The part of a graph to copy. All must be members of the graph, and may come in any order. */
export interface CopySelection {
  /** Default: all. The ends of the edges that are kept are kept too. */
  nodes?: Iterable<Agnode>;
  /** Default: those between the nodes that are kept. */
  edges?: Iterable<Agedge>;
  /** Default: those that hold a node that is kept. The subgraphs above one that is kept are kept too. */
  subgraphs?: Iterable<Agraph>;
}

/** Each list is in creation order. */
interface Part {
  nodes: Agnode[];
  edges: Agedge[];
  subgraphs: Agraph[];
}

/**
 * A new root graph with the same order, keys, values and defaults, at a cost in proportion to what is kept. It has no
 * records, callbacks or disciplines. Without `selection`, the copy of a root has the same sequence numbers too, and the
 * attributes that are declared and never set.
 */
export function copyGraph(graph: Agraph, selection?: CopySelection): Agraph {
  const part = selection ? partOf(graph, selection) : wholeOf(graph);
  const root = createRoot(graph.nameValue, graph.desc);
  root.state.sourceEncoding = graph.state.sourceEncoding;
  const copies: Copies = { root, graphs: new Map([[graph, root]]), nodes: new Map(), edges: new Map() };
  const isExact = !selection && !graph.parent;
  copyObjects(part, copies, isExact);

  if (selection) {
    for (const member of [...part.nodes, ...part.edges]) {
      for (const holder of graphsHolding(graph, member)) copyMembership(holder, member, copies);
    }
  } else {
    for (const subgraph of part.subgraphs) {
      for (const member of membersOf(subgraph)) copyMembership(subgraph, member, copies);
    }
  }

  if (graph.parent) {
    flattenAttributes(copies);
    return root;
  }
  if (isExact) copyDeclarations(graph, root);
  addAbsentScopes(part, copies);
  copyAttributes(copies);
  return root;
}

function wholeOf(graph: Agraph): Part {
  const subgraphs = allSubgraphs(graph).sort(bySequence);
  return { nodes: graph.nodeList.toArray(), edges: graph.edgeList.toArray(), subgraphs };
}

function partOf(graph: Agraph, selection: CopySelection): Part {
  const nodes = new Set(selection.nodes ?? graph.nodeList.toArray());
  const edges = new Set(selection.edges ?? edgesAmong(graph, nodes));
  for (const { tail, head } of edges) nodes.add(tail).add(head);
  const subgraphs = new Set(selection.subgraphs ?? [...nodes].flatMap((node) => graphsHolding(graph, node)));
  // A set's iterator reaches what is added on the way.
  for (const subgraph of subgraphs) {
    if (subgraph !== graph) subgraphs.add(subgraph.parent!);
  }
  subgraphs.delete(graph);
  return {
    nodes: [...nodes].sort(bySequence),
    edges: [...edges].sort(bySequence),
    subgraphs: [...subgraphs].sort(bySequence),
  };
}

/** The edges of `graph` that have both ends among `nodes`. */
export function edgesAmong(graph: Agraph, nodes: ReadonlySet<Agnode>): Agedge[] {
  const outEdges = [...nodes].flatMap((node) => graph.outgoing.at(node).toArray());
  return outEdges.filter(({ head }) => nodes.has(head));
}

/** The copy has no ID discipline, so nothing is refused. */
function copyObjects(part: Part, { root, graphs, nodes, edges }: Copies, keepsNumbers: boolean): void {
  const { state } = root;
  for (const subgraph of part.subgraphs) {
    if (keepsNumbers) state.graphCount = subgraph.seq - 1;
    const identity = state.naming.reserve(AGRAPH, subgraph.nameValue);
    graphs.set(subgraph, createSubgraph(graphs.get(subgraph.parent!)!, identity)!);
  }
  for (const node of part.nodes) {
    if (keepsNumbers) state.nodeCount = node.seq - 1;
    nodes.set(node, createNode(root, state.naming.reserve(AGNODE, node.nameValue))!);
  }
  for (const edge of part.edges) {
    if (keepsNumbers) state.edgeCount = edge.seq - 1;
    const identity = state.naming.reserve(AGEDGE, edge.nameValue);
    edges.set(edge, createEdge(root, nodes.get(edge.tail)!, nodes.get(edge.head)!, identity)!);
  }
}

function copyMembership(holder: Agraph, member: Agnode | Agedge, { graphs, nodes, edges }: Copies): void {
  const copy = graphs.get(holder);
  if (!copy) return;
  if (member.kind === AGNODE) includeNode(copy, nodes.get(member)!);
  else includeEdgeAlone(copy, edges.get(member)!);
}

/** An object selection the defaults of the subgraph that it was made in. If that is gone or left out, it is copied as deleted. */
function addAbsentScopes({ nodes, edges }: Part, { root, graphs }: Copies): void {
  for (const { defaults } of [...nodes, ...edges]) {
    const absent: Agraph[] = [];
    for (let scope = defaults.scope; !graphs.has(scope); scope = scope.parent!) absent.push(scope);
    for (const scope of absent.reverse()) {
      const copy = new Agraph(root.state, root.desc, graphs.get(scope.parent!)!);
      extrasOf(copy).isDeleted = true;
      graphs.set(scope, copy);
    }
  }
}
