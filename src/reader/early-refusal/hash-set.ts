/** Nearly every access misses the cache. In a tight loop over a batch, the processor waits for several at once. */
const BATCH_WORDS = 4096;
/** The table doubles once this share of it is full. */
const MAX_LOAD = 0.65;
/** An odd number with well-mixed bits, which spreads the pairs over the table. */
const SPREAD = 0x85ebca6b;

/** A set of pairs of 32-bit hashes, which only tells its size. It lies outside the JavaScript heap. */
export class HashSet {
  private size = 0;
  /** Two words for each slot. The second is never 0, except in a free slot. */
  private words = new Int32Array(BATCH_WORDS * 4);
  private readonly batch = new Int32Array(BATCH_WORDS);
  private batched = 0;

  add(first: number, second: number): void {
    this.batch[this.batched] = first;
    this.batch[this.batched + 1] = second || 1;
    this.batched += 2;
    if (this.batched === BATCH_WORDS) this.insertBatch();
  }

  exceeds(count: number): boolean {
    if (this.size + this.batched / 2 > count) this.insertBatch();
    return this.size > count;
  }

  private insertBatch(): void {
    this.size += insert(this.words, this.batch, this.batched);
    this.batched = 0;
    if (this.size * 2 < this.words.length * MAX_LOAD) return;
    const old = this.words;
    this.words = new Int32Array(old.length * 2);
    insert(this.words, old, old.length);
  }
}

/** Puts each pair in the first slot, from where its hash points, that is free or has it. Returns how many of the pairs were new. */
function insert(words: Int32Array, pairs: Int32Array, length: number): number {
  const mask = words.length - 2;
  let added = 0;
  for (let from = 0; from < length; from += 2) {
    const first = pairs[from]!;
    const second = pairs[from + 1]!;
    if (second === 0) continue;
    const mixed = Math.imul(first, SPREAD) ^ second;
    let at = (mixed ^ (mixed >>> 15)) & mask;
    while (words[at + 1] !== 0 && (words[at] !== first || words[at + 1] !== second)) at = (at + 2) & mask;
    if (words[at + 1] === 0) added++;
    words[at] = first;
    words[at + 1] = second;
  }
  return added;
}
