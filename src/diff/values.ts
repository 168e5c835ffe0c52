import type { Agobj } from '../graph/graph.js';
import { AGNODE } from '../graph/kinds.js';
import { effectiveValues, sortedEntries } from '../graph/values.js';
import { compareBytewise, sameValue, type Value, valueKey } from '../text/value.js';

export type Values = Map<string, Value>;

const NAMES_AN_END = /^(?:(?:head|tail)(?:port|label|clip|href|target|tooltip|URL|_lp)|(?:l|same|arrow)(?:head|tail))$/;

/** The values that make a difference: "" is as good as unset, except that a node without a label shows `\N`. */
export function meaningfulValues(object: Agobj): Values {
  const values = effectiveValues(object);
  for (const [name, value] of values) {
    if (value === (name === 'label' && object.kind === AGNODE ? '\\N' : '')) values.delete(name);
  }
  return values;
}

/** An undirected edge's values, as they would be written with its ends swapped. */
export function mirrored(values: Values): Values {
  const mirror: Values = new Map();
  for (const [name, value] of values) {
    const other = NAMES_AN_END.test(name)
      ? name.replace(/head|tail/, (end) => (end === 'head' ? 'tail' : 'head'))
      : name;
    const turned = value === 'forward' ? 'back' : value === 'back' ? 'forward' : value;
    mirror.set(other, name === 'dir' ? turned : value);
  }
  return mirror;
}

export function differingNames(before: Values, after: Values): string[] {
  const names = [...before.keys()].filter((name) => !sameValue(before.get(name), after.get(name)));
  for (const name of after.keys()) if (!before.has(name)) names.push(name);
  return names.sort(compareBytewise);
}

/** Equal exactly for equal values. */
export function signatureOf(values: Values): string {
  return JSON.stringify(sortedEntries(values).map(([name, value]) => [name, valueKey(value)]));
}
