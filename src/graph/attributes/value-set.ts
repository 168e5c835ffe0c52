import { compareBytewise, type Value } from '../../text/value.js';
import { filterBy, overlaid, unmatched, within, without } from './trees/operations.js';
import { leavesOf, treeWith, valueIn, type ValueTree } from './trees/value-tree.js';

export type NamedValue = [name: string, value: Value];

type Test = (name: string, value: Value) => boolean;

/**
 * An immutable set of attribute values. Sets that come from one another share their parts, and an operation pays only
 * for the parts that it has not met. So many attributes on many objects cost their sum, not their product.
 */
export class ValueSet {
  static readonly EMPTY = new ValueSet(null);

  /** `tree` is for this folder alone. */
  constructor(readonly tree: ValueTree) {}

  static of(values: Iterable<readonly [name: string, value: Value]>): ValueSet {
    let tree: ValueTree = null;
    for (const [name, value] of values) tree = treeWith(tree, { name }, value);
    return new ValueSet(tree);
  }

  /** Makes a function that keeps the values of a set that pass a test. */
  static filter(passes: Test): (values: ValueSet) => ValueSet {
    const filter = filterBy(({ key, value }) => passes(key.name, value));
    return (values) => values.derived(filter(values.tree));
  }

  /** Makes a function that goes through the values of a set, and may skip those that it has met in an earlier one. */
  static visitor(visit: (name: string, value: Value) => void): (values: ValueSet) => void {
    return ValueSet.filter((name, value) => {
      visit(name, value);
      return false;
    });
  }

  get isEmpty(): boolean {
    return this.tree === null;
  }

  get(name: string): Value | undefined {
    return valueIn(this.tree, name);
  }

  /** In byte order of the names. */
  entries(): NamedValue[] {
    const entries = leavesOf(this.tree).map(({ key, value }): NamedValue => [key.name, value]);
    return entries.sort(([a], [b]) => compareBytewise(a, b));
  }

  /** In byte order. */
  names(): string[] {
    return this.entries().map(([name]) => name);
  }

  /** The values of both sets. Where both have a name, the other's wins. */
  overlaid(other: ValueSet): ValueSet {
    return this.derived(overlaid(this.tree, other.tree));
  }

  /** The values whose names the other set has too. */
  within(other: ValueSet): ValueSet {
    return this.derived(within(this.tree, other.tree));
  }

  /** The values whose names the other set lacks. */
  without(other: ValueSet): ValueSet {
    return this.derived(without(this.tree, other.tree));
  }

  /** The values that the other set does not have the same. */
  unmatched(other: ValueSet): ValueSet {
    return this.derived(unmatched(this.tree, other.tree));
  }

  /** A value for each name on which the sets differ. */
  differences(other: ValueSet): ValueSet {
    return this.unmatched(other).overlaid(other.without(this));
  }

  private derived(tree: ValueTree): ValueSet {
    if (tree === this.tree) return this;
    return tree === null ? ValueSet.EMPTY : new ValueSet(tree);
  }
}
