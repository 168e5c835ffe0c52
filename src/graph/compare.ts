import { cite } from '../text/display.js';
import { sameValue } from '../text/value.js';
import { type Agobj, type Agraph, descendants } from './graph.js';
import { Inheritance } from './attributes/inheritance.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from './kinds.js';
import { describe } from './liveness.js';
import type { Agedge, Agnode } from './objects.js';
import { differences, filterBy } from './attributes/trees/operations.js';
import { leavesOf, type ValueTree } from './attributes/trees/value-tree.js';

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
  const [nodes, edges, subgraphs] = [new Comparer(AGNODE), new Comparer(AGEDGE), new Comparer(AGRAPH)];
  const hasSubgraphs = graphs.length > 1;
  return (
    compareEach('nodes', expected.nodeList.toArray(), actual.nodeList.toArray(), (a, b) => {
      twins.set(a, b);
      return nodes.objects(a, b);
    }) ??
    compareEach('edges', expected.edgeList.toArray(), actual.edgeList.toArray(), (a, b) => {
      if (hasSubgraphs) twins.set(a, b);
      return ends(a, b) ? edges.objects(a, b) : `${describe(a)} became ${describe(b)}`;
    }) ??
    compareEach('subgraphs', graphs, descendants(actual), (a, b) => {
      twins.set(a, b);
      if (a.parent && twins.get(a.parent) !== b.parent) return `${describe(a)} has another parent`;
      const difference = subgraphs.objects(a, b) ?? nodes.defaults(a, b) ?? edges.defaults(a, b);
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

/** Compares the objects of one kind, and the defaults for them. */
class Comparer {
  private readonly expected: Inheritance;
  private readonly actual: Inheritance;

  constructor(private readonly kind: ObjectKind) {
    this.expected = new Inheritance(kind);
    this.actual = new Inheritance(kind);
  }

  objects(a: Agobj, b: Agobj): string | null {
    // The writer names an anonymous object %1, %2 and so on where it has to mention it twice.
    const isStandIn = a.name === null && typeof b.name === 'string' && b.name.startsWith('%');
    if (!sameValue(a.name, b.name) && !isStandIn) return `${describe(a)} became ${describe(b)}`;
    const name = differingName(this.expected.of(a), this.actual.of(b));
    return name === null ? null : `the attribute ${cite(name)} of ${describe(a)} differs`;
  }

  /** Their parents have been compared. */
  defaults(a: Agraph, b: Agraph): string | null {
    if (!a.localDefaults[this.kind] && !b.localDefaults[this.kind]) return null;
    const name = differingName(
      notEmpty(this.expected.at({ scope: a, time: Infinity })),
      notEmpty(this.actual.at({ scope: b, time: Infinity })),
    );
    return name === null ? null : `the ${KIND_NAMES[this.kind]} default ${cite(name)} in ${describe(a)} differs`;
  }
}

/** An empty default counts as none: it is how the writer declares an attribute that nothing sets. */
const notEmpty = filterBy(({ value }) => value !== '');

function differingName(a: ValueTree, b: ValueTree): string | null {
  const differing = differences(a, b);
  return differing && leavesOf(differing)[0]!.key.name;
}

function compareMembers(a: Agraph, b: Agraph, twins: Map<Agobj, Agobj>): string | null {
  const members = (graph: Agraph): (Agnode | Agedge)[] => [...graph.nodeList.toArray(), ...graph.edgeList.toArray()];
  const [expected, actual] = [members(a), members(b)];
  const isSame = expected.length === actual.length && expected.every((member, i) => twins.get(member) === actual[i]);
  return isSame ? null : `the members of ${describe(a)} differ`;
}
