/** Splits a list that is written with white space between its words. */
export function words(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}

/** Reads a table that is written as `key:value key:value`. */
export function wordPairs(list: string): ReadonlyMap<string, string> {
  return new Map(words(list).map((pair) => pair.split(':') as [string, string]));
}
