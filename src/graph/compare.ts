import { cite } from '../text/display.js';
import { sameValue } from '../text/value.js';
import { descendants } from './descendants.js';
import type { Agobj, Agraph } from './graph.js';
import { EffectiveValues, ownDefaults, ValueSet } from './attributes/index.js';
import { AGEDGE, AGNODE, KIND_NAMES, type ObjectKind } from './kinds.js';
import { describe } from './liveness.js';
import type { Agedge, Agnode } from './objects.js';

/**
 * Describes the first way in which two root graphs differ, or returns null if they are the same graph: the same
 * objects in the same order, with the same values, defaults and members.
 */
export function firstDifference(expected: Agraph, actual: Agraph): string | null {
  if (expected.desc.directed !== actual.desc.directed || expected.desc.strict !== actual.desc.strict) {
    return 'the kind of graph differs';
  }
  const twins = new Map<Agobj, Agobj>();
  const ends = (a: Agedge, b: Agedge): boolean => twins.get(a.tail) === b.tail && twins.get(a.head) === b.head;
  const graphs = descendants(expected);
  const comparer = new Comparer();
  const hasSubgraphs = graphs.length > 1;
  return (
    compareEach('nodes', expected.nodeList.toArray(), actual.nodeList.toArray(), (a, b) => {
      twins.set(a, b);
      return comparer.objects(a, b);
    }) ??
    compareEach('edges', expected.edgeList.toArray(), actual.edgeList.toArray(), (a, b) => {
      if (hasSubgraphs) twins.set(a, b);
      return ends(a, b) ? comparer.objects(a, b) : `${describe(a)} became ${describe(b)}`;
    }) ??
    compareEach('subgraphs', graphs, descendants(actual), (a, b) => {
      twins.set(a, b);
      if (a.parent && twins.get(a.parent) !== b.parent) return `${describe(a)} has another parent`;
      const difference = comparer.objects(a, b) ?? comparer.defaults(a, b, AGNODE) ?? comparer.defaults(a, b, AGEDGE);
      return difference ?? (a.parent && compareMembers(a, b, twins));
    })
  );
}

function compareEach<T>(what: string, a: T[], b: T[], compare: (a: T, b: T) => string | null): string | null {
  if (a.length !== b.length) return `the number of ${what} differs`;
  for (let i = 0; i < a.length; i++) {
    const difference = compare(a[i]!, b[i]!);
    if (difference !== null) return difference;
  }
  return null;
}

/** Compares the names and values of two objects, and the defaults of two graphs. */
class Comparer {
  private readonly expected = new EffectiveValues();
  private readonly actual = new EffectiveValues();

  objects(a: Agobj, b: Agobj): string | null {
    // The writer names an anonymous object %1, %2 and so on where it has to mention it twice.
    const isStandIn = a.name === null && typeof b.name === 'string' && b.name.startsWith('%');
    if (!sameValue(a.name, b.name) && !isStandIn) return `${describe(a)} became ${describe(b)}`;
    const name = differingName(this.expected.of(a), this.actual.of(b));
    return name === null ? null : `the attribute ${cite(name)} of ${describe(a)} differs`;
  }

  /** Their parents have been compared. */
  defaults(a: Agraph, b: Agraph, kind: ObjectKind): string | null {
    if (ownDefaults(a, kind).length === 0 && ownDefaults(b, kind).length === 0) return null;
    const name = differingName(notEmpty(this.expected.defaultsIn(a, kind)), notEmpty(this.actual.defaultsIn(b, kind)));
    return name === null ? null : `the ${KIND_NAMES[kind]} default ${cite(name)} in ${describe(a)} differs`;
  }
}

/** An empty default counts as none: it is how the writer declares an attribute that nothing sets. */
const notEmpty = ValueSet.filter((_name, value) => value !== '');

function differingName(a: ValueSet, b: ValueSet): string | null {
  return a.differences(b).names()[0] ?? null;
}

function compareMembers(a: Agraph, b: Agraph, twins: Map<Agobj, Agobj>): string | null {
  const members = (graph: Agraph): (Agnode | Agedge)[] => [...graph.nodeList.toArray(), ...graph.edgeList.toArray()];
  const [expected, actual] = [members(a), members(b)];
  const isSame = expected.length === actual.length && expected.every((member, i) => twins.get(member) === actual[i]);
  return isSame ? null : `the members of ${describe(a)} differ`;
}
