/** Pairs the objects of two lists, in as many rounds as the caller likes. */
export class Pairing<T> {
  private readonly afterOf = new Map<T, T>();
  private readonly beforeOf = new Map<T, T>();

  constructor(
    readonly before: readonly T[],
    readonly after: readonly T[],
  ) {}

  /** Pairs, in order, the objects that are still single and have equal keys. A null key sits the round out. */
  pairBy(keyOf: (object: T, isAfter: boolean) => string | null): this {
    const waiting = new Map<string, T[]>();
    for (const object of this.removed().reverse()) {
      const key = keyOf(object, false);
      if (key === null) continue;
      const equals = waiting.get(key);
      if (equals) equals.push(object);
      else waiting.set(key, [object]);
    }
    for (const object of waiting.size > 0 ? this.added() : []) {
      const key = keyOf(object, true);
      const partner = key === null ? undefined : waiting.get(key)?.pop();
      if (partner !== undefined) this.pair(partner, object);
    }
    return this;
  }

  pair(before: T, after: T): void {
    this.afterOf.set(before, after);
    this.beforeOf.set(after, before);
  }

  /** What an object of the first list became. */
  successor(before: T): T | undefined {
    return this.afterOf.get(before);
  }

  predecessor(after: T): T | undefined {
    return this.beforeOf.get(after);
  }

  removed(): T[] {
    return this.before.filter((object) => !this.afterOf.has(object));
  }

  added(): T[] {
    return this.after.filter((object) => !this.beforeOf.has(object));
  }

  /** The fewest objects of the second list whose moves explain its order, each with its two places. */
  moved(): [object: T, before: number, after: number][] {
    const places = new Map(this.before.map((object, i) => [object, i]));
    const kept = this.after.flatMap((object, i): [T, number, number][] => {
      const partner = this.beforeOf.get(object);
      return partner === undefined ? [] : [[object, places.get(partner)!, i]];
    });
    const stayed = longestRise(kept.map(([, place]) => place));
    return kept.filter((_, i) => !stayed.has(i));
  }
}

/** The indexes of a longest increasing subsequence. */
function longestRise(numbers: number[]): Set<number> {
  const ends: number[] = [];
  const previous = numbers.map((number, i) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (numbers[ends[middle]!]! < number) low = middle + 1;
      else high = middle;
    }
    ends[low] = i;
    return ends[low - 1];
  });
  const rise = new Set<number>();
  for (let i = ends.at(-1); i !== undefined; i = previous[i]) rise.add(i);
  return rise;
}
