// Set operations on value trees. Results on heavy trees are cached, so that on trees which share parts with earlier
// ones an operation pays only for the new parts.
import { sameValue } from '../../../text/value.js';
import { ResultCache } from './result-cache.js';
import { Branch, half, HEAVY_TREE, joined, Leaf, LIGHTEST_CACHED, type Subtree, type ValueTree } from './value-tree.js';

interface Policy {
  /** Whether a name stays that only the first tree has, and one that only the second has. */
  keepsFirst: boolean;
  keepsSecond: boolean;
  /** Whether a part stays that the trees share. If this is left out, the part is gone through. */
  keepsShared?: boolean;
  /** What stays of a name that both have. */
  both: (first: Leaf, second: Leaf) => Leaf | null;
}

/** More than a tree can have. */
const DEPTHS = 1024;

let operationCount = 0;

function operation({ keepsFirst, keepsSecond, keepsShared, both }: Policy): (a: ValueTree, b: ValueTree) => ValueTree {
  operationCount++;
  const id = operationCount;

  function combine(a: ValueTree, b: ValueTree, depth: number, cache: ResultCache | null): ValueTree {
    if (a === null) return keepsSecond ? b : null;
    if (b === null) return keepsFirst ? a : null;
    if (a === b && keepsShared !== undefined) return keepsShared ? a : null;
    if (!cache || a.weight < LIGHTEST_CACHED || b.weight < LIGHTEST_CACHED) return compute(a, b, depth, null);
    // Two leaves can meet at any depth, and the branch that joins them holds only there.
    const task = id * DEPTHS + depth;
    const cached = cache.get(task, a.id, b.id);
    if (cached !== undefined) return cached;
    const result = compute(a, b, depth, cache);
    cache.set(task, a.id, b.id, result);
    return result;
  }

  function compute(a: Subtree, b: Subtree, depth: number, cache: ResultCache | null): ValueTree {
    if (a instanceof Leaf && b instanceof Leaf && a.key.name === b.key.name) return both(a, b);
    const zero = combine(half(a, 0, depth), half(b, 0, depth), depth + 1, cache);
    const one = combine(half(a, 1, depth), half(b, 1, depth), depth + 1, cache);
    // An unchanged branch is kept, so that the result shares it.
    if (a instanceof Branch && a.zero === zero && a.one === one) return a;
    if (b instanceof Branch && b.zero === zero && b.one === one) return b;
    return joined(zero, one);
  }

  return (a, b) => {
    const weight = Math.min(a?.weight ?? 0, b?.weight ?? 0);
    return combine(a, b, 0, weight < HEAVY_TREE ? null : ResultCache.for(weight));
  };
}

// ValueSet says what each of these means.

export const overlaid = operation({ keepsFirst: true, keepsSecond: true, keepsShared: true, both: (_, over) => over });

export const within = operation({ keepsFirst: false, keepsSecond: false, keepsShared: true, both: (leaf) => leaf });

export const without = operation({ keepsFirst: true, keepsSecond: false, keepsShared: false, both: () => null });

export const unmatched = operation({
  keepsFirst: true,
  keepsSecond: false,
  keepsShared: false,
  both: (leaf, other) => (sameValue(leaf.value, other.value) ? null : leaf),
});

export function filterBy(passes: (leaf: Leaf) => boolean): (tree: ValueTree) => ValueTree {
  const filter = operation({ keepsFirst: false, keepsSecond: false, both: (leaf) => (passes(leaf) ? leaf : null) });
  return (tree) => filter(tree, tree);
}
