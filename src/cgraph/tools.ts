// What the programs tred, acyclic and unflatten do, as libcgraph offers it.
import { clearValue } from '../algorithms/clear-value.js';
import { backEdges, impliedEdges } from '../algorithms/surplus-edges.js';
import { chainIsolatedNodes, staggerLeaves } from '../algorithms/unflatten.js';
import { valueNamed } from '../graph/attributes/index.js';
import { deleteEdge, moveEdge } from '../graph/edges.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, type Flag } from '../graph/kinds.js';
import { assertLive, describe } from '../graph/liveness.js';
import type { Agedge } from '../graph/objects.js';
import { counted } from '../text/display.js';
import { sameValue } from '../text/value.js';
import { AgIoDisc, type Channel } from './io/channels.js';
import { agwrite } from './io/io.js';
import { checkedCount } from './support/arguments.js';

/** Options of {@link graphviz_tred}. */
export interface graphviz_tred_options_t {
  /** Says on `err` how many edges went. */
  Verbose?: Flag;
  /** Names on `err` each edge that goes. */
  PrintRemovedEdges?: Flag;
  /** Gets the reduced graph, as from `agwrite`. */
  out?: unknown;
  /** Gets the messages, such as the warning about a cycle. */
  err?: Channel | null;
}

/** Options of {@link graphviz_acyclic}. */
export interface graphviz_acyclic_options_t {
  /** With `doWrite`, gets the graph, as from `agwrite`. */
  outFile?: unknown;
  doWrite?: Flag;
  /** Has no effect. */
  Verbose?: Flag;
}

/** Options of {@link graphviz_unflatten}. */
export interface graphviz_unflatten_options_t {
  /** With `MaxMinlen`, also staggers the edges to nodes that have one edge in and one out. */
  Do_fans?: Flag;
  /** Staggers the `minlen` of the edges at leaves from 1 to this. */
  MaxMinlen?: number;
  /** Joins nodes that have no edge into invisible chains of up to this many edges. */
  ChainLimit?: number;
}

/** Deletes the edges that other edges imply, as `tred` does. An undirected graph stays as it is. */
export function graphviz_tred(g: Agraph, opts: graphviz_tred_options_t = {}): void {
  const { directed } = assertLive(g, AGRAPH).desc;
  const tell = (message: string): void => {
    if (opts.err) AgIoDisc.putstr(opts.err, `${message}\n`, 'utf-8');
  };
  const [onCycle] = directed ? backEdges(g) : [];
  if (onCycle) tell(`warning: ${describe(onCycle)} closes a cycle, so ${describe(g)} may have other reductions too`);
  const implied = directed ? impliedEdges(g, onCycle !== undefined) : [];
  for (const edge of implied) {
    if (opts.PrintRemovedEdges) tell(`removed ${describe(edge)}`);
    deleteEdge(g, edge);
  }
  if (opts.Verbose) tell(`removed ${counted(implied.length, 'edge')} from ${describe(g)}`);
  if (opts.out) agwrite(g, opts.out);
}

/**
 * Reverses edges until no cycle is left but loops, as `acyclic` does, and returns whether there was one. An edge is
 * deleted instead where its reverse would be a duplicate. An undirected graph stays as it is.
 * @param num_rev In place of a pointer: its `value` grows by the number of reversed edges.
 */
export function graphviz_acyclic(
  g: Agraph,
  opts: graphviz_acyclic_options_t = {},
  num_rev: { value: number } = { value: 0 },
): boolean {
  const closing = assertLive(g, AGRAPH).desc.directed ? backEdges(g) : [];
  for (const edge of closing) {
    const isReversed = moveEdge(edge, edge.head, edge.tail);
    if (isReversed) {
      swapPorts(edge);
      num_rev.value++;
    } else {
      deleteEdge(g, edge);
    }
  }
  if (opts.doWrite) agwrite(g, opts.outFile);
  return closing.length > 0;
}

/** A port belongs to its node, so it stays there. */
function swapPorts(edge: Agedge): void {
  const tailPort = valueNamed(edge, 'tailport');
  const headPort = valueNamed(edge, 'headport');
  if (sameValue(tailPort, headPort)) return;
  for (const [name, port] of Object.entries({ tailport: headPort, headport: tailPort })) {
    if (port === undefined) clearValue(edge, name);
    else edge.set(name, port);
  }
}

/** Makes the drawing of a graph with many leaves or lone nodes less wide, as `unflatten` does. */
export function graphviz_unflatten(g: Agraph, opts: graphviz_unflatten_options_t = {}): void {
  assertLive(g, AGRAPH);
  const longestEdge = checkedCount(opts.MaxMinlen ?? 0, 'MaxMinlen');
  const longestChain = checkedCount(opts.ChainLimit ?? 0, 'ChainLimit');
  if (longestEdge > 0) staggerLeaves(g, longestEdge, Boolean(opts.Do_fans));
  if (longestChain > 0) chainIsolatedNodes(g, longestChain);
}
