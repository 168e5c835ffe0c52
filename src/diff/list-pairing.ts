import { append } from '../text/grouping.js';
import { countWhile } from '../text/searching.js';

/** Which of the two lists an object is from. */
export type Side = 'before' | 'after';

/** An object of the second list, with the index of its partner in the first list and its own. */
export interface Move<T> {
  object: T;
  from: number;
  to: number;
}

/** Pairs the objects of two lists, in as many rounds as the caller likes. */
export class ListPairing<T> {
  private readonly afterOf = new Map<T, T>();
  private readonly beforeOf = new Map<T, T>();

  constructor(
    readonly before: readonly T[],
    readonly after: readonly T[],
  ) {}

  /** Pairs, in order, the objects that have no partner yet and have equal keys. One with a null key is skipped. */
  pairBy(keyOf: (object: T, side: Side) => string | null): void {
    // Each list is in reverse, so that `pop` gives the earliest.
    const waiting = new Map<string, T[]>();
    for (const object of this.removed().reverse()) {
      const key = keyOf(object, 'before');
      if (key !== null) append(waiting, key, object);
    }
    if (waiting.size === 0) return;
    for (const object of this.added()) {
      const key = keyOf(object, 'after');
      if (key === null) continue;
      const partner = waiting.get(key)?.pop();
      if (partner !== undefined) this.pair(partner, object);
    }
  }

  pair(before: T, after: T): void {
    this.afterOf.set(before, after);
    this.beforeOf.set(after, before);
  }

  /** What an object of the first list became. */
  successor(before: T): T | undefined {
    return this.afterOf.get(before);
  }

  /** What an object of the second list was. */
  predecessor(after: T): T | undefined {
    return this.beforeOf.get(after);
  }

  /** The objects of the first list that have no partner. */
  removed(): T[] {
    return this.before.filter((object) => !this.afterOf.has(object));
  }

  /** The objects of the second list that have no partner. */
  added(): T[] {
    return this.after.filter((object) => !this.beforeOf.has(object));
  }

  /** The fewest moves that explain the order of the second list. */
  moved(): Move<T>[] {
    const oldIndexes = new Map<T | undefined, number>(this.before.map((object, i) => [object, i]));
    const paired: Move<T>[] = [];
    for (const [to, object] of this.after.entries()) {
      const from = oldIndexes.get(this.predecessor(object));
      if (from !== undefined) paired.push({ object, from, to });
    }
    const stayed = longestIncreasingSubsequence(paired.map(({ from }) => from));
    return paired.filter(({ from }) => !stayed.has(from));
  }
}

/** An increasing subsequence, as a chain from its last number backwards. */
interface Chain {
  last: number;
  rest: Chain | undefined;
}

/** The numbers must all differ. It takes O(n log n) time. */
function longestIncreasingSubsequence(numbers: number[]): Set<number> {
  // `chains[i]` is the one of length i + 1 that ends lowest, so their ends increase.
  const chains: Chain[] = [];
  for (const number of numbers) {
    const length = countWhile(chains, ({ last }) => last < number);
    chains[length] = { last: number, rest: chains[length - 1] };
  }
  const longest = new Set<number>();
  for (let chain = chains.at(-1); chain; chain = chain.rest) longest.add(chain.last);
  return longest;
}
