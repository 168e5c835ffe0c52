import type { Agraph } from '../../../../graph/graph.js';
import { AGRAPH } from '../../../../graph/kinds.js';
import { describe } from '../../../../graph/liveness.js';
import type { Agnode } from '../../../../graph/objects.js';
import { allSubgraphs, isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { counted } from '../../../../text/display.js';
import type { Finding, Rule } from '../../../rule.js';
import { switchedOn, unsafeFix } from '../../../edits.js';
import { mayBeDot, mayDrawClusters } from '../engine.js';
import { hasNewRank, isRank, type Ranks, type RankSet, ranksOf } from '../ranks.js';
import { oncePerMessage } from '../../../recurring.js';
import { type Effect, missedSettings } from '../settings.js';
import { citeCluster, edgesAmong } from './nesting.js';

const NEW_RANK = 'add newrank=true to the root graph';

type Conflict = Pick<Finding, 'message' | 'help'>;

export const rankAgainstCluster: Rule = {
  code: 'rank-against-cluster',
  level: 'warning',
  summary: 'A rank on, around or across clusters, without newrank',
  reason:
    'dot ranks each cluster apart. So it takes a node out of its cluster if a rank set outside names it, draws no ' +
    'cluster that stands inside a rank set, and ignores `rank` on a cluster itself. With `newrank=true` it ranks ' +
    'the whole graph at once.',
  example: {
    wrong: 'digraph { subgraph cluster_a { a -> b } subgraph cluster_b { c -> d } { rank=same; b; c } }',
    right: 'digraph { newrank=true; subgraph cluster_a { a -> b } subgraph cluster_b { c -> d } { rank=same; b; c } }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins, syntax) {
      const { options, report } = context;
      const { root } = origins;
      if (hasNewRank(root) || !mayBeDot(root, options) || !mayDrawClusters(root, options)) return;
      const ranks = ranksOf(origins);
      const findings = [...brokenClusters(ranks), ...ranksOnClusters(origins, ranks)].map(([setting, conflict]) => {
        // Under newrank too, dot does not move a cluster to the top or the bottom.
        const fix =
          setting.text === 'same' && unsafeFix('Set newrank=true', switchedOn(context, origins, syntax, 'newrank'));
        return { ...conflict, ...setting.nameSpan, ...(fix && { fix }) };
      });
      for (const finding of findings) report(oncePerMessage(finding));
    },
  }),
};

/** The rank sets that cost a cluster its box or some of its nodes. */
function brokenClusters({ sets, clusters }: Ranks): Map<Setting, Conflict> {
  const ownersByHome = new Map<Agraph, Map<Agnode, Agraph>>();
  const conflicts = new Map<Setting, Conflict>();
  for (const set of sets) {
    const owners = ownersByHome.get(set.home) ?? ownersAmong(clusters.get(set.home)!);
    ownersByHome.set(set.home, owners);
    const conflict = clusterInside(set) ?? nodesTaken(set, owners);
    if (conflict && !conflicts.has(set.setting)) conflicts.set(set.setting, conflict);
  }
  return conflicts;
}

/** The first of the clusters that holds each node. */
function ownersAmong(clusters: Agraph[]): Map<Agnode, Agraph> {
  const owners = new Map<Agnode, Agraph>();
  for (const cluster of clusters.toReversed()) {
    for (const node of cluster.nodeList.toArray()) owners.set(node, cluster);
  }
  return owners;
}

function clusterInside({ graph }: RankSet): Conflict | null {
  const cluster = allSubgraphs(graph).find((subgraph) => isCluster(subgraph) && subgraph.nodeList.size > 0);
  if (!cluster) return null;
  return {
    message: `dot draws no box for ${citeCluster(cluster)}, because it stands inside this rank set`,
    help: `${NEW_RANK}; to set clusters side by side, let the rank set name just one node of each`,
  };
}

function nodesTaken({ graph }: RankSet, owners: Map<Agnode, Agraph>): Conflict | null {
  const nodes = graph.nodeList.toArray();
  const taken = nodes.filter((node) => owners.has(node));
  const [first] = taken;
  if (!first) return null;
  const cluster = owners.get(first)!;
  const others = taken.length > 1 ? `, and ${counted(taken.length - 1, 'more node')} likewise` : '';
  const isOneCluster = nodes.every((node) => owners.get(node) === cluster);
  return {
    message: `this rank set takes ${describe(first)} out of ${citeCluster(cluster)}${others}`,
    help: isOneCluster ? `move the rank set into the cluster, or ${NEW_RANK}` : NEW_RANK,
  };
}

/** The ranks that reach a cluster, and no subgraph that is a rank set. */
function ranksOnClusters(origins: Origins, { sets }: Ranks): [Setting, Conflict][] {
  const read = new Set(sets.map(({ setting }) => setting));
  const missed = missedSettings(origins, AGRAPH, 'rank', (graph, setting): Effect => {
    if (read.has(setting)) return 'read';
    return isRank(setting) && isCluster(graph) && wouldMoveNodes(graph, setting) ? 'missed' : 'harmless';
  });
  return [...missed.keys()].map((setting) => {
    const wrap = `put its nodes in { rank=${setting.text}; ... } inside the cluster`;
    const help = setting.text === 'same' ? `${wrap}, or ${NEW_RANK}` : `${wrap}, to rank them within it`;
    const subject = setting.scope.parent ? 'a cluster' : 'the root graph, or on a cluster that inherits it';
    return [setting, { message: `'rank' has no effect on ${subject}`, help }];
  });
}

/** dot ranks a cluster by the edges between its nodes. Without such an edge, they share a rank anyway. */
function wouldMoveNodes(cluster: Agraph, { text }: Setting): boolean {
  if (text !== 'same') return cluster.nodeList.size > 0;
  return edgesAmong(cluster).some(({ tail, head }) => tail !== head);
}
