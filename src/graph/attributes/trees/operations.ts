// Set operations on value trees. Results on large trees are remembered, so that on trees which share parts with earlier
// ones an operation pays only for the new parts. That keeps "many attributes on many objects" from taking quadratic time.
import { sameValue } from '../../../text/value.js';
import { ResultCache } from './result-cache.js';
import { Branch, half, HEAVY, joined, Leaf, type Subtree, type ValueTree, WORTH_REMEMBERING } from './value-tree.js';

interface Rules {
  /** Whether a name stays that only the first tree has, and one that only the second has. */
  keepsFirst: boolean;
  keepsSecond: boolean;
  /** Whether a part stays that the trees share. If this is left out, the part is gone through. */
  keepsShared?: boolean;
  both: (first: Leaf, second: Leaf) => Leaf | null;
}

/** More than a tree can have. */
const DEPTHS = 1024;

let operationCount = 0;

function operation({ keepsFirst, keepsSecond, keepsShared, both }: Rules): (a: ValueTree, b: ValueTree) => ValueTree {
  const id = ++operationCount;

  function combine(a: ValueTree, b: ValueTree, depth: number, cache: ResultCache | null): ValueTree {
    if (a === null) return keepsSecond ? b : null;
    if (b === null) return keepsFirst ? a : null;
    if (a === b && keepsShared !== undefined) return keepsShared ? a : null;
    if (!cache || a.weight < WORTH_REMEMBERING || b.weight < WORTH_REMEMBERING) return compute(a, b, depth, null);
    // Two leaves can meet at any depth, and the branch that joins them holds only there.
    const task = id * DEPTHS + depth;
    let result = cache.get(task, a.id, b.id);
    if (result === undefined) cache.set(task, a.id, b.id, (result = compute(a, b, depth, cache)));
    return result;
  }

  function compute(a: Subtree, b: Subtree, depth: number, cache: ResultCache | null): ValueTree {
    if (a instanceof Leaf && b instanceof Leaf && a.key.name === b.key.name) return both(a, b);
    const zero = combine(half(a, 0, depth), half(b, 0, depth), depth + 1, cache);
    const one = combine(half(a, 1, depth), half(b, 1, depth), depth + 1, cache);
    if (a instanceof Branch && a.zero === zero && a.one === one) return a;
    return b instanceof Branch && b.zero === zero && b.one === one ? b : joined(zero, one);
  }

  return (a, b) => {
    const weight = Math.min(a?.weight ?? 0, b?.weight ?? 0);
    return combine(a, b, 0, weight < HEAVY ? null : ResultCache.for(weight));
  };
}

/** The values of both trees. Where both have a name, the second wins. */
export const overlaid = operation({ keepsFirst: true, keepsSecond: true, keepsShared: true, both: (_, over) => over });

/** The first tree's values whose names the second has too. */
export const within = operation({ keepsFirst: false, keepsSecond: false, keepsShared: true, both: (leaf) => leaf });

/** The first tree's values whose names the second lacks. */
export const without = operation({ keepsFirst: true, keepsSecond: false, keepsShared: false, both: () => null });

/** The first tree's values that the second does not have the same. */
export const unmatched = operation({
  keepsFirst: true,
  keepsSecond: false,
  keepsShared: false,
  both: (leaf, other) => (sameValue(leaf.value, other.value) ? null : leaf),
});

/** A leaf for each name on which the trees differ. */
export function differences(a: ValueTree, b: ValueTree): ValueTree {
  return overlaid(unmatched(a, b), without(b, a));
}

/** Makes a function that keeps a tree's values that pass a test. */
export function filterBy(passes: (leaf: Leaf) => boolean): (tree: ValueTree) => ValueTree {
  const filter = operation({ keepsFirst: false, keepsSecond: false, both: (leaf) => (passes(leaf) ? leaf : null) });
  return (tree) => filter(tree, tree);
}

/** Makes a function that goes through a tree's leaves, and may skip those that it has met in an earlier tree. */
export function visitorOf(visit: (leaf: Leaf) => unknown): (tree: ValueTree) => unknown {
  return filterBy((leaf) => {
    visit(leaf);
    return false;
  });
}
