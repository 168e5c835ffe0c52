import { type Value, valueKey } from '../../text/value.js';
import type { Agiddisc } from './disciplines.js';
import type { Agobj } from '../graph.js';
import { AGEDGE, type ObjectKind } from '../kinds.js';
import { extrasOf } from '../objects.js';

/** What a new object will be called, and the token under which it is found again. */
export interface Identity {
  name: Value | null;
  token: string | null;
  id: number | null;
}

const ANONYMOUS: Identity = { name: null, token: null, id: null };

/** Names objects where there is no ID discipline: a name is its own token, and the ID is the sequence number. */
export class Naming {
  readonly isCustom: boolean = false;

  /** The token of the object with this name, or null if there can be none. */
  probe(_kind: ObjectKind, name: Value): string | null {
    return valueKey(name);
  }

  /** Null if the discipline refuses. */
  reserve(_kind: ObjectKind, name: Value | null): Identity | null {
    return name === null ? ANONYMOUS : { name, token: valueKey(name), id: null };
  }

  /** libcgraph's own discipline lets no caller choose an ID. */
  reserveId(_kind: ObjectKind, _id: number): Identity | null {
    return null;
  }

  release(_kind: ObjectKind, _identity: Identity): void {}

  close(): void {}
}

export function idToken(id: number): string {
  return `\0#${id}`;
}

/** Asks a user's ID discipline. A name that it cannot map gets an anonymous ID and is remembered here. */
export class DisciplineNaming extends Naming {
  override readonly isCustom = true;
  private readonly unmapped = new Map<string, { id: number; users: number }>();

  constructor(
    private readonly discipline: Agiddisc,
    private readonly state: unknown,
  ) {
    super();
  }

  override probe(kind: ObjectKind, name: Value): string | null {
    const id = this.unmapped.get(`${kind}${valueKey(name)}`)?.id ?? this.map(kind, name, false);
    return id === null ? null : idToken(id);
  }

  override reserve(kind: ObjectKind, name: Value | null): Identity | null {
    const key = name === null ? '' : `${kind}${valueKey(name)}`;
    const known = this.unmapped.get(key);
    const mapped = known ? null : this.map(kind, name, true);
    if (mapped !== null) {
      const printed = name === null ? null : (this.discipline.print?.(this.state, kind, mapped) ?? null);
      return { name: printed ?? name, token: idToken(mapped), id: mapped };
    }
    const id = known?.id ?? (name === null ? null : this.map(kind, null, true));
    if (id === null) return null;
    this.unmapped.set(key, { id, users: (known?.users ?? 0) + 1 });
    return { name, token: idToken(id), id };
  }

  override reserveId(kind: ObjectKind, id: number): Identity | null {
    if (!this.discipline.alloc?.(this.state, kind, id)) return null;
    return { name: this.discipline.print?.(this.state, kind, id) ?? null, token: idToken(id), id };
  }

  override release(kind: ObjectKind, { name, id }: Identity): void {
    const key = name === null ? '' : `${kind}${valueKey(name)}`;
    const known = this.unmapped.get(key);
    if (known && --known.users === 0) this.unmapped.delete(key);
    if (id !== null) this.discipline.free?.(this.state, kind, id);
  }

  override close(): void {
    this.discipline.close?.(this.state);
  }

  /** Like libcgraph, this keeps names that start with '%' from the discipline, and HTML names with them. */
  private map(kind: ObjectKind, name: Value | null, create: boolean): number | null {
    if (name !== null && (typeof name !== 'string' || name.startsWith('%'))) return null;
    const id = this.discipline.map(this.state, kind, name, create);
    return typeof id === 'number' ? id : null;
  }
}

export function identityOf(object: Agobj): Identity {
  const { name, extras } = object;
  return { name, token: extras?.token ?? (name === null ? null : valueKey(name)), id: extras?.id ?? null };
}

export function assignIdentity(object: Agobj, { name, token, id }: Identity): void {
  if (object.kind !== AGEDGE) object.name = name;
  else if (name !== null || object.extras) extrasOf(object).key = name;
  if (id !== null) Object.assign(extrasOf(object), { token, id });
}
