import { valueNamed } from '../../../graph/attributes/index.js';
import type { Agraph } from '../../../graph/graph.js';
import { includeNode } from '../../../graph/membership.js';
import { holdsNode, nodeNamed, obtainNode } from '../../../graph/nodes.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import type { Group } from '../groups.js';
import { labelShowing } from '../label-text.js';
import { isGeneratedId } from './labels.js';
import { set } from './values.js';

/** Draws each group as one box: with its name, even when it is empty, and with its edges ending at its border. */
export function translateGroups(graph: Agraph, groups: Group[]): boolean {
  const clusters = new Map<Agnode, Agraph>();
  let hasChanged = false;
  for (const { id, cluster, node } of groups) {
    if (valueNamed(cluster, 'label') === undefined && !isGeneratedId(id)) {
      set(cluster, 'label', labelShowing(id));
      hasChanged = true;
    }
    // Graphviz does not draw a cluster without a node.
    const isEmpty = cluster.nodeList.size === 0 && cluster.children.size === 0 && !nodeNamed(graph, id);
    const anchor = isEmpty ? obtainNode(graph, id) : node;
    if (!anchor) continue;
    includeNode(cluster, anchor);
    hide(anchor);
    clusters.set(anchor, cluster);
  }
  if (clusters.size === 0) return hasChanged;
  for (const edge of graph.edgeList.toArray()) {
    endAtBorder(edge, 'tail', clusters.get(edge.tail));
    endAtBorder(edge, 'head', clusters.get(edge.head));
  }
  return true;
}

function hide(node: Agnode): void {
  set(node, 'shape', 'point');
  set(node, 'style', 'invis');
  for (const size of ['width', 'height']) if (valueNamed(node, size)) set(node, size, '0.05');
}

function endAtBorder(edge: Agedge, end: 'tail' | 'head', cluster: Agraph | undefined): void {
  if (!cluster) return;
  // An edge that stays inside the cluster never meets its border, so it ends at a dot.
  if (holdsNode(cluster, edge.tail) && holdsNode(cluster, edge.head)) return set(edge[end], 'style', 'solid');
  set(edge, `l${end}`, cluster.nameValue!);
  if (!valueNamed(edge.root, 'compound')) set(edge.root, 'compound', 'true');
}
