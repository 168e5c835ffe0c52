import { hashOf } from '../../text/hash.js';
import { identityOf } from '../disciplines/naming.js';
import type { Agnode } from '../objects.js';

/** Random, so that no file can be made whose names all collide. Nothing iterates over the table. */
const SEED = (Math.random() * 2 ** 32) | 0;
const FREE = 0;
const SHORT_LENGTH = 8;

// The key of the last token, in two words. That of a short ASCII token is the token itself, and has a positive `low`.
// That of any other is a hash, and has a negative `low`.
let low = 0;
let high = 0;

function computeKey(token: string): void {
  const { length } = token;
  if (length <= SHORT_LENGTH) {
    let first = 0;
    let second = 0;
    let all = 0;
    for (let i = 0; i < length; i++) {
      const code = token.charCodeAt(i);
      all |= code;
      if (i < SHORT_LENGTH / 2) first = (first << 7) | code;
      else second = (second << 7) | code;
    }
    low = first | (1 << 28);
    high = second | (length << 28);
    if (all < 128) return;
  }
  low = ~length;
  high = hashOf(token, SEED);
}

function homeOf(first: number, second: number, mask: number): number {
  let hash = Math.imul(first ^ SEED, 0x5bd1e995);
  hash = Math.imul(hash ^ (hash >>> 15) ^ second, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) & mask;
}

/**
 * A root's nodes by token, in an open-addressed table. Looking names up is the largest cost of reading a large
 * graph, and nearly all of it is cache misses. Here a short name is found without touching a node or a string.
 */
export class NodeTable {
  /** Two words for each slot. */
  private keys = new Int32Array(16);
  private nodes = new Array<Agnode | undefined>(8);
  private size = 0;

  get(token: string): Agnode | null {
    return this.nodes[this.slotOf(token)] ?? null;
  }

  /** No node may have the token yet. */
  add(token: string, node: Agnode): void {
    if (++this.size * 2 > this.nodes.length) this.grow();
    computeKey(token);
    this.place(low, high, node);
  }

  /** The node must still have the token. */
  delete(token: string): void {
    const { keys, nodes } = this;
    const mask = nodes.length - 1;
    let hole = this.slotOf(token);
    if (keys[hole * 2] === FREE) return;
    // Each later entry that a search would no longer reach moves up into the hole.
    for (let slot = (hole + 1) & mask; keys[slot * 2] !== FREE; slot = (slot + 1) & mask) {
      const home = homeOf(keys[slot * 2]!, keys[slot * 2 + 1]!, mask);
      if (((slot - home) & mask) < ((slot - hole) & mask)) continue;
      keys.copyWithin(hole * 2, slot * 2, slot * 2 + 2);
      nodes[hole] = nodes[slot];
      hole = slot;
    }
    keys[hole * 2] = FREE;
    nodes[hole] = undefined;
    this.size--;
  }

  /** The token's slot, or the free one where the search for it ends. */
  private slotOf(token: string): number {
    const { keys, nodes } = this;
    const mask = nodes.length - 1;
    computeKey(token);
    for (let slot = homeOf(low, high, mask); ; slot = (slot + 1) & mask) {
      const first = keys[slot * 2];
      if (first === FREE) return slot;
      if (first !== low || keys[slot * 2 + 1] !== high) continue;
      if (low > 0) return slot;
      const node = nodes[slot]!;
      if ((node.extras === null && node.name === token) || identityOf(node).token === token) return slot;
    }
  }

  private place(first: number, second: number, node: Agnode | undefined): void {
    const { keys, nodes } = this;
    const mask = nodes.length - 1;
    let slot = homeOf(first, second, mask);
    while (keys[slot * 2] !== FREE) slot = (slot + 1) & mask;
    keys[slot * 2] = first;
    keys[slot * 2 + 1] = second;
    nodes[slot] = node;
  }

  private grow(): void {
    const { keys, nodes } = this;
    this.keys = new Int32Array(keys.length * 2);
    this.nodes = new Array<Agnode | undefined>(nodes.length * 2);
    for (let slot = 0; slot < nodes.length; slot++) {
      if (keys[slot * 2] !== FREE) this.place(keys[slot * 2]!, keys[slot * 2 + 1]!, nodes[slot]);
    }
  }
}
