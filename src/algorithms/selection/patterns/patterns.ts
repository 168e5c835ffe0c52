// Finds the nodes and the clusters that patterns stand for.
import type { Agraph } from '../../../graph/graph.js';
import { AGNODE, AGRAPH } from '../../../graph/kinds.js';
import { assertLive, describe } from '../../../graph/liveness.js';
import { holdsNode, nodeNamed } from '../../../graph/nodes.js';
import type { Agnode } from '../../../graph/objects.js';
import { allSubgraphs, isCluster } from '../../../graph/subgraphs.js';
import { cite, counted, listed, printable } from '../../../text/display.js';
import { refusal } from '../../../text/dot-error.js';
import { nearest } from '../../../text/nearest.js';
import { drawnName, joinedLines, labelTexts, nameLines, shortName, shownLines, showsName } from '../../names.js';
import { globTest, isGlob, type TextTest } from './glob.js';
import { type Cluster, Group, nodesOf } from './groups.js';

type Texts<Item> = (item: Item) => string[];

/** What patterns of one kind are tried on. */
interface Candidates<Item> {
  noun: string;
  items: Item[];
  names: Texts<Item>;
  /** The names, and those of their lines that a glob of names also finds. */
  namesForGlob: Texts<Item>;
  labels: Texts<Item>;
  /** The other ways to type what is drawn. */
  spellings: Texts<Item>;
  /** What a message calls it. */
  drawn: (item: Item) => string;
}

/** Why a pattern stands for nothing, and what to type instead. */
export interface Mismatch {
  message: string;
  help: string;
}

const EXAMPLES_SHOWN = 3;
const LONGEST_SUGGESTION = 300;

/** A string that matches nothing gives an empty list. An object from elsewhere is an error. */
export class PatternMatcher {
  constructor(
    private readonly graphs: readonly Agraph[],
    private readonly groups: readonly Group[] = [],
  ) {}

  /** Where no node matches, these are the nodes of the clusters that do. */
  nodes(pattern: Agnode | Agraph | string): readonly Agnode[] {
    if (typeof pattern !== 'string') {
      return pattern?.kind === AGRAPH ? this.clusters(pattern).flatMap(nodesOf) : [this.checkedNode(pattern)];
    }
    // The usual case needs no pass over the nodes.
    const named = this.graphs.flatMap((graph) => {
      const node = nodeNamed(graph, pattern);
      return node && holdsNode(graph, node) ? [node] : [];
    });
    if (named.length > 0) return named;
    const found = matching(pattern, this.nodeCandidates());
    return found.length > 0 ? found : this.clusters(pattern).flatMap(nodesOf);
  }

  clusters(pattern: Agraph | string): Cluster[] {
    const candidates = this.clusterCandidates();
    if (typeof pattern === 'string') return matching(pattern, candidates);
    if (candidates.items.includes(assertLive(pattern, AGRAPH))) return [pattern];
    throw refusal('invalid-selection', `${describe(pattern)} is not a cluster of this graph`);
  }

  whyNoNode(pattern: string): Mismatch {
    return mismatch(pattern, this.nodeCandidates(), typableTexts(this.clusterCandidates()));
  }

  whyNoCluster(pattern: string): Mismatch {
    const candidates = this.clusterCandidates();
    const { message, help } = mismatch(pattern, candidates, []);
    return { message, help: candidates.items.length > 0 ? help : `${help}; --group makes some from names or labels` };
  }

  private checkedNode(node: Agnode): Agnode {
    assertLive(node, AGNODE);
    if (this.graphs.some((graph) => node.root === graph.root && holdsNode(graph, node))) return node;
    throw refusal('invalid-selection', `${describe(node)} is not in this graph`);
  }

  private nodeCandidates(): Candidates<Agnode> {
    return {
      noun: 'node',
      items: this.graphs.flatMap((graph) => graph.nodeList.toArray()),
      names: (node) => [node.name],
      namesForGlob: (node) => {
        const lines = nameLines(node);
        return lines.length > 1 && showsName(node) ? [node.name, ...lines] : [node.name];
      },
      labels: labelTexts,
      drawn: drawnName,
      spellings: (node) => {
        const lines = shownLines(node);
        // CMake writes a target's alias in parentheses, on a line of its own.
        const aliases = lines.filter((line) => /^\(.+\)$/.test(line)).map((line) => line.slice(1, -1));
        return [...joinedLines(lines), ...nameLines(node), ...aliases];
      },
    };
  }

  private clusterCandidates(): Candidates<Cluster> {
    const names: Texts<Cluster> = (item) => [item instanceof Group ? `cluster_${item.name}` : (item.name ?? '')];
    return {
      noun: 'cluster',
      items: [...this.groups, ...this.graphs.flatMap(allSubgraphs).filter(isCluster)],
      names,
      namesForGlob: names,
      drawn: (item) => (item instanceof Group ? item.name : drawnName(item)),
      labels: (item) => (item instanceof Group ? [item.name] : [...labelTexts(item), shortName(item)]),
      spellings: (item) => (item instanceof Group ? [] : joinedLines(shownLines(item))),
    };
  }
}

/** The first try that matches anything counts. Names come before labels, and an exact text before a glob. */
function matching<Item>(pattern: string, { items, names, namesForGlob, labels, spellings }: Candidates<Item>): Item[] {
  const exact: TextTest = (text) => text === pattern;
  const literal = isGlob(pattern) ? globTest(pattern, 'literal') : null;
  const withClasses = pattern.includes('[') ? globTest(pattern, 'class') : null;
  const tries: [Texts<Item>, TextTest | null][] = [
    [names, exact],
    [namesForGlob, literal],
    [labels, exact],
    [labels, literal],
    [namesForGlob, withClasses],
    [labels, withClasses],
    [spellings, exact],
    [spellings, literal],
    [spellings, withClasses],
  ];
  for (const [textsOf, test] of tries) {
    const found = test ? items.filter((item) => textsOf(item).some(test)) : [];
    if (found.length > 0) return found;
  }
  return [];
}

/** @param alternatives Other texts that would have matched. */
function mismatch<Item>(pattern: string, candidates: Candidates<Item>, alternatives: string[]): Mismatch {
  const message = `no ${candidates.noun} has a name or a label that matches ${cite(pattern)}`;
  return { message, help: adviceFor(pattern, candidates, typableTexts(candidates).concat(alternatives)) };
}

function adviceFor<Item>(pattern: string, { noun, items, drawn }: Candidates<Item>, texts: string[]): string {
  if (items.length === 0) return `there is no ${noun} at all`;
  const parts = pattern.split(/\s*[,|]\s*/);
  const isList = parts.length > 1 && parts.every((part) => texts.includes(part));
  if (isList) return `give each as a pattern of its own: ${listed(parts.map(cite), 'and')}`;
  const word = pattern.replace(/[*?]/g, '');
  const meant = nearest(word, texts) ?? shortestHolding(word, texts);
  // `cite` would cut off the end of a path, and the user has to type it whole.
  if (meant !== undefined) return `did you mean '${printable(meant)}'?`;
  const examples = items.slice(0, EXAMPLES_SHOWN).map((item) => cite(drawn(item)));
  const only = items.length === 1 ? `the only ${noun} is` : `the only ${noun}s are`;
  const lead = items.length > examples.length ? `among the ${counted(items.length, noun)} are` : only;
  return `${lead} ${listed(examples, 'and')}`;
}

function typableTexts<Item>({ items, names, labels, spellings }: Candidates<Item>): string[] {
  const texts = items.flatMap((item) => [...names(item), ...labels(item), ...spellings(item)]);
  return texts.filter((text) => text !== '' && text.length <= LONGEST_SUGGESTION);
}

/** A file is often asked for without its folder, and a function without its class. */
function shortestHolding(word: string, texts: string[]): string | undefined {
  const lower = word.toLowerCase();
  const holding = texts.filter((text) => text.toLowerCase().includes(lower));
  return holding.sort((a, b) => a.length - b.length)[0];
}
