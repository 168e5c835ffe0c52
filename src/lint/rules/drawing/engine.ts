// Which engine will lay a graph out, as far as lint can tell.
import type { Agraph } from '../../../graph/graph.js';
import { AGRAPH } from '../../../graph/kinds.js';
import type { Origins } from '../../../source/origins/index.js';
import { CLUSTER_ENGINES, type Engine, engineNamed } from '../../../vocabulary/engines.js';
import type { LintOptions } from '../../rule.js';
import { textOn } from '../../values.js';
import { settingsOf } from './settings.js';

/** The engine that the graph or the user names. As in Graphviz, `layout` outranks the option. */
export function namedEngine(root: Agraph, options: LintOptions): Engine | undefined {
  const layout = textOn(root, 'layout');
  return layout === '' ? options.engine : engineNamed(layout);
}

/** The engine that is named, or else dot for a graph that plainly uses dot's ranks. */
export function likelyEngine(origins: Origins, options: LintOptions): Engine | undefined {
  return namedEngine(origins.root, options) ?? (usesRanks(origins) ? 'dot' : undefined);
}

/** False only if another engine is named. It suits a rule about something that dot alone offers. */
export function mayBeDot(root: Agraph, options: LintOptions): boolean {
  return (namedEngine(root, options) ?? 'dot') === 'dot';
}

/** False only if the engine or `clusterrank` is known to leave clusters out. */
export function mayDrawClusters(root: Agraph, options: LintOptions): boolean {
  const engine = namedEngine(root, options) ?? 'dot';
  if (engine !== 'dot') return CLUSTER_ENGINES.includes(engine);
  return !['global', 'none'].includes(textOn(root, 'clusterrank'));
}

function usesRanks(origins: Origins): boolean {
  return ['rankdir', 'newrank', 'rank'].some((name) => settingsOf(origins, AGRAPH, name).length > 0);
}
