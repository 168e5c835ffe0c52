import { copyGraph } from '../../graph/copy.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agnode } from '../../graph/objects.js';
import { allSubgraphs } from '../../graph/subgraphs.js';
import { cite, listed } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { typeName } from '../../text/type-name.js';
import { checkedDepth, listOf } from '../arguments.js';
import { cycleTest } from '../network/connectivity.js';
import { GraphNetwork, networkOf, type ProgressListener } from '../network/network.js';
import { reduction } from '../network/reduction.js';
import { collapseClusters } from './collapse.js';
import { dropDanglingReferences, dropUnusedAttributes } from './dangling-references.js';
import { matchingClusters, matchingNodes } from './patterns.js';
import { walk, type Walks } from './walks.js';

/** One or several nodes, names or globs. A string is tried on names, and then on labels; an exact match wins. */
export type NodePatterns = Agnode | string | readonly (Agnode | string)[];

/** The same for clusters. `db` also finds `cluster_db`. */
export type ClusterPatterns = Agraph | string | readonly (Agraph | string)[];

/** What {@link select} keeps. The steps are taken in this order, and an empty list counts as not given. */
export interface Selection {
  /** Drops these nodes, so that no path passes through them. */
  exclude?: NodePatterns;
  /** Keeps these nodes and all that they lead to. With `upstream` too, only the paths from here to there. */
  downstream?: NodePatterns;
  /** Keeps these nodes and all that lead to them. */
  upstream?: NodePatterns;
  /** Keeps these nodes, and all that is upstream or downstream of them. */
  around?: NodePatterns;
  /** The most edges that those three follow in a row. Default: no limit. */
  depth?: number;
  /** Keeps only the nodes of these clusters. */
  cluster?: ClusterPatterns;
  /** Turns each of these clusters into one node, and merges its edges. */
  collapse?: ClusterPatterns;
  /** Keeps only the nodes and edges that lie on a cycle. */
  cycles?: boolean;
  /** Drops each edge that a longer path, or an earlier parallel edge, implies. For directed graphs only. */
  reduce?: boolean;
}

const SELECTION_KEYS: readonly string[] = [
  'exclude',
  'downstream',
  'upstream',
  'around',
  'depth',
  'cluster',
  'collapse',
  'cycles',
  'reduce',
] satisfies (keyof Selection)[];

/** A selection with what its patterns match. Null where there is no pattern. */
interface Plan extends Walks, Pick<Selection, 'cycles' | 'reduce'> {
  exclude: ReadonlySet<Agnode> | null;
  cluster: ReadonlySet<Agraph> | null;
  collapse: ReadonlySet<Agraph> | null;
}

/**
 * Returns a new graph with a part of `graph`, which is left as it is. What remains keeps its order, attributes,
 * defaults and subgraphs.
 * @throws {@link DotError} for a pattern that matches nothing.
 * @example
 * const [graph] = readDot('digraph { app -> ui -> core -> libc; tests -> core }');
 * writeDot(select(graph, { around: 'ui', depth: 1 })); // app -> ui -> core
 */
export function select(graph: Agraph, selection: Selection): Agraph {
  return selectEach([assertLive(graph, AGRAPH)], checkedSelection(selection))[0]!;
}

/** A misspelt key would select the whole graph without a word. */
function checkedSelection(selection: Selection): Selection {
  const type = typeName(selection);
  if (type !== 'object') throw new TypeError(`a selection must be an object such as { around: 'db' }, not ${type}`);
  const unknown = Object.keys(selection).find((key) => !SELECTION_KEYS.includes(key));
  if (unknown === undefined) return selection;
  throw new TypeError(`a selection has no key ${cite(unknown)}; its keys are ${listed([...SELECTION_KEYS], 'and')}`);
}

/** For the graphs of one file: a pattern needs to match in only one of them. */
export function selectEach(graphs: readonly Agraph[], selection: Selection, onReducing?: ProgressListener): Agraph[] {
  if (selection.reduce && graphs.some(({ desc }) => !desc.directed)) {
    throw refusal('invalid-selection', 'only a directed graph has a transitive reduction, and this one is undirected');
  }
  const plan: Plan = {
    exclude: matches(graphs, selection.exclude, matchingNodes),
    downstream: matches(graphs, selection.downstream, matchingNodes),
    upstream: matches(graphs, selection.upstream, matchingNodes),
    around: matches(graphs, selection.around, matchingNodes),
    depth: checkedDepth(selection.depth),
    cluster: matches(graphs, selection.cluster, matchingClusters),
    collapse: matches(graphs, selection.collapse, matchingClusters),
    cycles: selection.cycles,
    reduce: selection.reduce,
  };
  return graphs.map((graph) => applyPlan(plan, graph, onReducing));
}

function matches<Item>(
  graphs: readonly Agraph[],
  given: Item | string | readonly (Item | string)[] | undefined,
  matching: (graphs: readonly Agraph[], pattern: Item | string) => Item[],
): Set<Item> | null {
  const patterns = listOf<Item | string>(given ?? []);
  if (patterns.some((pattern) => pattern instanceof RegExp)) {
    throw new TypeError("a pattern is a name or a glob such as 'lib*', not a regular expression");
  }
  return patterns.length > 0 ? new Set(patterns.flatMap((pattern) => matching(graphs, pattern))) : null;
}

function applyPlan(plan: Plan, graph: Agraph, onReducing?: ProgressListener): Agraph {
  let source = graph;
  let part = chosenNodes(plan, graph);
  if (plan.collapse) {
    source = collapsedCopy(graph, part, plan.collapse);
    part = networkOf(source);
  }
  if (plan.cycles) part = onCycles(part);
  const isKept = plan.reduce ? reduction(part, onReducing) : null;
  const edges = isKept ? part.edges.filter((_edge, number) => isKept[number]) : part.edges;
  const result = copyGraph(source, { nodes: part.nodes, edges });
  dropDanglingReferences(result, graph.root);
  if (plan.collapse) dropUnusedAttributes(result);
  return result;
}

function chosenNodes(plan: Plan, graph: Agraph): GraphNetwork {
  const { exclude, cluster } = plan;
  const whole = networkOf(graph);
  const open = exclude ? whole.keepingNodes((node) => !exclude.has(whole.nodes[node]!)) : whole;
  const walked = walk(open, plan);
  if (!cluster) return walked;
  const clusters = allSubgraphs(graph).filter((subgraph) => cluster.has(subgraph));
  const members = new Set(clusters.flatMap(({ nodeList }) => nodeList.toArray()));
  return walked.keepingNodes((node) => members.has(walked.nodes[node]!));
}

function collapsedCopy(graph: Agraph, { nodes, edges }: GraphNetwork, clusters: ReadonlySet<Agraph>): Agraph {
  // With all subgraphs copied, each copy is found at the place of its original.
  const subgraphs = allSubgraphs(graph);
  const copy = copyGraph(graph, { nodes, edges, subgraphs });
  const copiedClusters = allSubgraphs(copy).filter((_subgraph, place) => clusters.has(subgraphs[place]!));
  collapseClusters(copy, copiedClusters);
  return copy;
}

function onCycles(network: GraphNetwork): GraphNetwork {
  const isOnCycle = cycleTest(network);
  const edges = network.edges.filter((_edge, number) => isOnCycle(number));
  const ends = new Set(edges.flatMap(({ tail, head }) => [tail, head]));
  const nodes = network.nodes.filter((node) => ends.has(node));
  return new GraphNetwork(nodes, edges, network.isDirected);
}
