// Turns clusters into nodes, in place. A cluster's first node becomes the new one, which keeps the order of nodes.
import { ownDefault, valueNamed } from '../../../graph/attributes/index.js';
import type { Agraph } from '../../../graph/graph.js';
import { AGRAPH } from '../../../graph/kinds.js';
import { graphsHolding, isWithin } from '../../../graph/membership.js';
import { deleteNode, renameNode } from '../../../graph/nodes.js';
import type { Agnode } from '../../../graph/objects.js';
import { deleteSubgraph, isTrue } from '../../../graph/subgraphs.js';
import { counted, grouped } from '../../../text/display.js';
import { HtmlString, textOf, type Value } from '../../../text/value.js';
import { shortName } from '../../names.js';
import { moveEdges } from './merge-edges.js';

/** The attributes of a cluster that mean the same on a node. */
const CARRIED_OVER = [
  ...['color', 'colorscheme', 'fillcolor', 'gradientangle', 'penwidth', 'style'],
  ...['fontcolor', 'fontname', 'fontsize'],
  ...['class', 'href', 'id', 'target', 'tooltip', 'URL'],
];

/** A cluster to turn into a node. */
export interface Collapse {
  cluster: Agraph;
  /** What to call the node. */
  name: string;
  /** The first number to append to that, if it is taken. */
  number: number;
  /** Those of its nodes that no other cluster has taken. The first one becomes the new node. */
  members: Agnode[];
  /** How many it has in the selection, which the copy need not hold. */
  size: number;
}

/** Each edge at a member must lead out of its cluster, and no two of them may come to have the same ends. */
export function collapseClusters(root: Agraph, collapses: readonly Collapse[]): void {
  const representatives = new Map<Agnode, Agnode>();
  for (const { cluster, members } of collapses) {
    for (const member of members) {
      representatives.set(member, members[0]!);
      leaveOtherSubgraphs(member, cluster);
    }
  }

  moveEdges(root, representatives);
  for (const [member, representative] of representatives) {
    if (member !== representative) deleteNode(root, member);
  }
  for (const { cluster, name, number, members, size } of collapses) {
    const representative = members[0]!;
    takeName(representative, name, number);
    copyAppearance(representative, cluster);
    showSize(representative, size);
  }
  for (const { cluster } of collapses) deleteSubgraph(cluster);
}

/** A constraint on one member, such as `rank=same`, must not pass to the whole cluster. */
export function leaveOtherSubgraphs(member: Agnode, cluster: Agraph): void {
  for (const holder of graphsHolding(member.root, member)) {
    if (!isWithin(cluster, holder)) deleteNode(holder, member);
  }
}

function takeName(node: Agnode, wanted: string, firstNumber: number): void {
  let isNamed = node.nameValue === wanted || renameNode(node, wanted);
  // Clusters of one name may be many, and a sequence number differs for each.
  for (let number = firstNumber; !isNamed; number++) isNamed = renameNode(node, `${wanted}_${number}`);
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

/** The label stays the cluster's own. Beside the node, anything longer than a number would seem to belong to a neighbour. */
function showSize(node: Agnode, size: number): void {
  node.set('xlabel', `(${grouped(size)})`);
  if (!valueNamed(node, 'tooltip')) node.set('tooltip', counted(size, 'node'));
}

function labelFor(cluster: Agraph): Value {
  const label = ownDefault(cluster, AGRAPH, 'label');
  if (!label) return (shortName(cluster) || 'cluster').replaceAll('\\', '\\\\');
  // `\G` named the cluster, but on a node it would name the root.
  const text = textOf(label).replace(/\\./gs, (escape) => (escape === '\\G' ? '\\N' : escape));
  return typeof label === 'string' ? text : new HtmlString(text);
}
