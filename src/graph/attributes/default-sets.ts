import type { Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import { inherited } from './defaults.js';
import { type Agsym, isDeclared, type Snapshot } from './symbols.js';
import { treeWith, valueIn } from './trees/value-tree.js';
import { ValueSet } from './value-set.js';

/**
 * All the defaults of one kind that are in force in a scope at a time. Each value comes from `inherited`. This only
 * saves asking about every attribute: it starts from a set that it has, and asks about those that may differ.
 */
export class DefaultSets {
  private readonly latest = new Map<Agraph, { time: number; values: ValueSet }>();

  at({ scope, time }: Snapshot, kind: ObjectKind): ValueSet {
    const inwards: Agraph[] = [];
    let values = ValueSet.EMPTY;
    for (let graph: Agraph | null = scope; graph; graph = graph.parent) {
      const updated = this.fromLatest(graph, time, kind);
      if (updated) {
        values = updated;
        break;
      }
      inwards.push(graph);
    }
    for (const graph of inwards.reverse()) {
      values = this.update(values, { scope: graph, time }, differingFromParent(graph, time, kind));
    }
    return values;
  }

  /** Catches up from the scope's latest set. Null if there is none, or if its parent's is the quicker start. */
  private fromLatest(scope: Agraph, time: number, kind: ObjectKind): ValueSet | null {
    const latest = this.latest.get(scope);
    if (!latest) return null;
    if (latest.time === time) return latest.values;
    const ownCount = scope.localDefaults[kind]?.size ?? 0;
    if (Math.abs(time - latest.time) > ownCount) return null;
    const { changes } = scope.state.tables[kind];
    const changed = changes.slice(Math.min(time, latest.time), Math.max(time, latest.time));
    return this.update(latest.values, { scope, time }, changed);
  }

  private update(start: ValueSet, snapshot: Snapshot, candidates: Agsym[]): ValueSet {
    let { tree } = start;
    for (const declaration of candidates.filter(isDeclared)) {
      const value = inherited(snapshot, declaration);
      if (value !== valueIn(tree, declaration.name)) tree = treeWith(tree, declaration, value);
    }
    const values = tree === start.tree ? start : new ValueSet(tree);
    this.latest.set(snapshot.scope, { time: snapshot.time, values });
    return values;
  }
}

/** The attributes whose default in `graph` may not be that in its parent. */
function differingFromParent(graph: Agraph, time: number, kind: ObjectKind): Agsym[] {
  const own = [...(graph.localDefaults[kind]?.keys() ?? [])];
  const parents = graph.parent?.localDefaults[kind];
  if (kind !== AGRAPH || !parents) return own;
  // A subgraph may have stopped following a graph attribute that its parent has changed since its creation.
  const created = graph.defaults.time;
  const { changes } = graph.state.tables[kind];
  return own.concat(time - created < parents.size ? changes.slice(created, time) : [...parents.keys()]);
}
