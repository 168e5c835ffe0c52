const CHUNK_SIZE = 512;
/** Up to this size, to look through a list is quicker than to compare its items. */
const SHORT_LIST = 32;
/** Shared by the lists that have never had an item. Nothing is added to it. */
const NO_CHUNKS: never[] = [];

/**
 * An ordered set held in short sorted arrays. Appending is O(1); other changes and look-ups are a binary search.
 * It remembers where it last was, so a scan with `after` or `before` costs O(1) a step.
 */
export class SortedList<T> {
  size = 0;
  /** No chunk is empty. */
  private chunks: T[][] = NO_CHUNKS;
  // The cursor.
  private chunkAt = 0;
  private itemAt = 0;

  constructor(private readonly compare: (a: T, b: T) => number) {}

  first(): T | null {
    return this.moveTo(0, 0);
  }

  last(): T | null {
    return this.moveToEndOf(this.chunks.length - 1);
  }

  /** Adds an item that is known to come after all others. */
  append(item: T): void {
    const lastChunk = this.lastChunk();
    if (!lastChunk) this.chunks = [[item]];
    else if (lastChunk.length < CHUNK_SIZE) lastChunk.push(item);
    else this.chunks.push([item]);
    this.size++;
  }

  /** Returns whether the item was new. */
  add(item: T): boolean {
    const lastChunk = this.lastChunk();
    if (!lastChunk || this.compare(lastChunk[lastChunk.length - 1]!, item) < 0) {
      this.append(item);
      return true;
    }
    if (this.size <= SHORT_LIST && lastChunk.includes(item)) return false;
    const isPresent = this.seek(item);
    if (isPresent) return false;
    const chunk = this.chunks[this.chunkAt]!;
    chunk.splice(this.itemAt, 0, item);
    if (chunk.length > CHUNK_SIZE) {
      const upperHalf = chunk.splice(CHUNK_SIZE / 2);
      this.chunks.splice(this.chunkAt + 1, 0, upperHalf);
    }
    this.size++;
    return true;
  }

  has(item: T): boolean {
    return this.seek(item);
  }

  /** Returns whether the item was there. */
  delete(item: T): boolean {
    const isPresent = this.seek(item);
    if (!isPresent) return false;
    const chunk = this.chunks[this.chunkAt]!;
    chunk.splice(this.itemAt, 1);
    if (chunk.length === 0) this.chunks.splice(this.chunkAt, 1);
    this.size--;
    return true;
  }

  /** The next greater item. `item` itself need not be in the list. */
  after(item: T): T | null {
    const isPresent = this.seek(item);
    if (isPresent) this.itemAt++;
    const chunk = this.chunks[this.chunkAt];
    if (chunk && this.itemAt < chunk.length) return chunk[this.itemAt]!;
    return this.moveTo(this.chunkAt + 1, 0);
  }

  /** The next smaller item. `item` itself need not be in the list. */
  before(item: T): T | null {
    this.seek(item);
    if (this.itemAt > 0) return this.moveTo(this.chunkAt, this.itemAt - 1);
    return this.moveToEndOf(this.chunkAt - 1);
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
    for (const chunk of this.chunks) {
      for (const item of chunk) {
        items[at] = item;
        at++;
      }
    }
    return items;
  }

  private lastChunk(): T[] | null {
    const { chunks } = this;
    return chunks.length === 0 ? null : chunks[chunks.length - 1]!;
  }

  private moveToEndOf(chunkAt: number): T | null {
    return chunkAt < 0 ? null : this.moveTo(chunkAt, this.chunks[chunkAt]!.length - 1);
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

  /** Puts the cursor on the first item whose distance from `target` is not negative, or else past the last item. */
  private bisect<Target>(distance: Distance<T, Target>, target: Target): void {
    this.chunkAt = chunkReaching(this.chunks, distance, target);
    this.itemAt = itemReaching(this.chunks[this.chunkAt] ?? [], distance, target);
  }
}

// These two bisect by hand: the closure that `countWhile` takes slows the reading of large subgraphs by 5%.

/** Negative for an item that comes before the target. */
type Distance<T, Target> = (item: T, target: Target) => number;

/** The index of the first chunk that does not end before `target`, or else of the last chunk. */
function chunkReaching<T, Target>(chunks: T[][], distance: Distance<T, Target>, target: Target): number {
  let low = 0;
  let high = chunks.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const lastItem = chunks[middle]!.at(-1)!;
    if (distance(lastItem, target) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first item that is not before `target`, or else the chunk's length. */
function itemReaching<T, Target>(chunk: T[], distance: Distance<T, Target>, target: Target): number {
  let low = 0;
  let high = chunk.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (distance(chunk[middle]!, target) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
