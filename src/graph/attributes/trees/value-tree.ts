// Immutable sets of attribute values, in a binary trie on the hash of the name. A changed tree shares nearly all of
// its parts with the old one, and equal sets have the same shape.
import { hashOf } from '../../../text/hash.js';
import { compareBytewise, textOf, type Value } from '../../../text/value.js';

export interface Named {
  readonly name: string;
}

/** Work on a lighter tree is not remembered. Few objects are so heavy. */
export const HEAVY = 32;
/** Nor is work on a part of a heavy tree that weighs less than this. */
export const WORTH_REMEMBERING = 4;
const CHARACTERS_PER_LEAF = 256;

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
function bitAt(depth: number, name: string, hash: number): number {
  return ((depth < 32 ? hash : hashOf(name, 1 + (depth >> 5))) >>> (depth & 31)) & 1;
}

/** One half of a subtree at `depth`. A leaf counts as a branch that has it on one side. */
export function half(tree: Subtree, bit: 0 | 1, depth: number): ValueTree {
  if (tree instanceof Branch) return bit === 0 ? tree.zero : tree.one;
  return bitAt(depth, tree.key.name, tree.hash) === bit ? tree : null;
}

export function joined(zero: ValueTree, one: ValueTree): ValueTree {
  const only = zero === null ? one : one === null ? zero : undefined;
  return only === undefined || only instanceof Branch ? new Branch(zero, one) : only;
}

export function valueIn(tree: ValueTree, name: string): Value | undefined {
  const hash = tree instanceof Branch ? hashOf(name, 1) : 0;
  let at = tree;
  for (let depth = 0; at instanceof Branch; depth++) at = bitAt(depth, name, hash) === 0 ? at.zero : at.one;
  return at?.key.name === name ? at.value : undefined;
}

export function leavesOf(tree: ValueTree, found: Leaf[] = []): Leaf[] {
  if (tree instanceof Branch) leavesOf(tree.one, leavesOf(tree.zero, found));
  else if (tree) found.push(tree);
  return found;
}

/** In byte order of the names. */
export function sortedEntries(tree: ValueTree): [name: string, value: Value][] {
  const entries = leavesOf(tree).map(({ key, value }): [string, Value] => [key.name, value]);
  return entries.sort(([a], [b]) => compareBytewise(a, b));
}

/** With `undefined`, the name is taken out. */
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

export function treeOf(entries: Iterable<readonly [Named, Value]>): ValueTree {
  let tree: ValueTree = null;
  for (const [key, value] of entries) tree = treeWith(tree, key, value);
  return tree;
}
