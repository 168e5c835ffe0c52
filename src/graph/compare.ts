import { cite } from '../text/display.js';
import { sameValue } from '../text/value.js';
import { descendants } from './descendants.js';
import type { Agobj, Agraph } from './graph.js';
import { EffectiveValues, ownDefaults, ValueSet } from './attributes/index.js';
import { AGEDGE, AGNODE, KIND_NAMES, type ObjectKind } from './kinds.js';
import { describe } from './liveness.js';
import { membersOf } from './membership.js';
import type { Agedge, Agnode } from './objects.js';

type IsUnread = (object: Agobj, name: string) => boolean;

/**
 * Describes the first way in which two root graphs differ, or returns null if they are the same graph: the same
 * objects in the same order, with the same values, defaults and members.
 * @param isUnread With it, only what is drawn counts: no default as such, and no value that it is true of in both.
 */
export function firstDifference(expected: Agraph, actual: Agraph, isUnread?: IsUnread): string | null {
  if (expected.desc.directed !== actual.desc.directed || expected.desc.strict !== actual.desc.strict) {
    return 'the kind of graph differs';
  }
  const graphs = descendants(expected);
  const comparer = new EqualityChecker(graphs.length > 1, isUnread);
  return (
    compareEach('nodes', expected.nodeList.toArray(), actual.nodeList.toArray(), (a, b) => comparer.nodes(a, b)) ??
    compareEach('edges', expected.edgeList.toArray(), actual.edgeList.toArray(), (a, b) => comparer.edges(a, b)) ??
    compareEach('subgraphs', graphs, descendants(actual), (a, b) => comparer.graphs(a, b))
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

/**
 * Compares an expected object `a` with the actual object `b` in its place. Each method describes a difference or
 * returns null. Nodes must come first, then edges, then graphs from the root down.
 */
class EqualityChecker {
  private readonly expected = new EffectiveValues();
  private readonly actual = new EffectiveValues();
  /** The actual object for each expected one that has been compared. */
  private readonly counterparts = new Map<Agobj, Agobj>();

  constructor(
    private readonly hasSubgraphs: boolean,
    private readonly isUnread?: IsUnread,
  ) {}

  nodes(a: Agnode, b: Agnode): string | null {
    this.counterparts.set(a, b);
    return this.namesAndValues(a, b);
  }

  edges(a: Agedge, b: Agedge): string | null {
    // Only the members of subgraphs are looked up again.
    if (this.hasSubgraphs) this.counterparts.set(a, b);
    const hasSameEnds = this.counterparts.get(a.tail) === b.tail && this.counterparts.get(a.head) === b.head;
    return hasSameEnds ? this.namesAndValues(a, b) : `${describe(a)} became ${describe(b)}`;
  }

  graphs(a: Agraph, b: Agraph): string | null {
    this.counterparts.set(a, b);
    if (a.parent && this.counterparts.get(a.parent) !== b.parent) return `${describe(a)} has another parent`;
    return (
      this.namesAndValues(a, b) ?? this.defaults(a, b, AGNODE) ?? this.defaults(a, b, AGEDGE) ?? this.members(a, b)
    );
  }

  private members(a: Agraph, b: Agraph): string | null {
    // A root holds every node and edge, and those have been compared.
    if (!a.parent) return null;
    const expected = membersOf(a).map((member) => this.counterparts.get(member));
    const actual = membersOf(b);
    const isSame = expected.length === actual.length && expected.every((member, i) => member === actual[i]);
    return isSame ? null : `the members of ${describe(a)} differ`;
  }

  private namesAndValues(a: Agobj, b: Agobj): string | null {
    // The writer names an anonymous object %1, %2 and so on where it has to mention it twice.
    const isPlaceholder = a.nameValue === null && typeof b.nameValue === 'string' && b.nameValue.startsWith('%');
    if (!sameValue(a.nameValue, b.nameValue) && !isPlaceholder) return `${describe(a)} became ${describe(b)}`;
    const names = this.expected.of(a).differences(this.actual.of(b)).names();
    const name = names.find((candidate) => !this.isUnread?.(a, candidate) || !this.isUnread(b, candidate));
    return name === undefined ? null : `the attribute ${cite(name)} of ${describe(a)} differs`;
  }

  private defaults(a: Agraph, b: Agraph, kind: ObjectKind): string | null {
    if (this.isUnread) return null;
    // Graphs that set none have the defaults of their parents, which have been compared.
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
