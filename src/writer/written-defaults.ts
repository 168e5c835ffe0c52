import { EffectiveValues, type NamedValue, ownDefaults, type Snapshot, ValueSet } from '../graph/attributes/index.js';
import type { SortedList } from '../graph/collections/sorted-list.js';
import type { Agraph } from '../graph/graph.js';
import { AGNODE, type AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { BlockPlan } from './block-plan.js';
import type { Block } from './block.js';

interface PendingDefault {
  entry: NamedValue;
  /** The number of the last object that has the attribute unset, and so must be created before the default. */
  waitsFor: number;
}

const END_OF_BLOCK = Number.MAX_SAFE_INTEGER;
const NO_ENTRIES: NamedValue[] = [];

/**
 * Follows the node defaults, or the edge defaults, of the text being written. It says when each default can be
 * written, and what an object must spell out because the defaults written so far do not give it.
 */
export class WrittenDefaults {
  /** Each list has at its end the default that is due first. A block with none has no list. */
  private readonly pending = new Map<Block, PendingDefault[]>();
  private readonly written = new Map<Block, ValueSet>();
  /** The attributes that the text has mentioned so far. */
  private readonly declared = new Set<string>();
  private readonly effective = new EffectiveValues();

  // Objects come in long runs that share a block and a snapshot of defaults, so these are worked out once for a run.
  private runBlock: Block | null = null;
  private runSnapshot: Snapshot | null = null;
  /** The defaults that the text has in force in `runBlock`. */
  private inForce = ValueSet.EMPTY;
  /** Whether those give all that the objects of the run inherit in the graph. */
  private isInheritedInForce = true;

  constructor(
    private readonly plan: BlockPlan,
    private readonly kind: typeof AGNODE | typeof AGEDGE,
  ) {
    for (const block of plan.blocks) this.schedule(block);
  }

  /** The defaults of `block` that can be written before the object numbered `next` is created. They count as written. */
  takeDue(block: Block, next: number): NamedValue[] {
    const pending = this.pending.size > 0 ? this.pending.get(block) : undefined;
    const soonest = pending?.at(-1);
    if (!pending || !soonest || soonest.waitsFor >= next) return NO_ENTRIES;

    const firstDue = pending.findLastIndex(({ waitsFor }) => waitsFor >= next) + 1;
    const due = pending.splice(firstDue);
    if (pending.length === 0) this.pending.delete(block);
    const entries = due.map(({ entry }) => entry);
    this.written.set(block, this.writtenIn(block).overlaid(ValueSet.of(entries)));
    this.markDeclared(entries);
    // Other defaults are in force from here on, which ends the run.
    this.runBlock = null;
    return entries;
  }

  /** The defaults that had to wait for the end of `block`; for the root, also the attributes that nothing sets. */
  takeRemaining(block: Block): NamedValue[] {
    const entries = this.takeDue(block, Infinity);
    return block.parent ? entries : [...entries, ...this.emptyDefaultsExcept(this.declared)];
  }

  /** What `object` must set itself if it is created in `block` at this point. The caller may change the list. */
  overrides(object: Agnode | Agedge, block: Block): NamedValue[] {
    if (object.defaults !== this.runSnapshot || block !== this.runBlock) this.startRun(object, block);
    if (this.isInheritedInForce) return this.effective.ownUnmatched(object, this.inForce);
    return this.effective.of(object).unmatched(this.inForce).entries();
  }

  markDeclared(entries: NamedValue[]): void {
    for (const [name] of entries) this.declared.add(name);
  }

  private schedule(block: Block): void {
    const defaults = this.defaultsOf(block);
    if (defaults.length === 0) return;
    const lastMember = this.membersOf(block.graph).last()?.seq;
    const lastMembersWithout = this.lastMembersWithout(defaults, block);
    const pending = defaults.map((entry): PendingDefault => {
      const [name] = entry;
      const waitsFor = lastMembersWithout.get(name) ?? 0;
      // A default that no object takes goes last, where it is plainly not in force.
      return { entry, waitsFor: waitsFor === lastMember ? END_OF_BLOCK : waitsFor };
    });
    pending.sort((a, b) => b.waitsFor - a.waitsFor);
    this.pending.set(block, pending);
  }

  private defaultsOf({ graph, parent }: Block): NamedValue[] {
    if (parent) return ownDefaults(graph, this.kind);
    // A subgraph that is written on its own takes along the defaults of the graphs around it.
    const entries = this.effective.defaultsIn(graph, this.kind).entries();
    if (this.membersOf(graph).size > 0) return entries;
    // With no object to wait for, the attributes that nothing sets can be declared at the top.
    const allDefaults = this.plan.blocks.flatMap((block) => ownDefaults(block.graph, this.kind));
    const namesWithDefaults = new Set(allDefaults.map(([name]) => name));
    return [...entries, ...this.emptyDefaultsExcept(namesWithDefaults)];
  }

  /** An empty default for each of the graph's other attributes, which keeps it declared. */
  private emptyDefaultsExcept(mentioned: Set<string>): NamedValue[] {
    const { graph } = this.plan.root;
    if (graph.parent) return [];
    const names = [...graph.state.tables[this.kind].byName.keys()];
    // An edge's `key` is no attribute in DOT.
    const writable = names.filter((name) => this.kind === AGNODE || name !== 'key');
    return writable.filter((name) => !mentioned.has(name)).map((name) => [name, '']);
  }

  /** For each of the defaults, the number of the last member that has the attribute unset, if one does. */
  private lastMembersWithout(defaults: NamedValue[], { graph }: Block): Map<string, number> {
    const found = new Map<string, number>();
    const members = this.membersOf(graph);
    let sought = ValueSet.of(defaults);
    // Members with this snapshot inherit all that is sought, and are skipped.
    let completeSnapshot: Snapshot | null = null;
    for (let member = members.last(); member && !sought.isEmpty; member = members.before(member)) {
      if (member.defaults === completeSnapshot) continue;
      const notInherited = sought.without(this.effective.inheritedBy(member));
      if (notInherited.isEmpty) {
        completeSnapshot = member.defaults;
        continue;
      }
      const unset = notInherited.without(this.effective.ownOf(member));
      for (const name of unset.names()) found.set(name, member.seq);
      sought = sought.without(unset);
    }
    return found;
  }

  private membersOf(graph: Agraph): SortedList<Agnode | Agedge> {
    return (this.kind === AGNODE ? graph.nodeList : graph.edgeList) as SortedList<Agnode | Agedge>;
  }

  private startRun(object: Agnode | Agedge, block: Block): void {
    if (block !== this.runBlock) this.inForce = this.inForceIn(block);
    this.isInheritedInForce = this.effective.inheritedBy(object).unmatched(this.inForce).isEmpty;
    this.runSnapshot = object.defaults;
    this.runBlock = block;
  }

  private writtenIn(block: Block): ValueSet {
    return this.written.get(block) ?? ValueSet.EMPTY;
  }

  private inForceIn(block: Block): ValueSet {
    const own = this.writtenIn(block);
    return block.parent ? this.inForceIn(block.parent).overlaid(own) : own;
  }
}
