import { type Value, valueKey } from '../../text/value.js';
import { extrasOf, type HasExtras } from '../extras.js';
import { AGEDGE, type ObjectKind } from '../kinds.js';

/** What an object is called, and how it is found again. */
export interface Identity {
  /** For an edge, its key. Null for an anonymous object. */
  name: Value | null;
  /** The object's key in the indexes: made from its ID if it has one, and else from its name. */
  token: string | null;
  /** Null without an ID discipline. */
  id: number | null;
}

/** A graph, a node or an edge, as far as its identity goes. */
export interface Identified extends HasExtras {
  readonly kind: ObjectKind;
  nameValue: Value | null;
}

/** The token of an ID. No name has the same one. */
export function idToken(id: number): string {
  return `\0#${id}`;
}

export function tokenOf({ nameValue: name, extras }: Identified): string | null {
  return extras?.token ?? (name === null ? null : valueKey(name));
}

export function identityOf(object: Identified): Identity {
  return { name: object.nameValue, token: tokenOf(object), id: object.extras?.id ?? null };
}

export function assignIdentity(object: Identified, { name, token, id }: Identity): void {
  if (object.kind !== AGEDGE) object.nameValue = name;
  else if (name !== null || object.extras) extrasOf(object).key = name;
  if (id === null) return;
  const extras = extrasOf(object);
  extras.token = token;
  extras.id = id;
}
