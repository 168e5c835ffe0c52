import type { ValueTree } from './value-tree.js';

const SMALLEST = 1 << 10;
/** Only trees that are large themselves get more room than this. */
const LARGEST = 1 << 18;
const SLOTS_PER_LEAF = 4;

/** Weak, so that the cache lasts for one run of synchronous work, and keeps no graph's text alive after it. */
let current: WeakRef<ResultCache> | undefined;

/** Recent results of operations on value trees. A new one takes the slot of an old one, which bounds the memory. */
export class ResultCache {
  /** For each slot: the operation, and the ids of its two trees. */
  private readonly keys: Float64Array;
  private readonly results: ValueTree[];
  private writes = 0;

  private constructor(size: number) {
    this.keys = new Float64Array(size * 3);
    this.results = new Array<ValueTree>(size).fill(null);
  }

  /** A cache with room for work on trees of that weight. */
  static for(weight: number): ResultCache {
    const cache = current?.deref();
    const size = cache?.results.length ?? 0;
    const needed = weight * SLOTS_PER_LEAF;
    const isCrowded = cache !== undefined && size < LARGEST && cache.writes > size;
    if (cache && size >= needed && !isCrowded) return cache;
    let newSize = Math.max(SMALLEST, size * 2);
    while (newSize < needed) newSize *= 2;
    const larger = new ResultCache(newSize);
    current = new WeakRef(larger);
    return larger;
  }

  get(operation: number, a: number, b: number): ValueTree | undefined {
    const { keys } = this;
    const slot = this.slotOf(operation, a, b);
    const isThere = keys[slot * 3] === operation && keys[slot * 3 + 1] === a && keys[slot * 3 + 2] === b;
    return isThere ? this.results[slot] : undefined;
  }

  set(operation: number, a: number, b: number, result: ValueTree): void {
    const slot = this.slotOf(operation, a, b);
    this.keys[slot * 3] = operation;
    this.keys[slot * 3 + 1] = a;
    this.keys[slot * 3 + 2] = b;
    this.results[slot] = result;
    this.writes++;
  }

  private slotOf(operation: number, a: number, b: number): number {
    const hash = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(operation, 0xc2b2ae35);
    return (hash ^ (hash >>> 15)) & (this.results.length - 1);
  }
}
