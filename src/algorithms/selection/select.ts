import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import { cite, counted, grouped, listed } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { limitOf, limitProblem } from '../../text/limits.js';
import { cycleTest } from '../network/connectivity.js';
import { type GraphNetwork, networkOf, type ProgressListener } from '../network/network.js';
import { reduction } from '../network/reduction.js';
import { HiddenPaths } from './hidden-paths.js';
import { isAllOf, Part } from './part.js';
import { Plan } from './plan.js';
import { clusterReferencesIn } from './rewriting/dangling-references.js';
import { rewritten } from './rewriting/rewrite.js';
import { checkedSelection, type ListSelection, type Selection } from './selection.js';
import { adviceOnWalk } from './walk-advice.js';
import { walk } from './walks.js';

/** More derived edges than this get a warning, before the time is spent on them. */
const MANY_DERIVED_EDGES = 100_000;
const NAMES_CITED = 5;

/** With `list`, returns the names of the nodes that remain, or their labels where a generator made the names up. */
export function select(graph: Agraph, selection: ListSelection): string[];
/**
 * Returns a new graph with a part of `graph`, which is left as it is. What remains keeps its order, attributes,
 * defaults and subgraphs.
 * @throws {@link DotError} for a pattern that matches nothing, except one of `exclude` or `hide`.
 * @example
 * const [graph] = readDot('digraph { app -> ui -> core -> libc; tests -> core }');
 * writeDot(select(graph, { around: 'ui', depth: 1 })); // app -> ui -> core
 */
export function select(graph: Agraph, selection: Selection): Agraph;
export function select(graph: Agraph, selection: Selection & { list: false }): Agraph;
export function select(graph: Agraph, selection: Selection & { list?: boolean }): Agraph | string[];
export function select(graph: Agraph, selection: Selection & { list?: boolean }): Agraph | string[] {
  const part = selectEach([assertLive(graph, AGRAPH)], checkedSelection(selection))[0]!;
  if (selection.exitCode && part.network.size > 0) {
    const names = part.names().slice(0, NAMES_CITED).map(cite);
    if (part.network.size > names.length) names.push(`${grouped(part.network.size - names.length)} more`);
    throw refusal('invalid-selection', `nothing may remain, but the selection keeps ${listed(names, 'and')}`);
  }
  return selection.list ? part.names() : part.toGraph();
}

/** What the command has to say beyond the selection. */
interface CommandOptions {
  onReducing?: ProgressListener;
  /** Whether nobody needs the graphs afterwards, so that a result may be made of one. */
  areDisposable?: boolean;
}

/** For the graphs of one file: a pattern needs to match in only one of them. */
export function selectEach(graphs: readonly Agraph[], selection: Selection, options: CommandOptions = {}): Part[] {
  const plan = new Plan(graphs, selection);
  return graphs.map((graph) => applyPlan(plan, graph, options));
}

function applyPlan(plan: Plan, graph: Agraph, { onReducing, areDisposable = false }: CommandOptions): Part {
  const { chosen, hiddenPaths } = choose(plan, filtered(plan, networkOf(graph)));
  const groups = plan.groupsByGraph.get(graph) ?? [];
  if (hiddenPaths) checkGrowth(plan, chosen, hiddenPaths);
  const isInPlace = areDisposable && needsNoCopy(plan, graph, chosen);
  const isRewritten = isInPlace || hiddenPaths !== null || plan.collapse !== null || groups.length > 0;
  const copy = isRewritten
    ? rewritten(graph, chosen, { groups, collapse: plan.collapse, hiddenPaths, isInPlace })
    : null;
  let network = copy && !isInPlace ? networkOf(copy.graph) : chosen;
  if (plan.selection.cycles) network = onCycles(network);
  if (plan.selection.reduce) network = reduced(network, onReducing);
  return new Part(graph, copy, network);
}

/** Groups and conditions may keep all of a large graph, and a copy of it takes nearly as long as reading it did. */
function needsNoCopy(
  { groupsByGraph, where, whereEdge, collapse }: Plan,
  graph: Agraph,
  chosen: GraphNetwork,
): boolean {
  if (collapse || (!groupsByGraph.has(graph) && !where && !whereEdge)) return false;
  // Only the original can tell which references the loss of a cluster has broken.
  return isAllOf(graph, chosen) && clusterReferencesIn(graph).length === 0;
}

/** What is left to walk on. */
function filtered({ exclude, where, whereEdge }: Plan, whole: GraphNetwork): GraphNetwork {
  if (!exclude && !where && !whereEdge) return whole;
  const { nodes, edges } = whole;
  return whole.keeping(
    (node) => !exclude?.has(nodes[node]!) && where?.(nodes[node]!) !== false,
    (edge) => whereEdge?.(edges[edge]!) !== false,
  );
}

/** What the walks and `cluster` keep. Hidden nodes take part in the walks, so no edge is derived only to be dropped. */
function choose(plan: Plan, open: GraphNetwork): { chosen: GraphNetwork; hiddenPaths: HiddenPaths | null } {
  const { hide, inClusters, selection } = plan;
  const { nodes, tails, heads } = open;
  const isHidden = new Uint8Array(open.size).map((_, node) => Number(hide?.has(nodes[node]!) ?? false));
  const walked = walk(open, isHidden, plan);
  // An empty result is what `exitCode` hopes for.
  const advice = selection.onWarning && !selection.exitCode && adviceOnWalk(open, isHidden, plan, walked);
  if (advice) plan.warn(advice);

  const isKept = isHidden.map((hidden, node) => {
    return Number(!hidden && walked.keepsNode(node) && inClusters?.has(nodes[node]!) !== false);
  });
  const kept = { ...walked, keepsNode: (node: number) => isKept[node] === 1 };
  return {
    chosen: open.keeping(kept.keepsNode, (edge) => kept.keepsEdge(tails[edge]!, heads[edge]!)),
    hiddenPaths: isHidden.includes(1) ? new HiddenPaths(open, isHidden, kept) : null,
  };
}

/** Hiding a hub joins all that leads to it to all that it leads to. The edges are counted before any is made. */
function checkGrowth(plan: Plan, { nodes, edges }: GraphNetwork, paths: HiddenPaths): void {
  const { selection } = plan;
  const roomByLimit = {
    maxEdges: limitOf(selection, 'maxEdges') - edges.length,
    maxObjects: limitOf(selection, 'maxObjects') - edges.length - nodes.length,
  };
  const tightest = roomByLimit.maxEdges <= roomByLimit.maxObjects ? 'maxEdges' : 'maxObjects';
  const count = paths.countUpTo(roomByLimit[tightest] + 1);
  const instead = '--exclude drops a hub without joining its neighbours';
  if (count > roomByLimit[tightest]) {
    const { code, message, help } = limitProblem(selection, tightest, { start: 0, end: 0 });
    throw refusal(code, `the connections through the hidden nodes take the graph ${message}`, `${instead}; or ${help}`);
  }
  if (count > MANY_DERIVED_EDGES) {
    plan.warn({
      message: `the connections through the hidden nodes make ${counted(count, 'new edge')}`,
      help: instead,
    });
  }
}

function onCycles(network: GraphNetwork): GraphNetwork {
  const isOnCycle = cycleTest(network);
  const isEnd = new Uint8Array(network.size);
  for (const [edge, tail] of network.tails.entries()) {
    if (!isOnCycle(edge)) continue;
    isEnd[tail] = 1;
    isEnd[network.heads[edge]!] = 1;
  }
  return network.keeping((node) => isEnd[node] === 1, isOnCycle);
}

function reduced(network: GraphNetwork, onProgress?: ProgressListener): GraphNetwork {
  const isKept = reduction(network, onProgress);
  return network.keeping(
    () => true,
    (edge) => isKept[edge] === 1,
  );
}
