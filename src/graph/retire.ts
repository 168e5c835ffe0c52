import type { Agobj } from './graph.js';
import { identityOf } from './disciplines/naming.js';
import { extrasOf } from './objects.js';

/** The last step of a deletion. It calls the user's disciplines, so the graph must be consistent by now. */
export function retire(object: Agobj): void {
  const { state } = object.root;
  extrasOf(object).isDeleted = true;
  object.extras?.records?.freeBlocks(state.heap);
  state.naming.release(object.kind, identityOf(object));
}
