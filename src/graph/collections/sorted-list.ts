import { countWhile } from '../../text/searching.js';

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
  private bisect<Target>(distance: (item: T, target: Target) => number, target: Target): void {
    const { chunks } = this;
    const isBefore = (item: T): boolean => distance(item, target) < 0;
    const chunksBefore = chunks.length > 1 ? countWhile(chunks, (chunk) => isBefore(chunk.at(-1)!)) : 0;
    this.chunkAt = Math.max(0, Math.min(chunksBefore, chunks.length - 1));
    this.itemAt = countWhile(chunks[this.chunkAt] ?? [], isBefore);
  }
}
