// Immutable sets of attribute values, in a binary trie on the hash of the name. A changed tree shares nearly all of
// its parts with the old one, and equal sets have the same shape.
import { hashOf } from '../../../text/hash.js';
import { textOf, type Value } from '../../../text/value.js';

export interface Named {
  readonly name: string;
}

/** Work on trees below this weight is not cached. Few objects have so many values. */
export const HEAVY_TREE = 32;
/** In a heavy tree, subtrees below this weight are not cached. */
export const LIGHTEST_CACHED = 4;
const CHARACTERS_PER_LEAF = 256;
const HASH_BITS = 32;

let nextId = 0;

export class Leaf {
  readonly id = nextId++;
  readonly hash: number;
  /** What it costs to go through, counted in short leaves. */
  readonly weight: number;

  /** @param key An attribute's declaration, where it has one. */
  constructor(
    readonly key: Named,
    readonly value: Value,
  ) {
    this.hash = hashOf(key.name, 1);
    this.weight = 1 + Math.floor(textOf(value).length / CHARACTERS_PER_LEAF);
  }
}

/** It has at least two leaves under it. */
export class Branch {
  readonly id = nextId++;
  readonly weight: number;

  constructor(
    readonly zero: ValueTree,
    readonly one: ValueTree,
  ) {
    this.weight = (zero?.weight ?? 0) + (one?.weight ?? 0);
  }
}

export type Subtree = Leaf | Branch;
export type ValueTree = Subtree | null;

/** Names whose hashes are the same go on with another hash. */
function bitAt(depth: number, name: string, firstHash: number): number {
  const round = Math.floor(depth / HASH_BITS);
  const hash = round === 0 ? firstHash : hashOf(name, 1 + round);
  return (hash >>> (depth % HASH_BITS)) & 1;
}

/** One half of a subtree at `depth`. A leaf counts as a branch that has it on one side. */
export function half(tree: Subtree, bit: 0 | 1, depth: number): ValueTree {
  if (tree instanceof Branch) return bit === 0 ? tree.zero : tree.one;
  return bitAt(depth, tree.key.name, tree.hash) === bit ? tree : null;
}

/** The tree that has these halves. A leaf on its own needs no branch. */
export function joined(zero: ValueTree, one: ValueTree): ValueTree {
  if (zero === null && !(one instanceof Branch)) return one;
  if (one === null && !(zero instanceof Branch)) return zero;
  return new Branch(zero, one);
}

export function valueIn(tree: ValueTree, name: string): Value | undefined {
  const hash = tree instanceof Branch ? hashOf(name, 1) : 0;
  let at = tree;
  for (let depth = 0; at instanceof Branch; depth++) at = bitAt(depth, name, hash) === 0 ? at.zero : at.one;
  return at?.key.name === name ? at.value : undefined;
}

export function leavesOf(tree: ValueTree): Leaf[] {
  const leaves: Leaf[] = [];
  const pending = [tree];
  while (pending.length > 0) {
    const next = pending.pop();
    if (next instanceof Branch) pending.push(next.one, next.zero);
    else if (next) leaves.push(next);
  }
  return leaves;
}

/** With `undefined`, the name is taken out. */
export function treeWith(tree: ValueTree, key: Named, value: Value): Subtree;
export function treeWith(tree: ValueTree, key: Named, value: Value | undefined): ValueTree;
export function treeWith(tree: ValueTree, key: Named, value: Value | undefined): ValueTree {
  return replaced(tree, new Leaf(key, value ?? ''), value !== undefined, 0);
}

function replaced(tree: ValueTree, leaf: Leaf, keeps: boolean, depth: number): ValueTree {
  if (tree === null || (tree instanceof Leaf && tree.key.name === leaf.key.name)) return keeps ? leaf : null;
  const zero = half(tree, 0, depth);
  const one = half(tree, 1, depth);
  if (bitAt(depth, leaf.key.name, leaf.hash) === 0) return joined(replaced(zero, leaf, keeps, depth + 1), one);
  return joined(zero, replaced(one, leaf, keeps, depth + 1));
}
