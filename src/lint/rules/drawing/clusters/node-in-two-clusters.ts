import type { Agraph } from '../../../../graph/graph.js';
import { describe } from '../../../../graph/liveness.js';
import { isWithin } from '../../../../graph/membership.js';
import type { Agnode } from '../../../../graph/objects.js';
import type { SourceIndex } from '../../../../source/origins/index.js';
import type { Span } from '../../../../text/diagnostic.js';
import { groupBy } from '../../../../text/grouping.js';
import type { Finding, Rule } from '../../../rule.js';
import { isDeclaration } from '../declarations.js';
import { mayDrawClusters, namedEngine } from '../engine.js';
import { clusterAround } from './nesting.js';

interface Mention extends Span {
  scope: Agraph;
}

/** The first mention of a node in a cluster, which is neither inside nor around the home that it is drawn in. */
interface Conflict extends Span {
  node: Agnode;
  home: Agraph;
  cluster: Agraph;
}

export const nodeInTwoClusters: Rule = {
  code: 'node-in-two-clusters',
  level: 'warning',
  summary: 'A node that is drawn in an earlier cluster than the one that it was meant for',
  reason:
    'Naming a node inside a cluster, in an edge too, puts it there. Of two clusters of which neither holds the ' +
    'other, dot draws it in the first, and fdp fails. An edge in the later cluster that only refers to the node ' +
    'does no harm in dot, and is not reported. Each pair of clusters gets one finding.',
  example: {
    wrong: 'digraph { subgraph cluster_a { y -> x } subgraph cluster_b { x; z } }',
    right: 'digraph { subgraph cluster_a { y } subgraph cluster_b { x; z } y -> x }',
    isDrawn: true,
  },
  listen({ options, indexed, report }) {
    // Most nodes are named in one subgraph only, and need no list.
    const firstScopes = new Map<Agnode, Agraph>();
    const laterMentions = new Map<Agnode, Mention[]>();
    return {
      node(node, { id }, scope) {
        if (!scope.parent) return;
        const first = firstScopes.get(node);
        if (!first) firstScopes.set(node, scope);
        if (!first || first === scope) return;
        const mentions = laterMentions.get(node) ?? [];
        if (mentions.at(-1)?.scope !== scope) mentions.push({ scope, start: id.start, end: id.end });
        laterMentions.set(node, mentions);
      },
      graph({ root }, syntax) {
        const conflicts = [...laterMentions].flatMap(([node, later]) =>
          conflictsOf(node, firstScopes.get(node)!, later),
        );
        firstScopes.clear();
        laterMentions.clear();
        if (conflicts.length === 0 || !mayDrawClusters(root, options)) return;
        const isFdp = namedEngine(root, options) === 'fdp';
        const index = indexed().indexAt(syntax.start);
        const nodes = new Set(conflicts.map(({ node }) => node));
        const offsets = new Map([...nodes].map((node) => [node, offsetsByCluster(index, node)]));
        for (const [cluster, inCluster] of groupBy(conflicts, (conflict) => conflict.cluster)) {
          const losesAll = inCluster.length === cluster.nodeList.size;
          for (const conflict of inCluster) {
            if (isFdp || losesAll || isMeantForLater(index, offsets.get(conflict.node)!, conflict))
              report(findingOf(conflict, syntax.start));
          }
        }
      },
    };
  },
};

function conflictsOf(node: Agnode, firstScope: Agraph, mentions: Mention[]): Conflict[] {
  const conflicts = new Map<Agraph, Conflict>();
  let home = clusterAround(firstScope);
  for (const { scope, start, end } of mentions) {
    const cluster = clusterAround(scope);
    if (!cluster || conflicts.has(cluster)) continue;
    if (!home || isWithin(cluster, home)) home = cluster;
    if (!isWithin(home, cluster)) conflicts.set(cluster, { node, home, cluster, start, end });
  }
  return [...conflicts.values()];
}

/** Where the node is named, by the `seq` of the nearest cluster. */
type Offsets = Map<number | undefined, number[]>;

function offsetsByCluster(index: SourceIndex, node: Agnode): Offsets {
  return groupBy(index.mentionsOf(node), (offset) => clusterAround(index.statementAt(offset).block.graph)?.seq);
}

/** A node belongs where it is declared, or else where it is named more than once. */
function isMeantForLater(index: SourceIndex, offsets: Offsets, { home, cluster }: Conflict): boolean {
  const declares = (offset: number): boolean => isDeclaration(index, offset);
  const atHome = offsets.get(home.seq) ?? [];
  const later = offsets.get(cluster.seq) ?? [];
  if (later.some(declares)) return true;
  return atHome.length === 1 && later.length > 1 && !atHome.some(declares);
}

function findingOf({ node, home, cluster, start, end }: Conflict, graphStart: number): Finding {
  return {
    message: `${describe(node)} is already in ${describe(home)}, and can be drawn in only one cluster`,
    help: 'naming a node inside a cluster puts it there; move edges between clusters outside them, or use two names',
    start,
    end,
    topic: `clusters ${home.seq} and ${cluster.seq} of the graph at ${graphStart}`,
  };
}
