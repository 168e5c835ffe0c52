// The default disciplines, to pass as they are or to build others from.
import type { Agdisc, Agiddisc } from '../graph/disciplines/disciplines.js';
import { ReferenceCounts } from '../graph/disciplines/reference-counts.js';
import { AgIoDisc, type Channel } from './io/channels.js';

/** The state of {@link AgIdDisc}. Objects of any kind that have the same name have the same ID, as in C. */
class NameTable {
  readonly ids = new Map<string, number>();
  readonly names = new ReferenceCounts<number, string>();
  private lastId = 0;

  newId(): number {
    this.lastId++;
    return this.lastId;
  }

  take(name: string): number {
    const id = this.ids.get(name) ?? this.newId();
    this.ids.set(name, id);
    this.names.take(id, name);
    return id;
  }

  release(id: number): void {
    const name = this.names.release(id);
    if (name !== null && this.names.get(id) === null) this.ids.delete(name);
  }
}

const NAME_TABLE_DISCIPLINE: Required<Agiddisc<NameTable>> = {
  open: () => new NameTable(),
  map(table, _kind, name, create) {
    if (name === null) return create ? table.newId() : null;
    return create ? table.take(name) : (table.ids.get(name) ?? null);
  },
  alloc: () => false,
  free: (table, _kind, id) => table.release(id),
  print: (table, _kind, id) => table.names.get(id),
  close() {},
  idregister() {},
};

/** The default ID discipline. Passing it is the same as passing none; `{ ...AgIdDisc, idregister }` builds on it. */
export const AgIdDisc: Readonly<Required<Agiddisc>> = /* @__PURE__ */ Object.freeze(NAME_TABLE_DISCIPLINE);

/** The disciplines of a graph that is given none. */
export const AgDefaultDisc: Agdisc<Channel> = { id: AgIdDisc, io: AgIoDisc };
