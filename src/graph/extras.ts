import type { Value } from '../text/value.js';
import type { Records } from './disciplines/records.js';

/** What few graphs, nodes and edges need, kept apart so that the others stay small. */
export class Extras {
  /** An edge's key. */
  key: Value | null = null;
  /** The token of the object's `Identity`. Set only by an ID discipline. */
  token: string | null = null;
  /** Set only by an ID discipline. */
  id: number | null = null;
  records: Records | null = null;
  isDeleted = false;
}

export interface HasExtras {
  extras: Extras | null;
}

export function extrasOf(object: HasExtras): Extras {
  object.extras ??= new Extras();
  return object.extras;
}
