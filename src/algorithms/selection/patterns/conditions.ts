// The conditions of `where` and `whereEdge`, such as `color=red` and `style!=dashed`.
import { valueNamed } from '../../../graph/attributes/index.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { cite, listed } from '../../../text/display.js';
import { refusal } from '../../../text/dot-error.js';
import { groupBy } from '../../../text/grouping.js';
import { nearest } from '../../../text/nearest.js';
import { typeName } from '../../../text/type-name.js';
import { textOf } from '../../../text/value.js';
import { joinedLines, shownLines } from '../../names.js';
import { valueCounts } from '../../value-counts.js';
import { globTest, isGlob, type TextTest } from './glob.js';
import type { Mismatch } from './patterns.js';

type Member = Agnode | Agedge;

export interface Condition {
  attribute: string;
  pattern: string;
  isNegated: boolean;
  /** Whether the object's value matches the pattern, be the condition negated or not. */
  matches: (object: Member) => boolean;
}

const CONDITION = /^\s*([^=]*?)\s*(!=|==?)\s*([^]*)$/;
/** What separates the items of the attributes that are lists. */
const SEPARATORS = new Map([
  ['style', /\s*,\s*/],
  ['class', /\s+/],
]);
/** What Graphviz draws where these are not set. CMake's public links are solid by having no style. */
const DRAWN_WHEN_UNSET = new Map([
  ['arrowhead', 'normal'],
  ['color', 'black'],
  ['shape', 'ellipse'],
  ['style', 'solid'],
]);
const VALUES_SHOWN = 5;

export function parseCondition(text: string): Condition {
  if (typeof text !== 'string') {
    throw new TypeError(`a condition must be a string such as 'color=red', not ${typeName(text)}`);
  }
  const [, attribute, operator, pattern = ''] = CONDITION.exec(text) ?? [];
  if (!attribute) {
    const help = "write an attribute, = or != and a pattern, as in 'color=red' or 'style!=dashed'";
    throw refusal('invalid-selection', `${cite(text)} is not a condition`, help);
  }
  return { attribute, pattern, isNegated: operator === '!=', matches: valueTest(attribute, pattern) };
}

/** No glob matches where there is no value, so `URL=*` asks whether there is one. */
function valueTest(attribute: string, pattern: string): (object: Member) => boolean {
  const globs = isGlob(pattern) ? [globTest(pattern, 'literal'), globTest(pattern, 'class')] : [];
  const test: TextTest = (text) => text === pattern || (text !== '' && globs.some((glob) => glob(text)));
  const separator = SEPARATORS.get(attribute);
  const isDefault = DRAWN_WHEN_UNSET.get(attribute) === pattern;
  return (object) => {
    const value = textOf(valueNamed(object, attribute) ?? '');
    if (test(value) || (isDefault && value === '')) return true;
    if (separator) return value.split(separator).some(test);
    if (attribute !== 'label') return false;
    const lines = shownLines(object);
    return lines.some(test) || joinedLines(lines).some(test);
  };
}

/** All conditions must hold, except that of several with `=` on one attribute, any one is enough. */
export function conditionsTest(conditions: Condition[]): (object: Member) => boolean {
  const negated = conditions.filter(({ isNegated }) => isNegated);
  const wanted = conditions.filter(({ isNegated }) => !isNegated);
  const choices = [...groupBy(wanted, ({ attribute }) => attribute).values()];
  return (object) => {
    const matchesObject = ({ matches }: Condition): boolean => matches(object);
    return choices.every((choice) => choice.some(matchesObject)) && !negated.some(matchesObject);
  };
}

/** For a condition whose pattern matches none of the objects. */
export function whyNoValue({ attribute, pattern }: Condition, objects: Member[], noun: string): Mismatch {
  const counts = valueCounts(objects, attribute);
  if (counts.length === 0) {
    const others = objects.slice(0, 1).flatMap(({ root, kind }) => [...root.state.tables[kind].byName.keys()]);
    const meant = nearest(
      attribute,
      others.filter((name) => name !== attribute),
    );
    const help = meant ? `did you mean ${cite(meant)}?` : 'agdot stat --overview lists the commonest values';
    return { message: `no ${noun} has the attribute ${cite(attribute)}`, help };
  }
  const values = counts.slice(0, VALUES_SHOWN).map(([value]) => cite(value));
  const lead = counts.length > values.length ? 'the commonest values are' : 'its values are';
  const isUnsetOnSome = counts.reduce((sum, [, count]) => sum + count, 0) < objects.length;
  const unset = isUnsetOnSome ? `; ${cite(`${attribute}=`)} matches where it is not set` : '';
  return {
    message: `no ${noun} has a value of ${cite(attribute)} that matches ${cite(pattern)}`,
    help: `${lead} ${listed(values, 'and')}${unset}`,
  };
}
