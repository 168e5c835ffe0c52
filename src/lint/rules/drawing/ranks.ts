// Which subgraphs dot takes for rank sets.
import type { Agraph } from '../../../graph/graph.js';
import { AGRAPH } from '../../../graph/kinds.js';
import { isCluster, isTrue } from '../../../graph/subgraphs.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import { textOn } from '../../values.js';
import { settingsOf } from './settings.js';

const RANKS = new Set(['same', 'min', 'source', 'max', 'sink']);

/** A graph whose nodes dot puts on one rank. */
export interface RankSet {
  graph: Agraph;
  /** The `rank` that it has or inherits. */
  setting: Setting;
  /** The nearest cluster around it, or else the root. */
  home: Agraph;
}

export interface Ranks {
  sets: RankSet[];
  /** The clusters that dot draws, by the home that they stand in. */
  clusters: Map<Agraph, Agraph[]>;
}

/** With `newrank`, dot ranks all nodes at once. Without it, dot ranks each cluster apart. */
export function hasNewRank(root: Agraph): boolean {
  return isTrue(textOn(root, 'newrank'));
}

export function isRank(setting: Setting): boolean {
  return RANKS.has(setting.text);
}

/** Without `newrank`, neither the root nor a cluster can be a rank set, and dot does not look inside one. */
export function ranksOf(origins: Origins): Ranks {
  const ranks: Ranks = { sets: [], clusters: new Map() };
  if (settingsOf(origins, AGRAPH, 'rank').length === 0) return ranks;
  const { root } = origins;
  const isNew = hasNewRank(root);
  const pending = [{ graph: root, home: root }];
  while (pending.length > 0) {
    const { graph, home } = pending.pop()!;
    const isHome = graph === root || isCluster(graph);
    const setting = origins.settingOf(graph, 'rank');
    const isSet = setting !== undefined && isRank(setting) && (isNew || !isHome);
    if (isSet) ranks.sets.push({ graph, setting, home });
    if (isSet && !isNew) continue;
    if (isHome) ranks.clusters.set(graph, []);
    if (isHome && graph !== root) ranks.clusters.get(home)!.push(graph);
    for (const child of graph.children.toArray().reverse()) pending.push({ graph: child, home: isHome ? graph : home });
  }
  return ranks;
}
