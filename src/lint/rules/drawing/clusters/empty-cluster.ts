import type { Agraph } from '../../../../graph/graph.js';
import { allSubgraphs, isCluster } from '../../../../graph/subgraphs.js';
import type { SourceIndex } from '../../../../source/origins/index.js';
import { addedToSubgraph, unsafeFix } from '../../../edits.js';
import type { Finding, Rule, RuleContext } from '../../../rule.js';
import { isHidden } from '../../../values.js';
import { mayBeDot, mayDrawClusters } from '../engine.js';
import { citeCluster, headerOf } from './nesting.js';

export const emptyCluster: Rule = {
  code: 'empty-cluster',
  level: 'warning',
  summary: 'A cluster without a node, which dot does not draw',
  reason: 'dot draws no box and no label for a cluster that holds no node. An invisible node is enough to keep it.',
  example: {
    wrong: 'digraph { subgraph cluster_store { label=Store } a -> b }',
    right: 'digraph { subgraph cluster_store { label=Store; spacer [style=invis] } a -> b }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph({ root }, syntax) {
      if (root.children.size === 0) return;
      const clusters = allSubgraphs(root).filter(isEmptyCluster);
      if (clusters.length === 0 || !mayBeDot(root, context.options) || !mayDrawClusters(root, context.options)) return;
      const index = context.indexed().indexAt(syntax.start);
      // A node in an inner cluster brings those around it back too.
      const innermost = clusters.filter((cluster) => !allSubgraphs(cluster).some(isEmptyCluster));
      for (const cluster of innermost) context.report(findingOf(context, index, cluster));
    },
  }),
};

function isEmptyCluster(graph: Agraph): boolean {
  return graph.nodeList.size === 0 && isCluster(graph) && !isHidden(graph);
}

function findingOf(context: RuleContext, index: SourceIndex, cluster: Agraph): Finding {
  let spacer = `spacer_${cluster.seq}`;
  while (cluster.root.node(spacer)) spacer += '_';
  const edits = addedToSubgraph(context, index, cluster, spacer, [
    ['label', ''],
    ['style', 'invis'],
  ]);
  return {
    message: `${citeCluster(cluster)} has no node, so dot does not draw it`,
    help: 'name a node inside it, if only one with style=invis; or remove it',
    ...headerOf(cluster, index),
    fix: unsafeFix('Add an invisible node', edits),
    topic: 'empty cluster',
  };
}
