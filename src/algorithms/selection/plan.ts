// Checks a selection, and finds what its patterns match.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { messageWithHelp, unlocated } from '../../text/diagnostic.js';
import { cite, listed } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import { groupBy } from '../../text/grouping.js';
import { checkedDepth, listOf } from '../arguments.js';
import { drawnName } from '../names.js';
import { conditionsTest, parseCondition, whyNoValue } from './patterns/conditions.js';
import { checkedExpression, type Cluster, type Group, groupsOf, nodesOf } from './patterns/groups.js';
import { type Mismatch, PatternMatcher } from './patterns/patterns.js';
import type { ClusterPatterns, NodePatterns, Selection } from './selection.js';
import type { Walks } from './walks.js';

type MemberTest = (member: Agnode | Agedge) => boolean;

/** Each set or test is null where the selection does not ask for it. */
export class Plan implements Walks {
  readonly groupsByGraph: ReadonlyMap<Agraph, Group[]>;
  readonly exclude: ReadonlySet<Agnode> | null;
  readonly where: MemberTest | null;
  readonly whereEdge: MemberTest | null;
  readonly hide: ReadonlySet<Agnode> | null;
  readonly downstream: ReadonlySet<Agnode> | null;
  readonly upstream: ReadonlySet<Agnode> | null;
  readonly around: ReadonlySet<Agnode> | null;
  readonly depth: number;
  readonly shortest: boolean;
  readonly inClusters: ReadonlySet<Agnode> | null;
  readonly collapse: ReadonlySet<Cluster> | null;
  private readonly matcher: PatternMatcher;

  /** A pattern needs to match in only one of the graphs. */
  constructor(
    private readonly graphs: readonly Agraph[],
    readonly selection: Selection,
  ) {
    if (selection.reduce && graphs.some(({ desc }) => !desc.directed)) {
      throw refusal(
        'invalid-selection',
        'only a directed graph has a transitive reduction, and this one is undirected',
      );
    }
    const groups = this.groupsFor(listOf(selection.group ?? []));
    this.groupsByGraph = groupBy(groups, ({ graph }) => graph);
    this.matcher = new PatternMatcher(graphs, groups);
    const warn = (mismatch: Mismatch): void => this.warn(mismatch);
    this.exclude = this.nodesFor(selection.exclude, warn);
    this.where = this.testFor(selection.where, 'node');
    this.whereEdge = this.testFor(selection.whereEdge, 'edge');
    this.hide = this.nodesFor(selection.hide, warn);
    this.downstream = this.nodesFor(selection.downstream, refuse);
    this.upstream = this.nodesFor(selection.upstream, refuse);
    this.around = this.nodesFor(selection.around, refuse);
    this.depth = checkedDepth(selection.depth);
    this.shortest = Boolean(selection.shortest);
    if (this.shortest && !this.downstream && !this.upstream && !this.around) {
      throw refusal('invalid-selection', 'shortest needs downstream, upstream or around, for its paths to start from');
    }
    const clusters = this.clustersFor(selection.cluster);
    this.inClusters = clusters && new Set([...clusters].flatMap(nodesOf));
    this.collapse = this.clustersFor(selection.collapse);
  }

  warn({ message, help }: Mismatch): void {
    const warning = unlocated('invalid-selection', 'warning', message, help);
    if (this.selection.onWarning) this.selection.onWarning(warning);
    else console.warn(`agdot: ${messageWithHelp(warning)}`);
  }

  private groupsFor(given: (string | RegExp)[]): Group[] {
    if (given.length === 0) return [];
    const expressions = given.map(checkedExpression);
    const groups = this.graphs.flatMap((graph) => groupsOf(graph, expressions));
    const example = this.graphs.flatMap((graph) => graph.nodeList.toArray()).at(-1);
    if (groups.length > 0 || !example) return groups;
    const cited = given.map((expression) => cite(String(expression)));
    return refuse({
      message: `no node has a name or a label from which ${listed(cited, 'or')} captures anything`,
      help: `it is a regular expression, and is tried on texts such as ${cite(drawnName(example))}`,
    });
  }

  private nodesFor(given: NodePatterns | undefined, complain: (mismatch: Mismatch) => void): Set<Agnode> | null {
    return allMatches<Agnode | Agraph, Agnode>(given, (pattern) => {
      const nodes = this.matcher.nodes(pattern);
      if (nodes.length === 0 && typeof pattern === 'string') complain(this.matcher.whyNoNode(pattern));
      return nodes;
    });
  }

  private clustersFor(given: ClusterPatterns | undefined): Set<Cluster> | null {
    return allMatches<Agraph, Cluster>(given, (pattern) => {
      const clusters = this.matcher.clusters(pattern);
      if (clusters.length === 0 && typeof pattern === 'string') refuse(this.matcher.whyNoCluster(pattern));
      return clusters;
    });
  }

  private testFor(given: string | readonly string[] | undefined, noun: 'node' | 'edge'): MemberTest | null {
    const conditions = listOf(given ?? []).map(parseCondition);
    if (conditions.length === 0) return null;
    const lists = this.graphs.map((graph) => (noun === 'node' ? graph.nodeList : graph.edgeList).toArray());
    for (const condition of conditions) {
      const isMet = lists.some((members) => members.some(condition.matches));
      if (!isMet) this.warn(whyNoValue(condition, lists.flat(), noun));
    }
    return conditionsTest(conditions);
  }
}

function refuse({ message, help }: Mismatch): never {
  throw refusal('invalid-selection', message, help);
}

function allMatches<Given, Item>(
  given: Given | string | readonly (Given | string)[] | undefined,
  matching: (pattern: Given | string) => readonly Item[],
): Set<Item> | null {
  const patterns = listOf<Given | string>(given ?? []);
  if (patterns.some((pattern) => pattern instanceof RegExp)) {
    throw new TypeError("a pattern is a name or a glob such as 'lib*', not a regular expression");
  }
  return patterns.length > 0 ? new Set(patterns.flatMap(matching)) : null;
}
