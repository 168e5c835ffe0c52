import { identityOf } from './naming.js';
import type { Agnode } from './objects.js';

/** Random, so that no file can be made whose names all collide. Nothing iterates over the table. */
const SEED = (Math.random() * 2 ** 32) | 0;
const FREE = 0;

function hashOf(token: string): number {
  let hash = SEED;
  for (let i = 0; i < token.length; i++) {
    hash = Math.imul(hash ^ token.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 16) || 1;
}

/**
 * A root's nodes by token, in an open-addressed table. Looking names up is the largest cost of reading a large
 * graph, and this touches half the memory that a Map does.
 */
export class NodeTable {
  private hashes = new Int32Array(8);
  private nodes = new Array<Agnode | undefined>(8);
  private size = 0;

  get(token: string): Agnode | null {
    return this.nodes[this.slotOf(token, hashOf(token))] ?? null;
  }

  /** No node may have the token yet. */
  add(token: string, node: Agnode): void {
    if (++this.size * 2 > this.hashes.length) this.grow();
    this.place(hashOf(token), node);
  }

  /** The node must still have the token. */
  delete(token: string): void {
    const { hashes, nodes } = this;
    const mask = hashes.length - 1;
    let hole = this.slotOf(token, hashOf(token));
    if (hashes[hole] === FREE) return;
    // Each later entry that a search would no longer reach moves up into the hole.
    for (let slot = (hole + 1) & mask; hashes[slot] !== FREE; slot = (slot + 1) & mask) {
      if (((slot - hashes[slot]!) & mask) < ((slot - hole) & mask)) continue;
      hashes[hole] = hashes[slot]!;
      nodes[hole] = nodes[slot];
      hole = slot;
    }
    hashes[hole] = FREE;
    nodes[hole] = undefined;
    this.size--;
  }

  /** The token's slot, or the free one where the search for it ends. */
  private slotOf(token: string, hash: number): number {
    const { hashes } = this;
    const mask = hashes.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (hashes[slot] === FREE) return slot;
      if (hashes[slot] !== hash) continue;
      const node = this.nodes[slot]!;
      if ((node.extras === null && node.name === token) || identityOf(node).token === token) return slot;
    }
  }

  private place(hash: number, node: Agnode | undefined): void {
    const { hashes } = this;
    const mask = hashes.length - 1;
    let slot = hash & mask;
    while (hashes[slot] !== FREE) slot = (slot + 1) & mask;
    hashes[slot] = hash;
    this.nodes[slot] = node;
  }

  private grow(): void {
    const { hashes, nodes } = this;
    this.hashes = new Int32Array(hashes.length * 2);
    this.nodes = new Array<Agnode | undefined>(hashes.length * 2);
    for (let slot = 0; slot < hashes.length; slot++) if (hashes[slot] !== FREE) this.place(hashes[slot]!, nodes[slot]);
  }
}
