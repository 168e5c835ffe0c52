const CHUNK_SIZE = 512;
/** Shared by the lists that have never had an item. Nothing is added to it. */
const NO_CHUNKS: never[] = [];

/**
 * An ordered set held in short sorted arrays. Appending is O(1); other changes and look-ups are a binary search.
 * It remembers where it last was, so a scan with `after` or `before` costs O(1) a step.
 */
export class SortedList<T> {
  size = 0;
  private chunks: T[][] = NO_CHUNKS;
  private chunkAt = 0;
  private itemAt = 0;

  constructor(private readonly compare: (a: T, b: T) => number) {}

  first(): T | null {
    return this.moveTo(0, 0);
  }

  last(): T | null {
    const chunkAt = this.chunks.length - 1;
    return chunkAt < 0 ? null : this.moveTo(chunkAt, this.chunks[chunkAt]!.length - 1);
  }

  /** Adds an item that is known to come after all others. */
  append(item: T): void {
    const { chunks } = this;
    if (chunks.length === 0) this.chunks = [[item]];
    else if (chunks[chunks.length - 1]!.length < CHUNK_SIZE) chunks[chunks.length - 1]!.push(item);
    else chunks.push([item]);
    this.size++;
  }

  /** Returns whether the item was new. */
  add(item: T): boolean {
    const tail = this.size > 0 ? this.chunks[this.chunks.length - 1] : undefined;
    if (!tail || this.compare(tail[tail.length - 1]!, item) < 0) {
      this.append(item);
      return true;
    }
    if (this.seek(item)) return false;
    const chunk = this.chunks[this.chunkAt]!;
    chunk.splice(this.itemAt, 0, item);
    if (chunk.length > CHUNK_SIZE) this.chunks.splice(this.chunkAt + 1, 0, chunk.splice(CHUNK_SIZE / 2));
    this.size++;
    return true;
  }

  has(item: T): boolean {
    return this.seek(item);
  }

  /** Returns whether the item was there. */
  delete(item: T): boolean {
    if (!this.seek(item)) return false;
    const chunk = this.chunks[this.chunkAt]!;
    chunk.splice(this.itemAt, 1);
    if (chunk.length === 0) this.chunks.splice(this.chunkAt, 1);
    this.size--;
    return true;
  }

  /** The next greater item. `item` itself need not be in the list. */
  after(item: T): T | null {
    const step = this.seek(item) ? 1 : 0;
    const chunk = this.chunks[this.chunkAt];
    if (chunk && this.itemAt + step < chunk.length) return chunk[(this.itemAt += step)]!;
    return this.moveTo(this.chunkAt + 1, 0);
  }

  before(item: T): T | null {
    this.seek(item);
    if (this.itemAt > 0) return this.moveTo(this.chunkAt, this.itemAt - 1);
    return this.chunkAt > 0 ? this.moveTo(this.chunkAt - 1, this.chunks[this.chunkAt - 1]!.length - 1) : null;
  }

  /** The first item for which `distance` is not negative. `distance` must grow along the list. */
  firstFrom(distance: (item: T) => number): T | null {
    this.bisect(distance, null);
    return this.moveTo(this.chunkAt, this.itemAt);
  }

  /** Safe against changes: each step gives the item that follows the last one given. */
  *values(): IterableIterator<T> {
    for (let item = this.first(); item !== null; item = this.after(item)) yield item;
  }

  toArray(): T[] {
    const items = new Array<T>(this.size);
    let at = 0;
    for (const chunk of this.chunks) for (const item of chunk) items[at++] = item;
    return items;
  }

  private moveTo(chunkAt: number, itemAt: number): T | null {
    this.chunkAt = chunkAt;
    this.itemAt = itemAt;
    return this.chunks[chunkAt]?.[itemAt] ?? null;
  }

  /** Puts the cursor on the first item that is not less than `item`, and returns whether that is `item`. */
  private seek(item: T): boolean {
    if (this.chunks[this.chunkAt]?.[this.itemAt] === item) return true;
    this.bisect(this.compare, item);
    return this.chunks[this.chunkAt]?.[this.itemAt] === item;
  }

  private bisect<Target>(distance: (item: T, target: Target) => number, target: Target): void {
    const { chunks } = this;
    let low = 0;
    for (let high = chunks.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (distance(chunks[middle]!.at(-1)!, target) < 0) low = middle + 1;
      else high = middle;
    }
    this.chunkAt = low;
    const chunk = chunks[low] ?? [];
    low = 0;
    for (let high = chunk.length; low < high;) {
      const middle = (low + high) >> 1;
      if (distance(chunk[middle]!, target) < 0) low = middle + 1;
      else high = middle;
    }
    this.itemAt = low;
  }
}

export function bySequence(a: { seq: number }, b: { seq: number }): number {
  return a.seq - b.seq;
}
