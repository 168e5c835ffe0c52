// Whether an attribute stands in a place where Graphviz reads it.
import { valueNamed } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, KIND_NAMES, type ObjectKind } from '../graph/kinds.js';
import { isTrue, usedByCodesOf } from '../graph/subgraphs.js';
import type { Origins, Setting } from '../source/origins/index.js';
import { appliesIn, ATTRIBUTES, type KnownAttribute, PLACES_OF_TARGET } from '../vocabulary/attributes.js';

/** Graphviz's used-by codes (G, S, C, N, E) for the objects of a kind. */
export function placesOfKind(kind: ObjectKind): string {
  return PLACES_OF_TARGET[KIND_NAMES[kind]];
}

/**
 * The graph attributes that Graphviz reads neither in the graph that sets them nor in a subgraph that inherits
 * them. So `color=red` at the top is fine if a cluster follows.
 */
export function unreadGraphAttributes(origins: Origins): Map<Setting, KnownAttribute> {
  const unread = new Map<Setting, KnownAttribute>();
  for (const setting of origins.settings) {
    const known = setting.kind === AGRAPH && setting.text !== '' && ATTRIBUTES.get(setting.name);
    if (!known || !appliesIn(known, PLACES_OF_TARGET.graph)) continue;
    if (!isReadIn(setting, known, setting.scope)) unread.set(setting, known);
  }
  if (unread.size === 0) return unread;
  origins.eachHolderOf(new Set(unread.keys()), (graph, setting) => {
    const known = unread.get(setting);
    if (known && isReadIn(setting, known, graph as Agraph)) unread.delete(setting);
  });
  return unread;
}

function isReadIn({ name }: Setting, known: KnownAttribute, graph: Agraph): boolean {
  return appliesIn(known, usedByCodesOf(graph)) || (!graph.parent && isReadByWayOfAnother(name, graph));
}

/** What the root graph reads only because of another of its attributes. */
function isReadByWayOfAnother(name: string, root: Agraph): boolean {
  if (name === 'rank') return isTrue(valueNamed(root, 'newrank'));
  // They colour the borders of a table that is its title.
  const isPen = name === 'color' || name === 'pencolor';
  return isPen && typeof valueNamed(root, 'label') === 'object';
}

/** Whether Graphviz would read the attribute if `scope` were a cluster. */
export function wantsCluster(known: KnownAttribute, scope: Agraph): boolean {
  return scope.parent !== null && known.places.includes('C');
}
