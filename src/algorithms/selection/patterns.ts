// Finds the nodes and the clusters that patterns stand for.
import type { Agraph } from '../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../graph/kinds.js';
import { assertLive, describe } from '../../graph/liveness.js';
import { holdsNode, nodeNamed } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';
import { allSubgraphs, isCluster } from '../../graph/subgraphs.js';
import { cite, counted, listed, printable } from '../../text/display.js';
import { type DotError, refusal } from '../../text/dot-error.js';
import { nearest } from '../../text/nearest.js';
import { globTest } from './glob.js';
import { labelTexts, shortName } from './label-texts.js';

type Texts<Item> = (item: Item) => string[];

/** What patterns of one kind are tried on. */
interface Candidates<Item> {
  noun: string;
  items: Item[];
  names: Texts<Item>;
  labels: Texts<Item>;
}

const EXAMPLES_SHOWN = 3;
const LONGEST_SUGGESTION = 300;

export function matchingNodes(graphs: readonly Agraph[], pattern: Agnode | string): Agnode[] {
  const isHeld = (graph: Agraph, node: Agnode | null): boolean => node?.root === graph.root && holdsNode(graph, node);
  if (typeof pattern !== 'string') {
    assertLive(pattern, AGNODE);
    if (graphs.some((graph) => isHeld(graph, pattern))) return [pattern];
    throw refusal('invalid-selection', `${describe(pattern)} is not in this graph`);
  }
  // The usual case needs no pass over the nodes.
  const named = graphs.map((graph) => nodeNamed(graph, pattern)).filter((node, i) => isHeld(graphs[i]!, node));
  if (named.length > 0) return named as Agnode[];
  const items = graphs.flatMap((graph) => graph.nodeList.toArray());
  return matching(pattern, { noun: 'node', items, names: (node) => [node.name], labels: labelTexts });
}

export function matchingClusters(graphs: readonly Agraph[], pattern: Agraph | string): Agraph[] {
  const items = graphs.flatMap(allSubgraphs).filter(isCluster);
  if (typeof pattern !== 'string') {
    if (items.includes(assertLive(pattern, AGRAPH))) return [pattern];
    throw refusal('invalid-selection', `${describe(pattern)} is not a cluster of this graph`);
  }
  const names = (cluster: Agraph): string[] => [cluster.name ?? ''];
  const labels = (cluster: Agraph): string[] => [...labelTexts(cluster), shortName(cluster)];
  return matching(pattern, { noun: 'cluster', items, names, labels });
}

/** The first of these that matches anything counts: a name, a glob of names, a label, a glob of labels. */
function matching<Item>(pattern: string, candidates: Candidates<Item>): Item[] {
  const tests = [(text: string): boolean => text === pattern];
  if (/[*?[\\]/.test(pattern)) tests.push(globTest(pattern));
  for (const textsOf of [candidates.names, candidates.labels]) {
    for (const test of tests) {
      const found = candidates.items.filter((item) => textsOf(item).some(test));
      if (found.length > 0) return found;
    }
  }
  throw noMatch(pattern, candidates);
}

function noMatch<Item>(pattern: string, candidates: Candidates<Item>): DotError {
  const message = `no ${candidates.noun} has a name or a label that matches ${cite(pattern)}`;
  return refusal('invalid-selection', message, adviceFor(pattern, candidates));
}

function adviceFor<Item>(pattern: string, { noun, items, names, labels }: Candidates<Item>): string {
  if (items.length === 0) return `there is no ${noun} at all`;
  const texts = items.flatMap((item) => [...names(item), ...labels(item)]).filter(isTypable);
  const parts = pattern.split(/\s*[,|]\s*/);
  const isList = parts.length > 1 && parts.every((part) => texts.includes(part));
  if (isList) return `give each as a pattern of its own: ${listed(parts.map(cite), 'and')}`;
  const word = pattern.replace(/[*?]/g, '');
  const meant = nearest(word, texts) ?? shortestHolding(word, texts);
  // `cite` would cut off the end of a path, and the user has to type it whole.
  if (meant !== undefined) return `did you mean '${printable(meant)}'?`;
  const examples = items.slice(0, EXAMPLES_SHOWN).map((item) => cite(labels(item)[0] ?? names(item)[0]!));
  const only = items.length === 1 ? `the only ${noun} is` : `the only ${noun}s are`;
  const lead = items.length > examples.length ? `among the ${counted(items.length, noun)} are` : only;
  return `${lead} ${listed(examples, 'and')}`;
}

function isTypable(text: string): boolean {
  return text !== '' && text.length <= LONGEST_SUGGESTION;
}

/** A file is often asked for without its folder, and a function without its class. */
function shortestHolding(word: string, texts: string[]): string | undefined {
  const lower = word.toLowerCase();
  const holding = texts.filter((text) => text.toLowerCase().includes(lower));
  return holding.sort((a, b) => a.length - b.length)[0];
}
