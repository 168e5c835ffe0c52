// Whether an attribute stands in a place where Graphviz reads it.
import { isWellPlaced } from '../graph/drawn/unread.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, KIND_NAMES, type ObjectKind } from '../graph/kinds.js';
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
    if (!isWellPlaced(setting.scope, setting.name, known)) unread.set(setting, known);
  }
  if (unread.size === 0) return unread;
  origins.eachHolderOf(new Set(unread.keys()), (graph, setting) => {
    const known = unread.get(setting);
    if (known && isWellPlaced(graph, setting.name, known)) unread.delete(setting);
  });
  return unread;
}

/** Whether Graphviz would read the attribute if `scope` were a cluster. */
export function wantsCluster(known: KnownAttribute, scope: Agraph): boolean {
  return scope.parent !== null && known.places.includes('C');
}
