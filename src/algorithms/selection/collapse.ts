// Turns clusters into nodes, in place. A cluster's first node becomes the new one, which keeps the order of nodes.
import { ownDefault, valueNamed } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { graphsHolding, isWithin } from '../../graph/membership.js';
import { deleteNode, renameNode } from '../../graph/nodes.js';
import type { Agnode } from '../../graph/objects.js';
import { deleteSubgraph, isTrue } from '../../graph/subgraphs.js';
import { HtmlString, textOf, type Value } from '../../text/value.js';
import { shortName } from './label-texts.js';
import { mergeEdges } from './merge-edges.js';

/** The attributes of a cluster that mean the same on a node. */
const CARRIED_OVER = [
  ...['color', 'colorscheme', 'fillcolor', 'gradientangle', 'penwidth', 'style'],
  ...['fontcolor', 'fontname', 'fontsize'],
  ...['class', 'href', 'id', 'target', 'tooltip', 'URL'],
];

/** @param clusters Each before those inside it, which then go with it. A node of two clusters goes with the first. */
export function collapseClusters(root: Agraph, clusters: readonly Agraph[]): void {
  const representatives = new Map<Agnode, Agnode>();
  const clusterOf = new Map<Agnode, Agraph>();
  for (const cluster of clusters) {
    const members = cluster.nodeList.toArray().filter((node) => !representatives.has(node));
    const [first] = members;
    if (!first) continue;
    clusterOf.set(first, cluster);
    for (const member of members) {
      representatives.set(member, first);
      leaveOtherSubgraphs(member, cluster);
    }
  }

  mergeEdges(root, representatives);
  for (const [member, representative] of representatives) {
    if (member !== representative) deleteNode(root, member);
  }
  for (const [representative, cluster] of clusterOf) {
    takeName(representative, cluster);
    copyAppearance(representative, cluster);
    deleteSubgraph(cluster);
  }
}

/** A constraint on one member, such as `rank=same`, must not pass to the whole cluster. */
function leaveOtherSubgraphs(member: Agnode, cluster: Agraph): void {
  for (const holder of graphsHolding(member.root, member)) {
    if (!isWithin(cluster, holder)) deleteNode(holder, member);
  }
}

function takeName(node: Agnode, cluster: Agraph): void {
  const wanted = cluster.name ?? 'cluster';
  let isNamed = node.nameValue === wanted || renameNode(node, wanted);
  // Clusters of one name may be many, and a sequence number differs for each.
  for (let number = cluster.seq; !isNamed; number++) isNamed = renameNode(node, `${wanted}_${number}`);
}

function copyAppearance(node: Agnode, cluster: Agraph): void {
  // It is as if the node had been made beside the cluster, with none of the defaults inside.
  node.defaults = { scope: cluster.parent!, time: node.defaults.time };
  node.values = null;
  node.set('shape', 'box');
  node.set('label', labelFor(cluster));
  if (isTrue(valueNamed(node, 'fixedsize'))) node.set('fixedsize', 'false');
  for (const name of CARRIED_OVER) {
    const value = valueNamed(cluster, name);
    if (value) node.set(name, value);
  }
}

function labelFor(cluster: Agraph): Value {
  const label = ownDefault(cluster, AGRAPH, 'label');
  if (!label) return (shortName(cluster) || 'cluster').replaceAll('\\', '\\\\');
  // `\G` named the cluster, but on a node it would name the root.
  const text = textOf(label).replace(/\\./gs, (escape) => (escape === '\\G' ? '\\N' : escape));
  return typeof label === 'string' ? text : new HtmlString(text);
}
