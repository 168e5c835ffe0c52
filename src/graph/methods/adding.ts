// The methods that add objects. Each checks all its arguments before it changes anything.
import { cite } from '../../text/display.js';
import { sameValue, type Value } from '../../text/value.js';
import { allowsEdge, obtainEdge } from '../edges.js';
import type { Agraph } from '../graph.js';
import { AGNODE } from '../kinds.js';
import { assertInsertable, assertLive, describe } from '../liveness.js';
import { includeNode } from '../membership.js';
import { obtainNode } from '../nodes.js';
import type { Agedge, Agnode } from '../objects.js';
import { refusedName } from '../roots.js';
import { obtainSubgraph } from '../subgraphs.js';
import { assignments, isName, type Name, nameFrom } from './arguments.js';
import { assign, KEY } from './attributes.js';

export function checkedNode(graph: Agraph, node: Agnode | Name): Agnode | Value {
  assertLive(graph);
  return isName(node) ? nameFrom(node, "a node's name") : assertInsertable(graph, node, AGNODE);
}

export function refuse(kind: string, name: Value | null): never {
  throw new Error(refusedName(kind, name));
}

function memberFor(graph: Agraph, node: Agnode | Value): Agnode {
  if (isName(node)) return obtainNode(graph, node) ?? refuse('node', node);
  includeNode(graph, node);
  return node;
}

export function addNode(graph: Agraph, nodeOrName: Agnode | Name, attributes: unknown): Agnode {
  const list = assignments(attributes);
  const node = memberFor(graph, checkedNode(graph, nodeOrName));
  graph.state.placer?.joined(node, graph);
  assign(node, list);
  return node;
}

export function addEdge(graph: Agraph, tail: Agnode | Name, head: Agnode | Name, attributes: unknown): Agedge {
  const list = assignments(attributes);
  const key = list.find(([name]) => name === KEY)?.[1] ?? null;
  const { nodeCount, placer } = assertLive(graph).state;
  const [from, to] = endsFor(graph, checkedNode(graph, tail), checkedNode(graph, head));
  const edge = obtainEdge(graph, from, to, key) ?? refuseEdge(graph, from, to, key);
  if (from.seq > nodeCount) placer?.createdForEdge(from, edge);
  if (to.seq > nodeCount) placer?.createdForEdge(to, edge);
  const values = list.filter(([name]) => name !== KEY);
  assign(edge, values);
  return edge;
}

export function endsFor(graph: Agraph, tail: Agnode | Value, head: Agnode | Value): [Agnode, Agnode] {
  if (graph.desc.no_loop && isSameNode(tail, head)) throw new Error(`${describe(graph.root)} allows no loops`);
  const from = memberFor(graph, tail);
  const to = memberFor(graph, head);
  // A callback may have deleted a new node.
  return [assertInsertable(graph, from, AGNODE), assertInsertable(graph, to, AGNODE)];
}

function isSameNode(a: Agnode | Value, b: Agnode | Value): boolean {
  if (!isName(a) && !isName(b)) return a === b;
  return sameValue(isName(a) ? a : a.nameValue, isName(b) ? b : b.nameValue);
}

function refuseEdge(graph: Agraph, tail: Agnode, head: Agnode, key: Value | null): never {
  if (allowsEdge(graph, tail, head)) refuse('edge', key);
  const ends = `from ${cite(tail.name)} to ${cite(head.name)}`;
  throw new Error(`${describe(graph.root)} is strict, and its edge ${ends} does not have the key ${cite(String(key))}`);
}

export function addSubgraph(graph: Agraph, name: Value | null, attributes: unknown): Agraph {
  const list = assignments(attributes);
  const subgraph = obtainSubgraph(assertLive(graph), name) ?? refuse('subgraph', name);
  assign(subgraph, list);
  return subgraph;
}
