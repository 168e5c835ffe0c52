import { hashOf } from '../../text/hash.js';
import { type Identified, tokenOf } from '../disciplines/identity.js';
import { StringArena } from './string-arena.js';

/** Random, so that no file can be made whose names all collide. Nothing iterates over the table. */
const SEED = (Math.random() * 2 ** 32) | 0;
/** The first word of an empty slot. No key starts with it. */
const FREE = 0;
/** The first word of the key of a token that is not packed. */
const UNPACKED = -1;

const ASCII_BITS = 7;
const CHARACTERS_PER_WORD = 4;
const LONGEST_PACKED = 2 * CHARACTERS_PER_WORD;
/** Where the bits start that the characters leave over in a word. */
const SPARE_SHIFT = ASCII_BITS * CHARACTERS_PER_WORD;

// `computeKey` leaves its two words here, since returning a pair would allocate on each look-up.
let keyFirst = 0;
let keySecond = 0;

/**
 * A short ASCII token is packed whole into its key, whose first word is positive: equal keys mean equal tokens.
 * The key of any other token is `UNPACKED` and its hash. In a slot, the first word of such a key is the complement of
 * the token's offset in the arena, and so is negative too.
 */
function computeKey(token: string): void {
  const { length } = token;
  if (length <= LONGEST_PACKED) {
    let first = 0;
    let second = 0;
    let bitsSeen = 0;
    for (let i = 0; i < length; i++) {
      const code = token.charCodeAt(i);
      bitsSeen |= code;
      if (i < CHARACTERS_PER_WORD) first = (first << ASCII_BITS) | code;
      else second = (second << ASCII_BITS) | code;
    }
    const isAscii = bitsSeen >> ASCII_BITS === 0;
    if (isAscii) {
      keyFirst = first | (1 << SPARE_SHIFT);
      keySecond = second | (length << SPARE_SHIFT);
      return;
    }
  }
  keyFirst = UNPACKED;
  keySecond = hashOf(token, SEED);
}

const NEIGHBOUR_BITS = 3;
const NEIGHBOUR_MASK = 2 ** NEIGHBOUR_BITS - 1;

/**
 * The slot where the search for a key starts. Numbered names tend to come together, so packed ones that differ only in
 * the low bits of their last character get slots that share a cache line.
 */
function homeOf(first: number, second: number, mask: number): number {
  let hash = Math.imul(Math.max(first, UNPACKED) ^ SEED, 0x5bd1e995);
  hash = Math.imul(hash ^ (hash >>> 15) ^ (second >>> NEIGHBOUR_BITS), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16) ^ (second & NEIGHBOUR_MASK)) & mask;
}

/**
 * A root's nodes by token, in an open-addressed table. Looking names up is the largest cost of reading a large
 * graph, and nearly all of it is cache misses. Here a name is found without touching a node or a string.
 */
export class NodeTable<Node extends Identified> {
  /** Two words for each slot. */
  private keys = new Int32Array(16);
  private nodes = new Array<Node | undefined>(8);
  private size = 0;
  private arena = new StringArena();
  /** How much of `arena` is the characters of deleted tokens. */
  private wasted = 0;

  get(token: string): Node | null {
    return this.nodes[this.slotOf(token)] ?? null;
  }

  /** No node may have the token yet. */
  add(token: string, node: Node): void {
    this.size++;
    if (this.size * 2 > this.nodes.length) this.grow();
    computeKey(token);
    const first = keyFirst === UNPACKED ? ~this.arena.add(token) : keyFirst;
    this.place(first, keySecond, node);
  }

  /** The node must still have the token. */
  delete(token: string): void {
    const { keys, nodes } = this;
    const mask = nodes.length - 1;
    let hole = this.slotOf(token);
    if (keys[hole * 2] === FREE) return;
    if (keyFirst === UNPACKED) this.wasted += token.length;
    // Each later entry that a search would no longer reach moves up into the hole.
    for (let slot = (hole + 1) & mask; keys[slot * 2] !== FREE; slot = (slot + 1) & mask) {
      const home = homeOf(keys[slot * 2]!, keys[slot * 2 + 1]!, mask);
      const stepsFromHome = (slot - home) & mask;
      const stepsFromHole = (slot - hole) & mask;
      if (stepsFromHome < stepsFromHole) continue;
      keys.copyWithin(hole * 2, slot * 2, slot * 2 + 2);
      nodes[hole] = nodes[slot];
      hole = slot;
    }
    keys[hole * 2] = FREE;
    nodes[hole] = undefined;
    this.size--;
    if (this.wasted > nodes.length + this.arena.size / 4) this.compactArena();
  }

  /** The token's slot, or the free one where the search for it ends. */
  private slotOf(token: string): number {
    const { keys, nodes } = this;
    const mask = nodes.length - 1;
    computeKey(token);
    for (let slot = homeOf(keyFirst, keySecond, mask); ; slot = (slot + 1) & mask) {
      // The key would tell this too, but reading both arrays lets the processor fetch them in parallel.
      if (nodes[slot] === undefined) return slot;
      const first = keys[slot * 2]!;
      if (keys[slot * 2 + 1] !== keySecond) continue;
      const isPacked = first > 0;
      if (isPacked ? first === keyFirst : this.arena.isAt(~first, token)) return slot;
    }
  }

  /** Frees the text of deleted tokens. */
  private compactArena(): void {
    const { keys, nodes } = this;
    this.arena = new StringArena();
    this.wasted = 0;
    for (let slot = 0; slot < nodes.length; slot++) {
      if (keys[slot * 2]! < 0) keys[slot * 2] = ~this.arena.add(tokenOf(nodes[slot]!)!);
    }
  }

  private place(first: number, second: number, node: Node | undefined): void {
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
    this.nodes = new Array<Node | undefined>(nodes.length * 2);
    for (let slot = 0; slot < nodes.length; slot++) {
      if (keys[slot * 2] !== FREE) this.place(keys[slot * 2]!, keys[slot * 2 + 1]!, nodes[slot]);
    }
  }
}
