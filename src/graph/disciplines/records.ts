import { extrasOf, type HasExtras } from '../extras.js';

/** Where the blocks of sized records go back to. */
interface BlockOwner {
  free(block: Uint8Array): void;
}

export interface RecordEntry {
  readonly name: string;
  readonly data: unknown;
  /** The block of a sized record, which goes back to the memory discipline. */
  readonly block: Uint8Array | null;
}

/** The records of one object. The first is the one at the front. */
export class Records {
  /** Whether the record at the front must stay there. */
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
    if (entry === this.front) return;
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.entries.unshift(entry);
  }

  remove(entry: RecordEntry, heap: BlockOwner | null): void {
    if (entry === this.front) this.isLocked = false;
    this.entries.splice(this.entries.indexOf(entry), 1);
    if (entry.block) heap?.free(entry.block);
  }

  freeBlocks(heap: BlockOwner | null): void {
    const sized = this.entries.filter(({ block }) => block !== null);
    for (const entry of sized) this.remove(entry, heap);
  }
}

export function recordsOf(object: HasExtras): Records {
  const extras = extrasOf(object);
  extras.records ??= new Records();
  return extras.records;
}
