import { EffectiveValues, type NamedValue, Signatures, ValueSet } from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE } from '../graph/kinds.js';
import type { Value } from '../text/value.js';

const AT_HEAD = ['port', 'label', 'clip', 'href', 'target', 'tooltip', 'URL', '_lp'].map((name) => `head${name}`);
const HEAD_NAMES = [...AT_HEAD, 'lhead', 'samehead', 'arrowhead'];
const otherEnd = (name: string): string => name.replace(/head|tail/, (end) => (end === 'head' ? 'tail' : 'head'));
const ONE_WAY = ValueSet.of(['dir', ...HEAD_NAMES, ...HEAD_NAMES.map(otherEnd)].map((name) => [name, '']));

const notBlank = ValueSet.filter((_name, value) => value !== '');
const notBlankOnNode = ValueSet.filter((name, value) => value !== (name === 'label' ? '\\N' : ''));

/** The values that make a difference: "" is as good as unset, except that a node without a label shows `\N`. */
export class MeaningfulValues {
  private readonly byRoot = new Map<Agraph, EffectiveValues>();
  private readonly signatures = new Signatures();

  of(object: Agobj): ValueSet {
    const effective = this.byRoot.get(object.root) ?? new EffectiveValues();
    this.byRoot.set(object.root, effective);
    const values = effective.of(object);
    return object.kind === AGNODE ? notBlankOnNode(values) : notBlank(values);
  }

  /** Equal exactly for equal values. */
  signatureOf(values: ValueSet): string {
    return this.signatures.of(values);
  }
}

/** An undirected edge's values, as they would be written with its ends swapped. */
export function mirrored(values: ValueSet): ValueSet {
  const oneWay = values.within(ONE_WAY);
  const turned = oneWay.entries().map(([name, value]): NamedValue => {
    return name === 'dir' ? [name, reversed(value)] : [otherEnd(name), value];
  });
  return values.without(oneWay).overlaid(ValueSet.of(turned));
}

function reversed(direction: Value): Value {
  if (direction === 'forward') return 'back';
  return direction === 'back' ? 'forward' : direction;
}
