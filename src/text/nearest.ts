/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, word.length === 2 ? 1 : Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(lower, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours; at most `ceiling`, which keeps the search small. */
function editDistance(a: string, b: string, ceiling: number, i = 0, j = 0): number {
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return Math.min(ceiling, a.length - i + b.length - j);
  if (ceiling <= 1) return ceiling;
  const swapped = a[i] === b[j + 1] && a[i + 1] === b[j];
  let rest = editDistance(a, b, ceiling - 1, i + (swapped ? 2 : 1), j + (swapped ? 2 : 1));
  rest = editDistance(a, b, rest, i + 1, j);
  rest = editDistance(a, b, rest, i, j + 1);
  return 1 + rest;
}
