import type { Agmemdisc } from './disciplines.js';

/** A graph's memory discipline, with plain typed arrays for whatever it leaves out. */
export class Heap {
  constructor(
    private readonly discipline: Agmemdisc,
    private readonly state: unknown,
  ) {}

  /** The block is zeroed, whatever the discipline handed out. */
  allocate(size: number): Uint8Array | null {
    if (!this.discipline.alloc) return new Uint8Array(size);
    return this.discipline.alloc(this.state, size)?.fill(0) ?? null;
  }

  /** What the block gains is zeroed. */
  resize(block: Uint8Array, oldSize: number, size: number): Uint8Array | null {
    if (this.discipline.resize) {
      const resized = this.discipline.resize(this.state, block, oldSize, size);
      return resized?.fill(0, oldSize) ?? null;
    }
    const resized = this.allocate(size);
    if (!resized) return null;
    resized.set(block.subarray(0, Math.min(oldSize, size)));
    this.free(block);
    return resized;
  }

  free(block: Uint8Array): void {
    this.discipline.free?.(this.state, block);
  }

  close(): void {
    this.discipline.close?.(this.state);
  }
}
