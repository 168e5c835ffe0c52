// Selections that are small enough to draw.
import type { Agraph } from '../../graph/graph.js';
import type { Agnode } from '../../graph/objects.js';
import { isCluster } from '../../graph/subgraphs.js';
import { hasGeneratedNames, shownLines } from '../names.js';
import type { GraphNetwork } from '../network/network.js';
import { breadthFirst } from '../network/searches.js';
import { isGlob } from '../selection/patterns/glob.js';
import { PatternMatcher } from '../selection/patterns/patterns.js';
import { type Degrees, highest } from './degrees.js';

/** A selection that is plain data. */
export interface Suggestion {
  collapse?: string;
  downstream?: string;
  around?: string;
  depth?: number;
  cycles?: boolean;
}

/** About as many nodes as a drawing can show on a screen. */
const READABLE_SIZE = 50;
const DEEPEST = 5;
const ROOTS_COMPARED = 10;

export function suggestionsFor(graph: Agraph, network: GraphNetwork, degrees: Degrees): Suggestion[] {
  if (network.size === 0) return [];
  const start = fromRoot(graph, network, degrees) ?? aroundHub(graph, network, degrees);
  const collapse = collapsePattern(graph);
  return collapse === null ? [start] : [{ collapse }, start];
}

/** From the root that shows the most, as deep as is readable. */
function fromRoot(graph: Agraph, network: GraphNetwork, { incoming, outgoing }: Degrees): Suggestion | null {
  const isStart = (node: number): boolean =>
    incoming[node] === 0 && outgoing[node]! > 0 && outgoing[node]! < READABLE_SIZE;
  const roots = highest([...incoming.keys()].filter(isStart), (node) => outgoing[node]!, ROOTS_COMPARED);
  if (roots.length === 0) return null;
  const links = network.links('downstream');
  const views = roots.map((root) => {
    const { order, distances } = breadthFirst(links, [root], DEEPEST);
    const firstBeyond = order[READABLE_SIZE];
    const depth = firstBeyond === undefined ? distances[order.at(-1)!]! : distances[firstBeyond]! - 1;
    return { root, depth, reach: order.length };
  });
  const { root, depth } = highest(views, ({ reach }) => reach, 1)[0]!;
  return { downstream: patternFor(network.nodes[root]!, graph), depth };
}

/** The busiest node whose neighbours are readable, or else the least busy. */
function aroundHub(graph: Agraph, { nodes, isDirected }: GraphNetwork, { incoming, outgoing }: Degrees): Suggestion {
  const scoreOf = (node: number): number => {
    const degree = incoming[node]! + (isDirected ? outgoing[node]! : 0);
    return degree < READABLE_SIZE ? degree : -degree;
  };
  const [hub] = highest(nodes.keys(), scoreOf, 1);
  return { around: patternFor(nodes[hub!]!, graph), depth: 1 };
}

/** A generated name may be another at the generator's next run, so a label that finds the node alone is better. */
function patternFor(node: Agnode, graph: Agraph): string {
  const [line] = shownLines(node);
  if (line === undefined || !hasGeneratedNames(graph)) return node.name;
  const found = new PatternMatcher([graph]).nodes(line);
  return found.length === 1 && found[0] === node ? line : node.name;
}

/** For the outermost clusters, or those within a single one around all, if collapsing them leaves a readable graph. */
function collapsePattern(graph: Agraph): string | null {
  let outer = graph;
  let clusters = outermostClusters(graph);
  while (clusters.length === 1) {
    outer = clusters[0]!;
    clusters = outermostClusters(outer);
  }
  const held = clusters.reduce((sum, { nodeList }) => sum + nodeList.size, 0);
  const sizeAfter = graph.nodeList.size - held + clusters.length;
  if (clusters.length === 0 || sizeAfter > READABLE_SIZE || sizeAfter * 2 > graph.nodeList.size) return null;
  if (outer === graph) return '*';
  // dependency-cruiser names clusters by their paths.
  const prefix = `${outer.name ?? ''}/`;
  return !isGlob(prefix) && clusters.every(({ name }) => name?.startsWith(prefix)) ? `${prefix}*` : null;
}

export function outermostClusters(graph: Agraph): Agraph[] {
  const subgraphs = graph.children.toArray();
  const clusters: Agraph[] = [];
  // The list grows while it is walked.
  for (const subgraph of subgraphs) {
    if (!isCluster(subgraph)) for (const child of subgraph.children.toArray()) subgraphs.push(child);
    else if (subgraph.nodeList.size > 0) clusters.push(subgraph);
  }
  return clusters;
}
