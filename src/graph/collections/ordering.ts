/** A counting sort is used while the largest key is at most this many times the number of keys. */
const MAX_SPREAD = 8;

/** The indexes of `keys`, ordered by their keys. Those with equal keys keep the order that they have in `indexes`. */
export function orderedBy(keys: Uint32Array, indexes: Uint32Array): Uint32Array {
  const largest = keys.reduce((a, b) => Math.max(a, b), 0);
  if (largest > keys.length * MAX_SPREAD) return indexes.toSorted((a, b) => keys[a]! - keys[b]!);
  // First how many keys come just before each key, and then where the next index with that key goes.
  const places = new Uint32Array(largest + 2);
  for (const key of keys) places[key + 1]!++;
  for (let key = 1; key <= largest; key++) places[key]! += places[key - 1]!;
  const ordered = new Uint32Array(indexes.length);
  for (const index of indexes) {
    const key = keys[index]!;
    ordered[places[key]!] = index;
    places[key]!++;
  }
  return ordered;
}
