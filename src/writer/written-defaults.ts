import type { Agraph } from '../graph/graph.js';
import { Inheritance } from '../graph/attributes/inheritance.js';
import { AGNODE, type AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { SortedList } from '../graph/collections/sorted-list.js';
import type { Agsym, Snapshot, SymbolTable } from '../graph/attributes/symbols.js';
import { overlaid, unmatched, without } from '../graph/attributes/trees/operations.js';
import { leavesOf, type Named, treeOf, valueIn, type ValueTree } from '../graph/attributes/trees/value-tree.js';
import { asTree, entriesOf } from '../graph/attributes/values.js';
import { sameValue, type Value } from '../text/value.js';
import type { Block, Outline } from './block-plan.js';

export type Entry = [declaration: Agsym, value: Value];

/** A default, and the last object that must be created before it is written because it has the attribute unset. */
interface Pending {
  entry: Entry;
  after: number;
}

const NO_ENTRIES: Entry[] = [];

/**
 * Follows the node or the edge defaults of the text being written. It says when each default can be written, and
 * what an object must spell out because those defaults do not give it.
 */
export class WrittenDefaults {
  private readonly table: SymbolTable;
  /** Latest first. */
  private readonly pending = new Map<Block, Pending[]>();
  private readonly written = new Map<Block, ValueTree>();
  /** Declarations that the text has by now. */
  private readonly declared = new Set<Agsym>();
  private readonly inheritance: Inheritance;

  // The last object's defaults, where it was written, and what holds for the next one that is like it.
  private snapshot: Snapshot | null = null;
  private block: Block | null = null;
  private inForce: ValueTree = null;
  private inheritsWritten = true;

  constructor(
    private readonly outline: Outline,
    private readonly kind: typeof AGNODE | typeof AGEDGE,
  ) {
    this.table = outline.root.graph.state.tables[kind];
    this.inheritance = new Inheritance(kind);
    for (const block of outline.blocks) this.schedule(block);
  }

  /** The defaults of `block` that can be written before the object numbered `next` is created. */
  due(block: Block, next: number): Entry[] {
    const pending = this.pending.size > 0 ? this.pending.get(block) : undefined;
    if (!pending || pending.at(-1)!.after >= next) return NO_ENTRIES;
    const entries: Entry[] = [];
    while (pending.length > 0 && pending.at(-1)!.after < next) entries.push(pending.pop()!.entry);
    if (pending.length === 0) this.pending.delete(block);
    this.written.set(block, overlaid(this.written.get(block) ?? null, treeOf(entries)));
    this.markDeclared(entries);
    this.block = null;
    return entries;
  }

  /** The defaults that had to wait for the end of `block`; for the root, also the attributes that nothing sets. */
  remaining(block: Block): Entry[] {
    const entries = this.due(block, Infinity);
    return block.parent ? entries : [...entries, ...this.undeclared((name) => !this.declared.has(name))];
  }

  /** What `object` must set itself if it is created in `block` now. The caller may keep the list. */
  overrides(object: Agnode | Agedge, block: Block): Entry[] {
    const { defaults, values } = object;
    if (defaults !== this.snapshot || block !== this.block) this.catchUp(defaults, block);
    if (this.inheritsWritten && values === null) return NO_ENTRIES;
    if (this.inheritsWritten && Array.isArray(values)) {
      return entriesOf(values).filter(([{ name }, value]) => !sameValue(value, valueIn(this.inForce, name)));
    }
    return entriesOf(unmatched(this.inheritance.of(object), this.inForce));
  }

  markDeclared(entries: Entry[]): void {
    for (const [declaration] of entries) this.declared.add(declaration);
  }

  private schedule(block: Block): void {
    const members = this.members(block.graph);
    const last = members.last()?.seq ?? 0;
    const pending: Pending[] = [];
    const defaults = this.defaultsOf(block);
    if (defaults.length === 0) return;
    const lastUnset = this.lastUnset(block, defaults);
    for (const entry of defaults) {
      const after = lastUnset.get(entry[0]) ?? 0;
      // A default that no object takes goes last, where it is plainly not in force.
      pending.push({ entry, after: after > 0 && after === last ? Number.MAX_SAFE_INTEGER : after });
    }
    this.pending.set(block, pending.sort(byLatest));
  }

  private defaultsOf({ graph, parent }: Block): Entry[] {
    // A subgraph that is written on its own takes along the defaults of the graphs around it.
    const entries = new Map<Agsym, Value>();
    for (let scope: Agraph | null = graph; scope; scope = parent ? null : scope.parent) {
      for (const [declaration, { current }] of scope.localDefaults[this.kind] ?? []) {
        if (current !== undefined && !entries.has(declaration)) entries.set(declaration, current);
      }
    }
    if (parent || this.members(graph).size > 0) return [...entries];
    const scoped = new Set(this.outline.blocks.flatMap((b) => [...(b.graph.localDefaults[this.kind]?.keys() ?? [])]));
    return [...entries, ...this.undeclared((name) => !entries.has(name) && !scoped.has(name))];
  }

  /** An empty default keeps an attribute declared. An edge's `key` is no attribute in DOT. */
  private undeclared(isMissing: (declaration: Agsym) => boolean): Entry[] {
    if (this.outline.root.graph.parent) return [];
    const spellable = [...this.table.byName.values()].filter(({ name }) => this.kind === AGNODE || name !== 'key');
    return spellable.filter(isMissing).map((declaration) => [declaration, '']);
  }

  /** For each of the defaults, the last member that has the attribute unset, if one does. */
  private lastUnset({ graph }: Block, defaults: Entry[]): Map<Named, number> {
    const last = new Map<Named, number>();
    const members = this.members(graph);
    let open = treeOf(defaults);
    let complete: Snapshot | null = null;
    for (let member = members.last(); member && open; member = members.before(member)) {
      if (member.defaults === complete) continue;
      const uninherited = without(open, this.inheritance.at(member.defaults));
      if (!uninherited) complete = member.defaults;
      const unset = uninherited && without(uninherited, asTree(member.values));
      for (const { key } of leavesOf(unset)) last.set(key, member.seq);
      open = without(open, unset);
    }
    return last;
  }

  private members(graph: Agraph): SortedList<Agnode | Agedge> {
    return (this.kind === AGNODE ? graph.nodeList : graph.edgeList) as SortedList<Agnode | Agedge>;
  }

  private catchUp(snapshot: Snapshot, block: Block): void {
    if (block !== this.block) this.inForce = this.writtenAround(block);
    this.inheritsWritten = unmatched(this.inheritance.at(snapshot), this.inForce) === null;
    this.snapshot = snapshot;
    this.block = block;
  }

  private writtenAround(block: Block | null): ValueTree {
    return block && overlaid(this.writtenAround(block.parent), this.written.get(block) ?? null);
  }
}

function byLatest(a: Pending, b: Pending): number {
  return b.after - a.after;
}
