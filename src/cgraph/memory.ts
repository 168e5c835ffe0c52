import type { Agraph } from '../graph/graph.js';
import { Heap } from '../graph/disciplines/heap.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { checkedCount } from './support/arguments.js';
import { agerrorf } from './errors.js';

function heapOf(g: Agraph): Heap {
  const { state } = assertLive(g, AGRAPH);
  state.heap ??= new Heap({}, undefined);
  return state.heap;
}

function reportIfNull(block: Uint8Array | null, size: number): Uint8Array | null {
  if (!block) agerrorf('the memory discipline could not allocate %d bytes\n', size);
  return block;
}

/** A zeroed block from the graph's memory discipline. Null, with an error reported, if the discipline has none. */
export function agalloc(g: Agraph, size: number): Uint8Array | null {
  const block = heapOf(g).allocate(checkedCount(size, 'a size'));
  return reportIfNull(block, size);
}

/** Resizes a block and zeroes what is new. A null block is allocated, and a size of 0 gives null. */
export function agrealloc(g: Agraph, block: Uint8Array | null, oldSize: number, size: number): Uint8Array | null {
  const heap = heapOf(g);
  if (checkedCount(size, 'a size') === 0) return null;
  if (!block) return agalloc(g, size);
  const resized = heap.resize(block, checkedCount(oldSize, 'a size'), size);
  return reportIfNull(resized, size);
}

/** Gives a block back to the memory discipline. */
export function agfree(g: Agraph, block: Uint8Array | null): void {
  const heap = heapOf(g);
  if (block) heap.free(block);
}
