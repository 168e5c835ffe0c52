import { type Value, valueKey } from '../../text/value.js';
import type { Agobj } from '../graph.js';
import type { ObjectKind } from '../kinds.js';
import { isLive } from '../liveness.js';
import type { Agiddisc } from './disciplines.js';
import { type Identity, idToken } from './identity.js';
import { ReferenceCounts } from './reference-counts.js';

const ANONYMOUS: Identity = { name: null, token: null, id: null };

/** Names objects where there is no ID discipline: a name is its own token, and the ID is the sequence number. */
export class Naming {
  readonly isCustom: boolean = false;

  /** The token of the object with this name, or null if there can be none. */
  probe(_kind: ObjectKind, name: Value): string | null {
    return valueKey(name);
  }

  /** The identity for a new object of that name. Null if the discipline refuses. */
  reserve(_kind: ObjectKind, name: Value | null): Identity | null {
    return name === null ? ANONYMOUS : { name, token: valueKey(name), id: null };
  }

  /** libcgraph's own discipline lets no caller choose an ID. */
  reserveId(_kind: ObjectKind, _id: number): Identity | null {
    return null;
  }

  /** A new object is in its graph, and the callbacks have run. */
  register(_object: Agobj): void {}

  /** The object that had this identity has gone, or has another. */
  release(_kind: ObjectKind, _identity: Identity): void {}

  close(): void {}
}

/** Asks a user's ID discipline. A name that it cannot map gets an anonymous ID and is remembered here. */
export class DisciplineNaming extends Naming {
  override readonly isCustom = true;
  /** The IDs of those names. Edges, and subgraphs of different parents, may share a name, so users are counted. */
  private readonly unmapped = new ReferenceCounts<string, number>();

  constructor(
    private readonly discipline: Agiddisc,
    private readonly state: unknown,
  ) {
    super();
  }

  override probe(kind: ObjectKind, name: Value): string | null {
    const id = this.unmapped.get(unmappedKey(kind, name)) ?? this.map(kind, name, false);
    return id === null ? null : idToken(id);
  }

  override reserve(kind: ObjectKind, name: Value | null): Identity | null {
    const sharedId = name === null ? null : this.unmapped.get(unmappedKey(kind, name));
    const mappedId = name === null || sharedId !== null ? null : this.map(kind, name, true);
    if (mappedId !== null) return { name: this.print(kind, mappedId) ?? name, token: idToken(mappedId), id: mappedId };

    const id = sharedId ?? this.map(kind, null, true);
    if (id === null) return null;
    if (name !== null) this.unmapped.take(unmappedKey(kind, name), id);
    return { name, token: idToken(id), id };
  }

  override reserveId(kind: ObjectKind, id: number): Identity | null {
    const isAllowed = this.discipline.alloc?.(this.state, kind, id);
    return isAllowed ? { name: this.print(kind, id), token: idToken(id), id } : null;
  }

  override register(object: Agobj): void {
    if (isLive(object)) this.discipline.idregister?.(this.state, object.kind, object);
  }

  override release(kind: ObjectKind, { name, id }: Identity): void {
    if (name !== null) this.unmapped.release(unmappedKey(kind, name));
    if (id !== null) this.discipline.free?.(this.state, kind, id);
  }

  override close(): void {
    this.discipline.close?.(this.state);
  }

  private print(kind: ObjectKind, id: number): string | null {
    return this.discipline.print?.(this.state, kind, id) ?? null;
  }

  /** Like libcgraph, this keeps names that start with '%' from the discipline, and HTML names with them. */
  private map(kind: ObjectKind, name: Value | null, create: boolean): number | null {
    if (name !== null && (typeof name !== 'string' || name.startsWith('%'))) return null;
    const id = this.discipline.map(this.state, kind, name, create);
    return typeof id === 'number' ? id : null;
  }
}

function unmappedKey(kind: ObjectKind, name: Value): string {
  return `${kind}${valueKey(name)}`;
}
