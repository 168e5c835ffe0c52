/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = allowedEdits(word) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(lower, candidate.toLowerCase(), bestDistance);
    if (distance >= bestDistance) continue;
    best = candidate;
    bestDistance = distance;
  }
  return best;
}

/** One edit for every three characters, and at most three. A word of two characters is allowed one as well. */
function allowedEdits({ length }: string): number {
  return length === 2 ? 1 : Math.min(3, Math.floor(length / 3));
}

/**
 * How many insertions, deletions, changes and swaps of neighbours turn `a` from `i` on into `b` from `j` on. The answer
 * is at most `ceiling`, which keeps the search small.
 */
function editDistance(a: string, b: string, ceiling: number, i = 0, j = 0): number {
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i === a.length || j === b.length) return Math.min(ceiling, a.length - i + b.length - j);
  if (ceiling <= 1) return ceiling;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  const step = isSwap ? 2 : 1;
  // Each result is the ceiling of the next try, so the last is the least of the three.
  const afterChange = editDistance(a, b, ceiling - 1, i + step, j + step);
  const afterDeletion = editDistance(a, b, afterChange, i + 1, j);
  const afterInsertion = editDistance(a, b, afterDeletion, i, j + 1);
  return 1 + afterInsertion;
}
