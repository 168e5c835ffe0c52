// All the values of many objects at once. `inherited` in defaults.ts says the same of one attribute.
import { inherited } from './defaults.js';
import type { Agobj, Agraph } from '../graph.js';
import { AGRAPH, type ObjectKind } from '../kinds.js';
import { type Agsym, latestAt, type Snapshot, type Version } from './symbols.js';
import { overlaid, within, without } from './trees/operations.js';
import { treeWith, type ValueTree } from './trees/value-tree.js';
import { asTree, type OwnValues } from './values.js';

/** One graph's own defaults, from some time on. */
interface Stage {
  time: number;
  all: ValueTree;
  /** The graph attributes whose values reach the subgraphs that exist already. */
  followed: ValueTree;
}

interface History {
  stages: Stage[];
  /** Graph attributes that a call has unset, or changed after a statement did. No rule on whole trees covers them. */
  irregular: Agsym[];
}

const NO_STAGE: Stage = { time: -1, all: null, followed: null };

/** The values of the objects of one kind in one root graph, which must not change while this is in use. */
export class Inheritance {
  private readonly histories = new Map<Agraph, History>();
  private readonly byGraphSnapshot = new Map<Snapshot, ValueTree>();
  // Objects come in runs that inherit the same, and that set the same.
  private snapshot: Snapshot | null = null;
  private inheritedTree: ValueTree = null;
  private own: OwnValues | null = null;
  private ownTree: ValueTree = null;

  constructor(private readonly kind: ObjectKind) {}

  /** Every value that is set, the object's own or inherited. */
  of(object: Agobj): ValueTree {
    if (object.kind === AGRAPH) {
      return overlaid(object.parent && this.at(object.defaults), this.stageAt(object, Infinity).all);
    }
    if (object.values !== this.own) this.ownTree = asTree((this.own = object.values));
    return overlaid(this.at(object.defaults), this.ownTree);
  }

  /** The values that an object takes when it is created in that scope at that time. */
  at(snapshot: Snapshot): ValueTree {
    if (snapshot === this.snapshot) return this.inheritedTree;
    const known = this.byGraphSnapshot.get(snapshot);
    this.inheritedTree = known === undefined ? this.compute(snapshot) : known;
    this.snapshot = snapshot;
    if (this.kind === AGRAPH) this.byGraphSnapshot.set(snapshot, this.inheritedTree);
    return this.inheritedTree;
  }

  private compute(snapshot: Snapshot): ValueTree {
    const path: Agraph[] = [];
    for (let graph: Agraph | null = snapshot.scope; graph; graph = graph.parent) path.push(graph);
    let tree: ValueTree = null;
    for (let i = path.length - 1; i >= 0; i--) {
      const stage = this.stageAt(path[i]!, snapshot.time);
      const creation = this.kind === AGRAPH ? path[i - 1]?.defaults : undefined;
      if (!creation || stage.time <= creation.time) tree = overlaid(tree, stage.all);
      // A subgraph keeps what it had at its creation, of the attributes that a statement has since redefined.
      else tree = overlaid(overlaid(without(tree, stage.all), within(this.at(creation), stage.all)), stage.followed);
    }
    for (const graph of this.kind === AGRAPH ? path.slice(1) : []) {
      for (const declaration of this.histories.get(graph)?.irregular ?? []) {
        tree = treeWith(tree, declaration, inherited(snapshot, declaration));
      }
    }
    return tree;
  }

  private stageAt(graph: Agraph, time: number): Stage {
    const symbols = graph.localDefaults[this.kind];
    if (!symbols) return NO_STAGE;
    let history = this.histories.get(graph);
    if (!history) this.histories.set(graph, (history = historyOf(symbols.values())));
    return latestAt(history.stages, time) ?? NO_STAGE;
  }
}

function historyOf(symbols: Iterable<Agsym>): History {
  const changes: (Version & { declaration: Agsym })[] = [];
  for (const { declaration, versions } of symbols) {
    // A deleted subgraph, whose objects live on, still has its defaults for a deleted attribute.
    if (declaration.table.byName.get(declaration.name) !== declaration) continue;
    for (const { time, value, detachedAt } of versions) changes.push({ declaration, time, value, detachedAt });
  }
  const irregular = new Set<Agsym>();
  let { all, followed } = NO_STAGE;
  const stages = changes
    .sort((a, b) => a.time - b.time)
    .map(({ declaration, time, value, detachedAt }): Stage => {
      all = treeWith(all, declaration, value);
      if (declaration.kind === AGRAPH) {
        if (detachedAt === 0 || followed)
          followed = treeWith(followed, declaration, detachedAt === 0 ? value : undefined);
        if (value === undefined || (detachedAt !== 0 && detachedAt !== time)) irregular.add(declaration);
      }
      return { time, all, followed };
    });
  return { stages, irregular: [...irregular] };
}
