import { EffectiveValues, type NamedValue, ownDefaults, type Snapshot, ValueSet } from '../graph/attributes/index.js';
import type { SortedList } from '../graph/collections/sorted-list.js';
import type { Agraph } from '../graph/graph.js';
import { AGNODE, type AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { Block, Outline } from './block-plan.js';

/** A default, and the last object that must be created before it is written because it has the attribute unset. */
interface Pending {
  entry: NamedValue;
  after: number;
}

const NO_ENTRIES: NamedValue[] = [];

/**
 * Follows the node or the edge defaults of the text being written. It says when each default can be written, and
 * what an object must spell out because those defaults do not give it.
 */
export class WrittenDefaults {
  /** Latest first. */
  private readonly pending = new Map<Block, Pending[]>();
  private readonly written = new Map<Block, ValueSet>();
  /** The attributes that the text has declared by now. */
  private readonly declared = new Set<string>();
  private readonly effective = new EffectiveValues();

  // The last object's defaults, where it was written, and what holds for the next one that is like it.
  private snapshot: Snapshot | null = null;
  private block: Block | null = null;
  private inForce = ValueSet.EMPTY;
  private inheritsWritten = true;

  constructor(
    private readonly outline: Outline,
    private readonly kind: typeof AGNODE | typeof AGEDGE,
  ) {
    for (const block of outline.blocks) this.schedule(block);
  }

  /** The defaults of `block` that can be written before the object numbered `next` is created. */
  due(block: Block, next: number): NamedValue[] {
    const pending = this.pending.size > 0 ? this.pending.get(block) : undefined;
    if (!pending || pending.at(-1)!.after >= next) return NO_ENTRIES;
    const firstDue = pending.findLastIndex(({ after }) => after >= next) + 1;
    const entries = pending.splice(firstDue).map(({ entry }) => entry);
    if (pending.length === 0) this.pending.delete(block);
    this.written.set(block, this.writtenIn(block).overlaid(ValueSet.of(entries)));
    this.markDeclared(entries);
    this.block = null;
    return entries;
  }

  /** The defaults that had to wait for the end of `block`; for the root, also the attributes that nothing sets. */
  remaining(block: Block): NamedValue[] {
    const entries = this.due(block, Infinity);
    return block.parent ? entries : [...entries, ...this.declarationsBeyond(this.declared)];
  }

  /** What `object` must set itself if it is created in `block` now. The caller may keep the list. */
  overrides(object: Agnode | Agedge, block: Block): NamedValue[] {
    if (object.defaults !== this.snapshot || block !== this.block) this.catchUp(object, block);
    if (this.inheritsWritten) return this.effective.ownUnmatched(object, this.inForce);
    return this.effective.of(object).unmatched(this.inForce).entries();
  }

  markDeclared(entries: NamedValue[]): void {
    for (const [name] of entries) this.declared.add(name);
  }

  private schedule(block: Block): void {
    const defaults = this.defaultsOf(block);
    if (defaults.length === 0) return;
    const last = this.members(block.graph).last()?.seq ?? 0;
    const lastUnset = this.lastUnset(block, defaults);
    const pending = defaults.map((entry): Pending => {
      const after = lastUnset.get(entry[0]) ?? 0;
      // A default that no object takes goes last, where it is plainly not in force.
      const isUntaken = after > 0 && after === last;
      return { entry, after: isUntaken ? Number.MAX_SAFE_INTEGER : after };
    });
    this.pending.set(block, pending.sort(byLatest));
  }

  private defaultsOf({ graph, parent }: Block): NamedValue[] {
    if (parent) return ownDefaults(graph, this.kind);
    // A subgraph that is written on its own takes along the defaults of the graphs around it.
    const entries = this.effective.defaultsIn(graph, this.kind).entries();
    if (this.members(graph).size > 0) return entries;
    const defaulted = this.outline.blocks.flatMap((block) => ownDefaults(block.graph, this.kind));
    return [...entries, ...this.declarationsBeyond(new Set(defaulted.map(([name]) => name)))];
  }

  /** An empty default keeps an attribute declared. An edge's `key` is no attribute in DOT. */
  private declarationsBeyond(covered: Set<string>): NamedValue[] {
    const { graph } = this.outline.root;
    if (graph.parent) return [];
    const names = [...graph.state.tables[this.kind].byName.keys()];
    const spellable = names.filter((name) => this.kind === AGNODE || name !== 'key');
    return spellable.filter((name) => !covered.has(name)).map((name) => [name, '']);
  }

  /** For each of the defaults, the last member that has the attribute unset, if one does. */
  private lastUnset({ graph }: Block, defaults: NamedValue[]): Map<string, number> {
    const last = new Map<string, number>();
    const members = this.members(graph);
    let open = ValueSet.of(defaults);
    let givesAll: Snapshot | null = null;
    for (let member = members.last(); member && !open.isEmpty; member = members.before(member)) {
      if (member.defaults === givesAll) continue;
      const uninherited = open.without(this.effective.inheritedBy(member));
      if (uninherited.isEmpty) {
        givesAll = member.defaults;
        continue;
      }
      const unset = uninherited.without(this.effective.ownOf(member));
      for (const name of unset.names()) last.set(name, member.seq);
      open = open.without(unset);
    }
    return last;
  }

  private members(graph: Agraph): SortedList<Agnode | Agedge> {
    return (this.kind === AGNODE ? graph.nodeList : graph.edgeList) as SortedList<Agnode | Agedge>;
  }

  private catchUp(object: Agnode | Agedge, block: Block): void {
    if (block !== this.block) this.inForce = this.writtenAround(block);
    this.inheritsWritten = this.effective.inheritedBy(object).unmatched(this.inForce).isEmpty;
    this.snapshot = object.defaults;
    this.block = block;
  }

  private writtenIn(block: Block): ValueSet {
    return this.written.get(block) ?? ValueSet.EMPTY;
  }

  private writtenAround(block: Block): ValueSet {
    const own = this.writtenIn(block);
    return block.parent ? this.writtenAround(block.parent).overlaid(own) : own;
  }
}

function byLatest(a: Pending, b: Pending): number {
  return b.after - a.after;
}
