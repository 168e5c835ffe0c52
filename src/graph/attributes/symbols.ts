import { countWhile } from '../../text/searching.js';
import { compareBytewise, type Value } from '../../text/value.js';
import { SortedList } from '../collections/sorted-list.js';
import type { Agraph } from '../graph.js';
import type { ObjectKind } from '../kinds.js';

/** One value that a default has had. */
export interface Version {
  time: number;
  value: Value | undefined;
  /** Subgraphs that existed before this time have stopped following this graph attribute. */
  detachedAt: number;
}

/** An attribute's declaration in a root graph, or a subgraph's own default for it. */
export class Agsym {
  readonly name: string;
  readonly kind: ObjectKind;
  /** Counts the declarations of one kind from 0. */
  readonly id: number;
  /** When set, `graph [...]`, `node [...]` and `edge [...]` statements in a root graph leave the default alone. */
  fixed: boolean | number = false;

  /** @internal The root's symbol, which identifies the attribute. */
  readonly declaration: Agsym;
  /** @internal */
  readonly table: SymbolTable;
  /** @internal Oldest first. An object keeps the version that was current when it was created. */
  versions: Version[] = [];

  /** @internal */
  constructor(table: SymbolTable, name: string, id: number, declaration?: Agsym) {
    this.name = name;
    this.kind = table.kind;
    this.id = id;
    this.declaration = declaration ?? this;
    this.table = table;
  }

  /** The value that new objects get. */
  get defval(): Value {
    return this.current ?? '';
  }

  /** @internal Undefined where the attribute is declared but has no default. */
  get current(): Value | undefined {
    return this.versions.at(-1)?.value;
  }
}

/** The version that was current at `time`. */
export function versionAt({ versions }: Agsym, time: number): Version | undefined {
  const count = countWhile(versions, (version) => version.time <= time);
  return count > 0 ? versions[count - 1] : undefined;
}

/** A deleted subgraph, whose objects live on, may still have a default for an attribute that has been deleted. */
export function isDeclared(declaration: Agsym): boolean {
  return declaration.table.byName.get(declaration.name) === declaration;
}

/** The defaults in force in one graph at one time. Objects that are created together share one. */
export interface Snapshot {
  readonly scope: Agraph;
  readonly time: number;
}

/** The attributes of one kind that a root graph declares. */
export class SymbolTable {
  readonly byName = new Map<string, Agsym>();
  readonly sorted = new SortedList<Agsym>((a, b) => compareBytewise(a.name, b.name));
  /** The declaration of each default that has changed, in any subgraph, oldest first. */
  readonly changes: Agsym[] = [];
  private nextId = 0;
  private lastSnapshotTime = 0;

  constructor(readonly kind: ObjectKind) {}

  /** Time is counted in changes of defaults. */
  get time(): number {
    return this.changes.length;
  }

  declare(name: string): Agsym {
    const symbol = new Agsym(this, name, this.nextId);
    this.nextId++;
    this.byName.set(name, symbol);
    this.sorted.add(symbol);
    return symbol;
  }

  snapshot(scope: Agraph): Snapshot {
    const { time } = this;
    const cached = scope.snapshots[this.kind];
    if (cached?.time === time) return cached;
    const snapshot = { scope, time };
    scope.snapshots[this.kind] = snapshot;
    this.lastSnapshotTime = time;
    return snapshot;
  }

  /** Gives `symbol` a new default from now on. */
  change(symbol: Agsym, value: Value | undefined, detaches: boolean): void {
    let version = symbol.versions.at(-1);
    // A version that no object has seen can be overwritten, so history grows only with the graph.
    if (!version || version.time <= this.lastSnapshotTime) {
      this.changes.push(symbol.declaration);
      version = { time: this.time, value, detachedAt: version?.detachedAt ?? 0 };
      // Most defaults never change, and a first push would make room for 16 more.
      if (symbol.versions.length === 0) symbol.versions = [version];
      else symbol.versions.push(version);
    }
    version.value = value;
    if (detaches) version.detachedAt = version.time;
  }
}
