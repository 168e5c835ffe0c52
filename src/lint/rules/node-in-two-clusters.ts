import type { Agraph } from '../../graph/graph.js';
import { describe } from '../../graph/liveness.js';
import { isWithin } from '../../graph/membership.js';
import type { Agnode } from '../../graph/objects.js';
import { isCluster } from '../../graph/subgraphs.js';
import type { Span } from '../../text/diagnostic.js';
import type { Rule } from '../rule.js';

interface Mention extends Span {
  scope: Agraph;
}

export const nodeInTwoClusters: Rule = {
  code: 'node-in-two-clusters',
  level: 'warning',
  summary: 'A node in two clusters of which neither holds the other',
  listen({ report }) {
    // Most nodes are named in one subgraph only, and need no list.
    const firstScopes = new Map<Agnode, Agraph>();
    const laterMentions = new Map<Agnode, Mention[]>();
    return {
      node(node, { id }, scope) {
        if (!scope.parent) return;
        const first = firstScopes.get(node);
        if (!first) return void firstScopes.set(node, scope);
        if (first === scope) return;
        const mentions = laterMentions.get(node) ?? [];
        if (mentions.at(-1)?.scope !== scope) mentions.push({ scope, start: id.start, end: id.end });
        laterMentions.set(node, mentions);
      },
      graph() {
        for (const [node, mentions] of laterMentions) {
          let home = clusterAround(firstScopes.get(node)!);
          const rivals = new Set<Agraph>();
          for (const { scope, start, end } of mentions) {
            const cluster = clusterAround(scope);
            if (!cluster || rivals.has(cluster)) continue;
            if (!home || isWithin(cluster, home)) home = cluster;
            if (isWithin(home, cluster)) continue;
            rivals.add(cluster);
            const message = `${describe(node)} is already in ${describe(home)}, and can be drawn in only one cluster`;
            report({
              message,
              help: 'naming a node inside a cluster puts it there; move edges between clusters outside them',
              start,
              end,
            });
          }
        }
        firstScopes.clear();
        laterMentions.clear();
      },
    };
  },
};

function clusterAround(scope: Agraph): Agraph | null {
  let graph: Agraph | null = scope;
  while (graph && !isCluster(graph)) graph = graph.parent;
  return graph;
}
