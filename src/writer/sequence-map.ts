/** An array is used while it would have at most this many slots for each entry. */
const MAX_SLOTS_PER_ENTRY = 4;

/**
 * A map from nodes, or from edges, by their sequence numbers. It is an array, which is quicker than a `Map`, unless few
 * entries are expected or deletions have left most numbers unused.
 */
export class SequenceMap<T> {
  private readonly dense: (T | undefined)[] | null;
  private readonly sparse = new Map<number, T>();

  constructor(expectedSize: number, highestNumber: number) {
    const isDense = highestNumber <= expectedSize * MAX_SLOTS_PER_ENTRY;
    this.dense = isDense ? new Array<T | undefined>(highestNumber + 1).fill(undefined) : null;
  }

  get({ seq }: { seq: number }): T | undefined {
    return this.dense ? this.dense[seq] : this.sparse.get(seq);
  }

  set({ seq }: { seq: number }, value: T): void {
    if (this.dense) this.dense[seq] = value;
    else this.sparse.set(seq, value);
  }
}
