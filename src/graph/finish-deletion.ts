import type { Agobj } from './graph.js';
import { identityOf } from './disciplines/identity.js';
import { extrasOf } from './extras.js';

/** The last step of a deletion. It calls the user's disciplines, so the graph must be consistent by now. */
export function finishDeletion(object: Agobj): void {
  const { state } = object.root;
  const extras = extrasOf(object);
  extras.isDeleted = true;
  extras.records?.freeBlocks(state.heap);
  state.naming.release(object.kind, identityOf(object));
}
