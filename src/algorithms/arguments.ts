// What the public functions make of their arguments.
import { typeName } from '../text/type-name.js';

/** One item, or all of several. A string is one item. */
export function listOf<Item>(items: Item | Iterable<Item>): Item[] {
  const isMany = typeof items === 'object' && items !== null && Symbol.iterator in items;
  return isMany ? [...items] : [items];
}

export function checkedDepth(depth = Infinity): number {
  if (typeof depth !== 'number') throw new TypeError(`depth must be a number, not ${typeName(depth)}`);
  if (depth === Infinity || (Number.isInteger(depth) && depth >= 0)) return depth;
  throw new RangeError(`depth must be a whole number, 0 or more, not ${String(depth)}`);
}
