import type { Agobj } from '../graph.js';
import type { Heap } from './heap.js';
import { extrasOf } from '../objects.js';

export interface RecordEntry {
  readonly name: string;
  readonly data: unknown;
  /** The block of a sized record, which goes back to the memory discipline. */
  readonly block: Uint8Array | null;
}

/** The records of one object. The first is the one at the front. */
export class Records {
  isLocked = false;
  private readonly entries: RecordEntry[] = [];

  get front(): RecordEntry | undefined {
    return this.entries[0];
  }

  find(name: string): RecordEntry | undefined {
    return this.entries.find((entry) => entry.name === name);
  }

  add(entry: RecordEntry): void {
    this.entries.push(entry);
  }

  moveToFront(entry: RecordEntry): void {
    if (entry !== this.front) this.entries.unshift(...this.entries.splice(this.entries.indexOf(entry), 1));
  }

  remove(entry: RecordEntry, heap: Heap | null): void {
    if (entry === this.front) this.isLocked = false;
    this.entries.splice(this.entries.indexOf(entry), 1);
    if (entry.block) heap?.free(entry.block);
  }

  freeBlocks(heap: Heap | null): void {
    for (const entry of this.entries.filter(({ block }) => block)) this.remove(entry, heap);
  }
}

export function recordsOf(object: Agobj): Records {
  return (extrasOf(object).records ??= new Records());
}
