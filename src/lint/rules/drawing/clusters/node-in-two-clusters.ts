import type { Agraph } from '../../../../graph/graph.js';
import { describe } from '../../../../graph/liveness.js';
import { isWithin } from '../../../../graph/membership.js';
import type { Agnode } from '../../../../graph/objects.js';
import type { Span } from '../../../../text/diagnostic.js';
import type { Finding, Rule } from '../../../rule.js';
import { mayDrawClusters } from '../engine.js';
import { clusterAround } from './nesting.js';

interface Mention extends Span {
  scope: Agraph;
}

export const nodeInTwoClusters: Rule = {
  code: 'node-in-two-clusters',
  level: 'warning',
  summary: 'A node in two clusters of which neither holds the other',
  reason:
    'A node is in two clusters of which neither holds the other. Naming a node in an edge inside a cluster puts ' +
    'it there.',
  example: {
    wrong: 'digraph { subgraph cluster_a { y -> x } subgraph cluster_b { x; z } }',
    right: 'digraph { subgraph cluster_a { y } subgraph cluster_b { x; z } y -> x }',
    isDrawn: true,
  },
  listen({ options, report }) {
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
      graph({ root }) {
        if (!mayDrawClusters(root, options)) laterMentions.clear();
        for (const [node, mentions] of laterMentions) {
          for (const finding of conflictsOf(node, firstScopes.get(node)!, mentions)) report(finding);
        }
        firstScopes.clear();
        laterMentions.clear();
      },
    };
  },
};

/** A finding for each cluster that names the node, and is neither inside nor around the one that it is drawn in. */
function conflictsOf(node: Agnode, firstScope: Agraph, mentions: Mention[]): Finding[] {
  const findings: Finding[] = [];
  const reported = new Set<Agraph>();
  let home = clusterAround(firstScope);
  for (const { scope, start, end } of mentions) {
    const cluster = clusterAround(scope);
    if (!cluster || reported.has(cluster)) continue;
    if (!home || isWithin(cluster, home)) home = cluster;
    if (isWithin(home, cluster)) continue;
    reported.add(cluster);
    const message = `${describe(node)} is already in ${describe(home)}, and can be drawn in only one cluster`;
    const help = 'naming a node inside a cluster puts it there; move edges between clusters outside them';
    findings.push({ message, help, start, end });
  }
  return findings;
}
