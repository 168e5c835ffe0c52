import type { Agraph } from '../graph/graph.js';
import { AGRAPH } from '../graph/kinds.js';
import { placesOf } from '../graph/subgraphs.js';
import type { RuleListener } from './rule.js';
import { eachHolder, type Setting } from './setting.js';
import { appliesIn, ATTRIBUTES, type KnownAttribute } from '../vocabulary/attributes.js';

/**
 * Finds the graph attributes that Graphviz reads neither in the graph that sets them nor in a subgraph that inherits
 * them. So `color=red` at the top is fine if a cluster follows.
 */
export function watchStranded(
  found: (setting: Setting, known: KnownAttribute, scope: Agraph) => void,
): Required<Pick<RuleListener, 'setting' | 'graph'>> {
  const scopes = new Map<Setting, Agraph>();
  return {
    setting(setting, scope) {
      const known = setting.kind === AGRAPH && setting.text !== '' && ATTRIBUTES.get(setting.name);
      if (known && appliesIn(known, 'GSC') && !appliesIn(known, placesOf(scope))) scopes.set(setting, scope);
    },
    graph(root) {
      for (const name of new Set([...scopes.keys()].map((setting) => setting.name))) {
        eachHolder(root, AGRAPH, name, (graph, setting) => {
          if (appliesIn(ATTRIBUTES.get(name)!, placesOf(graph as Agraph))) scopes.delete(setting);
        });
      }
      for (const [setting, scope] of scopes) {
        const known = ATTRIBUTES.get(setting.name)!;
        // A later `cluster=true` may have made a cluster of it.
        if (!appliesIn(known, placesOf(scope))) found(setting, known, scope);
      }
      scopes.clear();
    },
  };
}

/** Such an attribute is in the right kind of place, but the subgraph is not a cluster. */
export function wantsCluster(known: KnownAttribute, scope: Agraph): boolean {
  return scope.parent !== null && known.places.includes('C');
}
