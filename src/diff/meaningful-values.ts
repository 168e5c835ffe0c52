import type { Agobj, Agraph } from '../graph/graph.js';
import { Inheritance } from '../graph/attributes/inheritance.js';
import { AGEDGE, AGNODE, AGRAPH } from '../graph/kinds.js';
import { filterBy, overlaid, within, without } from '../graph/attributes/trees/operations.js';
import {
  HEAVY,
  Leaf,
  leavesOf,
  type Named,
  type Subtree,
  treeOf,
  type ValueTree,
  WORTH_REMEMBERING,
} from '../graph/attributes/trees/value-tree.js';
import { type Value, valueKey } from '../text/value.js';

const AT_HEAD = ['port', 'label', 'clip', 'href', 'target', 'tooltip', 'URL', '_lp'].map((name) => `head${name}`);
const HEAD_NAMES = [...AT_HEAD, 'lhead', 'samehead', 'arrowhead'];
const otherEnd = (name: string): string => name.replace(/head|tail/, (end) => (end === 'head' ? 'tail' : 'head'));
const ONE_WAY = treeOf(['dir', ...HEAD_NAMES, ...HEAD_NAMES.map(otherEnd)].map((name) => [{ name }, '']));

const sized = (text: string): string => `${text.length}:${text}`;
const notBlank = filterBy(({ value }) => value !== '');
const notBlankOnNode = filterBy(({ key, value }) => value !== (key.name === 'label' ? '\\N' : ''));

/** The values that make a difference: "" is as good as unset, except that a node without a label shows `\N`. */
export class MeaningfulValues {
  private readonly inheritances = new Map<Agraph, Inheritance[]>();
  private readonly numbers = new Map<string, string>();
  private readonly numbered = new WeakMap<Subtree, string>();

  of(object: Agobj): ValueTree {
    const { root, kind } = object;
    let byKind = this.inheritances.get(root);
    if (!byKind)
      this.inheritances.set(root, (byKind = ([AGRAPH, AGNODE, AGEDGE] as const).map((k) => new Inheritance(k))));
    return (kind === AGNODE ? notBlankOnNode : notBlank)(byKind[kind]!.of(object));
  }

  /** Equal exactly for equal values. */
  signatureOf(tree: ValueTree): string {
    return this.sign(tree, tree && tree.weight >= HEAVY ? WORTH_REMEMBERING : Infinity);
  }

  /** A part that weighs `limit` or more gets a number, which stands for it from then on. */
  private sign(tree: ValueTree, limit: number): string {
    if (tree === null) return '';
    const known = tree.weight < limit ? undefined : this.numbered.get(tree);
    if (known !== undefined) return known;
    const signature =
      tree instanceof Leaf
        ? sized(tree.key.name) + sized(valueKey(tree.value))
        : `(${this.sign(tree.zero, limit)},${this.sign(tree.one, limit)})`;
    if (tree.weight < limit) return signature;
    const number = this.numbers.get(signature) ?? `#${this.numbers.size};`;
    this.numbers.set(signature, number);
    this.numbered.set(tree, number);
    return number;
  }
}

/** An undirected edge's values, as they would be written with its ends swapped. */
export function mirrored(values: ValueTree): ValueTree {
  const oneWay = within(values, ONE_WAY);
  const turned = leavesOf(oneWay).map(({ key, value }): [Named, Value] => {
    if (key.name !== 'dir') return [{ name: otherEnd(key.name) }, value];
    return [key, value === 'forward' ? 'back' : value === 'back' ? 'forward' : value];
  });
  return overlaid(without(values, oneWay), treeOf(turned));
}
