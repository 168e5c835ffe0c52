import type { Agraph } from '../graph/graph.js';
import { heapOf } from '../graph/disciplines/heap.js';
import { AGRAPH } from '../graph/kinds.js';
import { assertLive } from '../graph/liveness.js';
import { checkedCount } from './support/arguments.js';
import { agerrorf } from './errors.js';

function reported(block: Uint8Array | null, size: number): Uint8Array | null {
  if (!block) agerrorf('the memory discipline could not allocate %d bytes\n', size);
  return block;
}

/** A zeroed block from the graph's memory discipline. Null, with an error reported, if the discipline has none. */
export function agalloc(g: Agraph, size: number): Uint8Array | null {
  return reported(heapOf(assertLive(g, AGRAPH)).allocate(checkedCount(size, 'a size')), size);
}

/** Resizes a block and zeroes what is new. A null block is allocated, and a size of 0 gives null. */
export function agrealloc(g: Agraph, block: Uint8Array | null, oldSize: number, size: number): Uint8Array | null {
  const heap = heapOf(assertLive(g, AGRAPH));
  if (checkedCount(size, 'a size') === 0) return null;
  return block ? reported(heap.resize(block, checkedCount(oldSize, 'a size'), size), size) : agalloc(g, size);
}

/** Gives a block back to the memory discipline. */
export function agfree(g: Agraph, block: Uint8Array | null): void {
  const heap = heapOf(assertLive(g, AGRAPH));
  if (block) heap.free(block);
}
