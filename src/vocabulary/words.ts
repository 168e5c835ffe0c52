/** Splits a list that is written with white space between its words. */
export function words(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}
