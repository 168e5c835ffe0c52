import { type Value, valueKey } from '../../text/value.js';

/** Counts the references that callers take to strings. */
export class StringPool {
  private readonly entries = new Map<string, { value: Value; references: number }>();

  take(value: Value): Value {
    const key = valueKey(value);
    const entry = this.entries.get(key) ?? { value, references: 0 };
    entry.references++;
    this.entries.set(key, entry);
    return entry.value;
  }

  find(value: Value): Value | null {
    return this.entries.get(valueKey(value))?.value ?? null;
  }

  /** Returns whether the string was in the pool. */
  drop(value: Value): boolean {
    const key = valueKey(value);
    const entry = this.entries.get(key);
    if (!entry) return false;
    entry.references--;
    if (entry.references === 0) this.entries.delete(key);
    return true;
  }
}
