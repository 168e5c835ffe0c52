import { inherited } from '../graph/defaults.js';
import type { Agraph } from '../graph/graph.js';
import { AGNODE, type AGEDGE } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { SortedList } from '../graph/sorted-list.js';
import type { Agsym, Snapshot, SymbolTable } from '../graph/symbols.js';
import { entriesOf, ownValue, valueOf } from '../graph/values.js';
import { sameValue, type Value } from '../text/value.js';
import type { Block, Outline } from './outline.js';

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
  private readonly written = new Map<Block, Map<Agsym, Value>>();
  /** Declarations that the text has by now. */
  private readonly declared = new Set<Agsym>();

  // The last object's defaults and where it was written. Objects come in creation order, so from one to the next
  // only a few attributes can change, and the work stays linear however many defaults there are.
  private snapshot: Snapshot | null = null;
  private block: Block;
  private readonly stale: Set<Agsym>;
  private readonly mismatches = new Map<Agsym, Value>();

  constructor(
    private readonly outline: Outline,
    private readonly kind: typeof AGNODE | typeof AGEDGE,
  ) {
    this.table = outline.root.graph.state.tables[kind];
    this.block = outline.root;
    this.stale = new Set(this.table.byName.values());
    for (const block of outline.blocks) this.schedule(block);
  }

  /** The defaults of `block` that can be written before the object numbered `next` is created. */
  due(block: Block, next: number): Entry[] {
    const pending = this.pending.size > 0 ? this.pending.get(block) : undefined;
    if (!pending || pending.at(-1)!.after >= next) return NO_ENTRIES;
    const entries: Entry[] = [];
    while (pending.length > 0 && pending.at(-1)!.after < next) entries.push(pending.pop()!.entry);
    if (pending.length === 0) this.pending.delete(block);
    const written = this.written.get(block) ?? new Map<Agsym, Value>();
    this.written.set(block, written);
    for (const [declaration, value] of entries) {
      written.set(declaration, value);
      this.stale.add(declaration);
      this.declared.add(declaration);
    }
    return entries;
  }

  /** The defaults that had to wait for the end of `block`; for the root, also the attributes that nothing sets. */
  remaining(block: Block): Entry[] {
    const entries = this.due(block, Infinity);
    return block.parent ? entries : [...entries, ...this.undeclared((name) => !this.declared.has(name))];
  }

  /** What `object` must set itself if it is created in `block` now. The caller may keep the list. */
  overrides(object: Agnode | Agedge, block: Block): Entry[] {
    if (object.defaults !== this.snapshot || block !== this.block || this.stale.size > 0) {
      this.catchUp(object.defaults, block);
    }
    if (object.values === null && this.mismatches.size === 0) return NO_ENTRIES;
    const entries = entriesOf(object.values).filter(([name, value]) => !sameValue(value, this.inForce(block, name)));
    for (const entry of this.mismatches) if (ownValue(object, entry[0]) === undefined) entries.push(entry);
    return entries;
  }

  markDeclared(entries: Entry[]): void {
    for (const [declaration] of entries) this.declared.add(declaration);
  }

  private schedule(block: Block): void {
    const members = this.members(block.graph);
    const last = members.last()?.seq ?? 0;
    const pending: Pending[] = [];
    for (const entry of this.defaultsOf(block)) {
      const after = this.lastUnset(block, entry[0]);
      // A default that no object takes goes last, where it is plainly not in force.
      pending.push({ entry, after: after > 0 && after === last ? Number.MAX_SAFE_INTEGER : after });
    }
    if (pending.length > 0) this.pending.set(block, pending.sort(byLatest));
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

  private lastUnset({ graph }: Block, declaration: Agsym): number {
    const members = this.members(graph);
    // Whatever was created after the root first had this default has a value.
    const since = declaration.versions[0]?.time ?? Infinity;
    const firstSet = members.firstFrom((member) => member.defaults.time - since);
    let member = firstSet ? members.before(firstSet) : members.last();
    while (member && valueOf(member, declaration) !== undefined) member = members.before(member);
    return member?.seq ?? 0;
  }

  private members(graph: Agraph): SortedList<Agnode | Agedge> {
    return (this.kind === AGNODE ? graph.nodeList : graph.edgeList) as SortedList<Agnode | Agedge>;
  }

  private inForce(block: Block, declaration: Agsym): Value | undefined {
    for (let scope: Block | null = block; scope && this.written.size > 0; scope = scope.parent) {
      const value = this.written.get(scope)?.get(declaration);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private catchUp(snapshot: Snapshot, block: Block): void {
    const { stale, snapshot: previous } = this;
    if (previous) {
      for (let time = previous.time; time < snapshot.time; time++) stale.add(this.table.changes[time]!);
      if (previous.scope !== snapshot.scope) for (const { scope } of [previous, snapshot]) this.spoilScope(scope);
    }
    if (block !== this.block) for (const end of [this.block, block]) this.spoilBlock(end);
    for (const declaration of stale) {
      const value =
        this.table.byName.get(declaration.name) === declaration ? inherited(snapshot, declaration) : undefined;
      if (value === undefined || sameValue(value, this.inForce(block, declaration)))
        this.mismatches.delete(declaration);
      else this.mismatches.set(declaration, value);
    }
    stale.clear();
    this.snapshot = snapshot;
    this.block = block;
  }

  private spoilScope(graph: Agraph): void {
    for (let scope = graph; scope.parent; scope = scope.parent) {
      for (const declaration of scope.localDefaults[this.kind]?.keys() ?? []) this.stale.add(declaration);
    }
  }

  private spoilBlock(block: Block): void {
    for (let scope = block; scope.parent; scope = scope.parent) {
      for (const declaration of this.written.get(scope)?.keys() ?? []) this.stale.add(declaration);
    }
  }
}

function byLatest(a: Pending, b: Pending): number {
  return b.after - a.after;
}
