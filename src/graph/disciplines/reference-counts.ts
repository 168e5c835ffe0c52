/** A map whose entries last for as long as someone holds a reference to them. */
export class ReferenceCounts<Key, Item> {
  private readonly entries = new Map<Key, { item: Item; references: number }>();

  /** Adds a reference, and returns the stored item. That is `item` only if the key is new. */
  take(key: Key, item: Item): Item {
    const entry = this.entries.get(key) ?? { item, references: 0 };
    entry.references++;
    this.entries.set(key, entry);
    return entry.item;
  }

  get(key: Key): Item | null {
    return this.entries.get(key)?.item ?? null;
  }

  /** Gives a reference back, and returns the item, or null if there was none. */
  release(key: Key): Item | null {
    const entry = this.entries.get(key);
    if (!entry) return null;
    entry.references--;
    if (entry.references === 0) this.entries.delete(key);
    return entry.item;
  }
}
