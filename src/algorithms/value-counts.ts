import { valueNamed } from '../graph/attributes/index.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { textOf } from '../text/value.js';

/** How many of the objects have each value of an attribute, the commonest first. Those without one are left out. */
export function valueCounts(
  objects: readonly (Agnode | Agedge)[],
  attribute: string,
): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const object of objects) {
    const value = textOf(valueNamed(object, attribute) ?? '');
    if (value !== '') counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}
