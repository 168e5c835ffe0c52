// Ways to sift the settings of one attribute. Each costs nothing unless the graph declares that attribute.
import type { Agobj } from '../../../graph/graph.js';
import type { ObjectKind } from '../../../graph/kinds.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import { cite, listed } from '../../../text/display.js';

const NAMES_CITED = 4;

type ObjectOf<Kind extends ObjectKind> = Extract<Agobj, { kind: Kind }>;

/** What becomes of a value on one object: Graphviz reads it, or does not, and then the author minds or not. */
export type Effect = 'read' | 'missed' | 'harmless';

/** The settings that give some object a value that is not empty, in source order. */
export function settingsOf<Kind extends ObjectKind>(
  origins: Origins,
  kind: Kind,
  name: string,
  isWanted: (object: ObjectOf<Kind>, setting: Setting) => boolean = () => true,
): Setting[] {
  if (!origins.declares(kind, name)) return [];
  const settings = new Set<Setting>();
  origins.eachHolder(kind, name, (object, setting) => {
    if (setting.text !== '' && !settings.has(setting) && isWanted(object, setting)) settings.add(setting);
  });
  return [...settings].sort(byStart);
}

/** The settings that no object reads and some object misses, each with the first such object. */
export function missedSettings<Kind extends ObjectKind>(
  origins: Origins,
  kind: Kind,
  name: string,
  effectOn: (object: ObjectOf<Kind>, setting: Setting) => Effect,
): Map<Setting, ObjectOf<Kind>> {
  const read = new Set<Setting>();
  const missed = new Map<Setting, ObjectOf<Kind>>();
  origins.eachHolder(kind, name, (object, setting) => {
    if (setting.text === '' || read.has(setting)) return;
    const effect = effectOn(object, setting);
    if (effect === 'read') {
      read.add(setting);
      missed.delete(setting);
    } else if (effect === 'missed' && !missed.has(setting)) {
      missed.set(setting, object);
    }
  });
  return missed;
}

export function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

/** The names of the settings, for a message. */
export function citeNames(settings: Setting[]): string {
  const names = [...new Set(settings.map(({ name }) => cite(name)))];
  const rest = names.length - NAMES_CITED;
  return listed(rest > 0 ? [...names.slice(0, NAMES_CITED), `${rest} more`] : names, 'and');
}
