import type { Agraph } from '../../../../graph/graph.js';
import { AGRAPH } from '../../../../graph/kinds.js';
import { isCluster } from '../../../../graph/subgraphs.js';
import type { Origins, Setting } from '../../../../source/origins/index.js';
import { append } from '../../../../text/grouping.js';
import { counted } from '../../../../text/display.js';
import type { Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { movedToBottom, unsafeFix } from '../../../edits.js';
import { mayDrawClusters } from '../engine.js';
import { citeCluster } from './nesting.js';

export const inheritedTitle: Rule = {
  code: 'inherited-title',
  level: 'warning',
  summary: 'A title that the clusters below it repeat',
  reason:
    'A subgraph inherits the attributes that its parent has when it opens, `label` among them. So a title that is ' +
    'set above a cluster is drawn in that cluster too. A label with `\\G`, which shows the name of each, is not reported.',
  example: {
    wrong: 'digraph { label="Site map"; subgraph cluster_a { home } subgraph cluster_b { shop } }',
    right: 'digraph { subgraph cluster_a { home } subgraph cluster_b { shop } label="Site map" }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins) {
      if (!mayDrawClusters(origins.root, context.options)) return;
      for (const [title, clusters] of repeatedTitles(origins)) {
        const others = clusters.length > 1 ? ` and ${counted(clusters.length - 1, 'other')}` : '';
        context.report({
          message: `this title is drawn again in ${citeCluster(clusters[0]!)}${others}`,
          help: 'a cluster inherits the label that is set above it; move the title below, or give each cluster its own',
          ...title.nameSpan,
          fix: unsafeFix('Move the title below the clusters', movedToBottom(context, title)),
        });
      }
    },
  }),
};

/** Each label that is the title of its own graph, with the clusters that show it too. */
function repeatedTitles(origins: Origins): [Setting, Agraph[]][] {
  const clustersByLabel = new Map<Setting, Agraph[]>();
  origins.eachHolder(AGRAPH, 'label', (graph, label) => {
    if (graph !== label.scope && isDrawn(graph)) append(clustersByLabel, label, graph);
  });
  return [...clustersByLabel].filter(([label]) => isTitle(origins, label));
}

function isDrawn(graph: Agraph): boolean {
  return isCluster(graph) && graph.nodeList.size > 0 && !textOn(graph, 'style').includes('invis');
}

function isTitle(origins: Origins, label: Setting): boolean {
  const { scope, text } = label;
  const isShown = (!scope.parent || isDrawn(scope)) && origins.settingOf(scope, 'label') === label;
  return isShown && text.trim() !== '' && !text.includes('\\G');
}
