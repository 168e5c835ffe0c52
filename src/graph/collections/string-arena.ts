/** A text's length comes before it, in two units. */
const HEADER = 2;
const UNIT_BITS = 16;
const NO_UNITS = new Uint16Array(0);

/**
 * Texts, one after another in a single array. A name that was read is a slice of its file, so comparing with it
 * costs several cache misses and a call into the engine. Comparing with its copy here costs one miss.
 */
export class StringArena {
  /** How many units are taken. */
  size = 0;
  private units = NO_UNITS;

  /** Returns where the text is kept. */
  add(text: string): number {
    const at = this.size;
    this.size += HEADER + text.length;
    if (this.size > this.units.length) this.grow();
    const { units } = this;
    units[at] = text.length >>> UNIT_BITS;
    units[at + 1] = text.length;
    for (let i = 0; i < text.length; i++) units[at + HEADER + i] = text.charCodeAt(i);
    return at;
  }

  isAt(at: number, text: string): boolean {
    const { units } = this;
    const length = (units[at]! << UNIT_BITS) | units[at + 1]!;
    if (length !== text.length) return false;
    for (let i = 0; i < length; i++) {
      if (units[at + HEADER + i] !== text.charCodeAt(i)) return false;
    }
    return true;
  }

  private grow(): void {
    const larger = new Uint16Array(this.size * 2);
    larger.set(this.units);
    this.units = larger;
  }
}
