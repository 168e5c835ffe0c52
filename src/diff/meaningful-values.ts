import { EffectiveValues, type NamedValue, ValueSet } from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE } from '../graph/kinds.js';
import type { Value } from '../text/value.js';

const AT_HEAD = [
  'arrowhead',
  'head_lp',
  'headclip',
  'headhref',
  'headlabel',
  'headport',
  'headtarget',
  'headtooltip',
  'headURL',
  'lhead',
  'samehead',
];
const AT_TAIL = AT_HEAD.map(atOtherEnd);
/** The attributes whose meaning depends on which end is written first. Only the names matter. */
const DEPEND_ON_DIRECTION = ValueSet.of(['dir', ...AT_HEAD, ...AT_TAIL].map((name) => [name, '']));

const notBlank = ValueSet.filter((_name, value) => value !== '');
const notBlankOnNode = ValueSet.filter((name, value) => value !== (name === 'label' ? '\\N' : ''));

/** The values that make a difference: "" is as good as unset, except that a node without a label shows `\N`. */
export class MeaningfulValues {
  private readonly byRoot = new Map<Agraph, EffectiveValues>();

  constructor(private readonly onStep?: (steps: number) => void) {}

  of(object: Agobj): ValueSet {
    this.onStep?.(1);
    const effective = this.byRoot.get(object.root) ?? new EffectiveValues();
    this.byRoot.set(object.root, effective);
    const values = effective.of(object);
    return object.kind === AGNODE ? notBlankOnNode(values) : notBlank(values);
  }
}

/** An undirected edge's values, as they would be written with its ends swapped. */
export function mirrored(values: ValueSet): ValueSet {
  const directional = values.within(DEPEND_ON_DIRECTION);
  const turned = directional.entries().map(([name, value]): NamedValue => {
    return name === 'dir' ? [name, reversed(value)] : [atOtherEnd(name), value];
  });
  return values.without(directional).overlaid(ValueSet.of(turned));
}

function atOtherEnd(name: string): string {
  return name.includes('head') ? name.replace('head', 'tail') : name.replace('tail', 'head');
}

function reversed(direction: Value): Value {
  if (direction === 'forward') return 'back';
  return direction === 'back' ? 'forward' : direction;
}
