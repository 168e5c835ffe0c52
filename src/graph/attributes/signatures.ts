import { valueKey } from '../../text/value.js';
import { HEAVY_TREE, LIGHTEST_CACHED, Leaf, type Subtree, type ValueTree } from './trees/value-tree.js';
import type { ValueSet } from './value-set.js';

/** Gives each set of values a text to group it by. Two texts are equal exactly if the sets are. */
export class Signatures {
  private readonly aliases = new Map<string, string>();
  private readonly aliasOfSubtree = new WeakMap<Subtree, string>();

  of({ tree }: ValueSet): string {
    const isHeavy = tree !== null && tree.weight >= HEAVY_TREE;
    return this.sign(tree, isHeavy ? LIGHTEST_CACHED : Infinity);
  }

  /** A part that weighs `limit` or more gets a short alias, which stands for it from then on. */
  private sign(tree: ValueTree, limit: number): string {
    if (tree === null) return '';
    if (tree.weight < limit) return this.spellOut(tree, limit);
    const known = this.aliasOfSubtree.get(tree);
    if (known !== undefined) return known;
    const signature = this.spellOut(tree, limit);
    const alias = this.aliases.get(signature) ?? `#${this.aliases.size};`;
    this.aliases.set(signature, alias);
    this.aliasOfSubtree.set(tree, alias);
    return alias;
  }

  private spellOut(tree: Subtree, limit: number): string {
    if (tree instanceof Leaf) return withLength(tree.key.name) + withLength(valueKey(tree.value));
    return `(${this.sign(tree.zero, limit)},${this.sign(tree.one, limit)})`;
  }
}

function withLength(text: string): string {
  return `${text.length}:${text}`;
}
