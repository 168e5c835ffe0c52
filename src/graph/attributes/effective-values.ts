import { sameValue } from '../../text/value.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import type { Agedge, Agnode } from '../objects.js';
import { DefaultSets } from './default-sets.js';
import { asTree, entriesOf, type OwnValues } from './own-values.js';
import { isDeclared } from './symbols.js';
import { treeWith } from './trees/value-tree.js';
import { type NamedValue, ValueSet } from './value-set.js';
import { valueOf } from './values.js';

/** Gives all the values of an object at once. The graphs must not change while it is in use. */
export class EffectiveValues {
  private readonly defaults = [new DefaultSets(), new DefaultSets(), new DefaultSets()] as const;
  private readonly byGraph = new Map<Agraph, ValueSet>();
  // Consecutive objects often share their own values, so the last result is cached.
  private lastOwn: OwnValues | null = null;
  private lastOwnSet = ValueSet.EMPTY;

  /** Every value that is set, the object's own or inherited. */
  of(object: Agobj): ValueSet {
    if (object.kind === AGRAPH) return this.ofGraph(object);
    return this.inheritedBy(object).overlaid(this.ownOf(object));
  }

  /** The defaults that the object was created with. Objects that were created together get one and the same set. */
  inheritedBy(object: Agobj): ValueSet {
    if (object.kind === AGRAPH && !object.parent) return ValueSet.EMPTY;
    return this.defaults[object.kind].at(object.defaults, object.kind);
  }

  /** The defaults that a new object of that kind would get in `graph`, now or at an earlier time. */
  defaultsIn(graph: Agraph, kind: ObjectKind, time = graph.state.tables[kind].time): ValueSet {
    return this.defaults[kind].at({ scope: graph, time }, kind);
  }

  /** The values that were set on the object itself. */
  ownOf({ values }: Agnode | Agedge): ValueSet {
    if (values !== this.lastOwn) {
      this.lastOwn = values;
      this.lastOwnSet = new ValueSet(asTree(values));
    }
    return this.lastOwnSet;
  }

  /** `ownOf(object).unmatched(other).entries()`, in any order. It is quicker for the few values that most have. */
  ownUnmatched(object: Agnode | Agedge, other: ValueSet): NamedValue[] {
    if (object.values === null) return [];
    if (!Array.isArray(object.values)) return this.ownOf(object).unmatched(other).entries();
    const unmatched: NamedValue[] = [];
    for (const [{ name }, value] of entriesOf(object.values)) {
      if (!sameValue(value, other.get(name))) unmatched.push([name, value]);
    }
    return unmatched;
  }

  private ofGraph(graph: Agraph): ValueSet {
    const known = this.byGraph.get(graph);
    if (known) return known;
    let { tree } = this.inheritedBy(graph);
    for (const declaration of graph.localDefaults[AGRAPH]?.keys() ?? []) {
      if (isDeclared(declaration)) tree = treeWith(tree, declaration, valueOf(graph, declaration));
    }
    const values = new ValueSet(tree);
    this.byGraph.set(graph, values);
    return values;
  }
}
