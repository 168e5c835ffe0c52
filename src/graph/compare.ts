import { cite } from '../text/display.js';
import { sameValue, type Value } from '../text/value.js';
import { currentDefault, defaultedIn } from './defaults.js';
import { type Agobj, type Agraph, descendants } from './graph.js';
import { AGEDGE, AGNODE, KIND_NAMES, type ObjectKind } from './kinds.js';
import { describe } from './liveness.js';
import type { Agedge, Agnode } from './objects.js';
import { effectiveValues, entriesOf } from './values.js';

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
  const [graphs, others] = [descendants(expected), descendants(actual)];
  const [compareNodes, compareEdges] = [comparerOf(AGNODE, graphs, others), comparerOf(AGEDGE, graphs, others)];
  const hasSubgraphs = graphs.length > 1;
  return (
    compareEach('nodes', expected.nodeList.toArray(), actual.nodeList.toArray(), (a, b) => {
      twins.set(a, b);
      return compareNodes(a, b);
    }) ??
    compareEach('edges', expected.edgeList.toArray(), actual.edgeList.toArray(), (a, b) => {
      if (hasSubgraphs) twins.set(a, b);
      return ends(a, b) ? compareEdges(a, b) : `${describe(a)} became ${describe(b)}`;
    }) ??
    compareEach('subgraphs', graphs, others, (a, b) => {
      twins.set(a, b);
      if (a.parent && twins.get(a.parent) !== b.parent) return `${describe(a)} has another parent`;
      return compareObjects(a, b) ?? compareDefaults(a, b) ?? (a.parent && compareMembers(a, b, twins));
    })
  );
}

type Member = Agnode | Agedge;

/**
 * Where both graphs got the same defaults at the same times, as after formatting, objects that were created alike
 * need only their own values compared. Listing all that each inherits could take quadratic time.
 */
function comparerOf(kind: ObjectKind, graphs: Agraph[], others: Agraph[]): (a: Member, b: Member) => string | null {
  const historyOf = ({ seq, parent, localDefaults }: Agraph): string => {
    const defaults = [...(localDefaults[kind]?.values() ?? [])].map(({ name, versions }) => [name, versions]);
    return JSON.stringify([seq, parent?.seq, defaults]);
  };
  const isAlike = graphs.length === others.length && graphs.every((g, i) => historyOf(g) === historyOf(others[i]!));
  const ownValues = ({ values }: Member): Map<string, Value> =>
    new Map(entriesOf(values).map(([{ name }, v]) => [name, v]));
  return (a, b) => {
    const inheritAlike =
      isAlike && a.defaults.time === b.defaults.time && a.defaults.scope.seq === b.defaults.scope.seq;
    const isSame = inheritAlike && sameValue(a.name, b.name) && differingName(ownValues(a), ownValues(b)) === undefined;
    return isSame ? null : compareObjects(a, b);
  };
}

function compareEach<T>(what: string, a: T[], b: T[], compare: (a: T, b: T) => string | null): string | null {
  if (a.length !== b.length) return `the number of ${what} differs`;
  for (let i = 0; i < a.length; i++) {
    const difference = compare(a[i]!, b[i]!);
    if (difference !== null) return difference;
  }
  return null;
}

function compareObjects(a: Agobj, b: Agobj): string | null {
  // The writer names an anonymous object %1, %2 and so on where it has to mention it twice.
  const isStandIn = a.name === null && typeof b.name === 'string' && b.name.startsWith('%');
  if (!sameValue(a.name, b.name) && !isStandIn) return `${describe(a)} became ${describe(b)}`;
  const name = differingName(effectiveValues(a), effectiveValues(b));
  return name === undefined ? null : `the attribute ${cite(name)} of ${describe(a)} differs`;
}

function differingName(a: Map<string, Value>, b: Map<string, Value>): string | undefined {
  for (const [name, value] of a) if (!sameValue(value, b.get(name))) return name;
  for (const name of b.keys()) if (!a.has(name)) return name;
  return undefined;
}

/** An empty default counts as none: it is how the writer declares an attribute that nothing sets. */
export function defaultsIn(graph: Agraph, kind: typeof AGNODE | typeof AGEDGE): Map<string, Value> {
  const defaults = new Map<string, Value>();
  for (const declaration of defaultedIn(graph, kind)) {
    const value = currentDefault(graph, declaration);
    if (value !== undefined && value !== '') defaults.set(declaration.name, value);
  }
  return defaults;
}

function compareDefaults(a: Agraph, b: Agraph): string | null {
  for (const kind of [AGNODE, AGEDGE] as const) {
    const name = differingName(defaultsIn(a, kind), defaultsIn(b, kind));
    if (name !== undefined) return `the ${KIND_NAMES[kind]} default ${cite(name)} in ${describe(a)} differs`;
  }
  return null;
}

function compareMembers(a: Agraph, b: Agraph, twins: Map<Agobj, Agobj>): string | null {
  const members = (graph: Agraph): Member[] => [...graph.nodeList.toArray(), ...graph.edgeList.toArray()];
  const [expected, actual] = [members(a), members(b)];
  const isSame = expected.length === actual.length && expected.every((member, i) => twins.get(member) === actual[i]);
  return isSame ? null : `the members of ${describe(a)} differ`;
}
