// Whether an attribute stands in a place where Graphviz reads it.
import { valueNamed } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import { AGRAPH, KIND_NAMES, type ObjectKind } from '../graph/kinds.js';
import { isTrue, placesOf } from '../graph/subgraphs.js';
import type { Setting, TraceListener } from '../source/origins/index.js';
import { appliesIn, ATTRIBUTES, type KnownAttribute, PLACES_OF_TARGET } from '../vocabulary/attributes.js';

/** The letters of the places that an attribute of this kind may end up in. */
export function placesOfKind(kind: ObjectKind): string {
  return PLACES_OF_TARGET[KIND_NAMES[kind]];
}

/**
 * Finds the graph attributes that Graphviz reads neither in the graph that sets them nor in a subgraph that inherits
 * them. So `color=red` at the top is fine if a cluster follows.
 */
export function watchUnreadGraphAttributes(
  onUnread: (setting: Setting, known: KnownAttribute) => void,
): Required<Pick<TraceListener, 'setting' | 'graph'>> {
  const suspects = new Map<Setting, KnownAttribute>();
  return {
    setting(setting) {
      if (setting.kind !== AGRAPH || setting.text === '') return;
      const known = ATTRIBUTES.get(setting.name);
      if (!known || !appliesIn(known, PLACES_OF_TARGET.graph)) return;
      if (!isReadIn(setting, known, setting.scope)) suspects.set(setting, known);
    },
    graph(origins) {
      const names = new Set([...suspects.keys()].map((setting) => setting.name));
      for (const name of names) {
        origins.eachHolder(AGRAPH, name, (graph, setting) => {
          const known = suspects.get(setting);
          if (known && isReadIn(setting, known, graph)) suspects.delete(setting);
        });
      }
      for (const [setting, known] of suspects) {
        // A later `cluster=true` may have made a cluster of its scope.
        if (!isReadIn(setting, known, setting.scope)) onUnread(setting, known);
      }
      suspects.clear();
    },
  };
}

function isReadIn({ name }: Setting, known: KnownAttribute, graph: Agraph): boolean {
  return appliesIn(known, placesOf(graph)) || (!graph.parent && isReadByWayOfAnother(name, graph));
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
