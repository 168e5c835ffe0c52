import { cite } from '../text/display.js';
import type { Value } from '../text/value.js';
import type { Agdisc } from './disciplines/disciplines.js';
import { Agraph } from './graph.js';
import { Heap } from './disciplines/heap.js';
import { AGRAPH, type Agdesc } from './kinds.js';
import { assignIdentity } from './disciplines/identity.js';
import { DisciplineNaming } from './disciplines/naming.js';
import { deleteNode } from './nodes.js';
import { finishDeletion } from './finish-deletion.js';
import { RootState } from './root-state.js';
import { deleteSubgraph } from './subgraphs.js';

export function createRoot(name: Value | null, kind: Agdesc, disc: Agdisc = {}): Agraph {
  const desc = Object.freeze({
    directed: Boolean(kind.directed),
    strict: Boolean(kind.strict),
    no_loop: Boolean(kind.no_loop),
  });
  const state = new RootState(disc, desc.strict);
  const root = new Agraph(state, desc, null);
  if (disc.mem) state.heap = new Heap(disc.mem, disc.mem.open?.(disc));
  if (disc.id) state.naming = new DisciplineNaming(disc.id, disc.id.open?.(root, disc));
  // libcgraph opens the graph even if the discipline has no ID for it.
  assignIdentity(root, state.naming.reserve(AGRAPH, name) ?? { name, token: null, id: null });
  state.naming.register(root);
  return root;
}

/** Deletes a subgraph, or a root graph with all that is in it. */
export function closeGraph(graph: Agraph): void {
  if (graph.parent) deleteSubgraph(graph);
  else closeRoot(graph);
}

function closeRoot(root: Agraph): void {
  const { state } = root;
  // With nobody to tell about each object, the garbage collector does all of this.
  const isObserved = state.hooks !== null || state.naming.isCustom || Boolean(state.disc.mem);
  if (isObserved) deleteOneByOne(root);
  if (state.isClosed) return;
  state.isClosed = true;
  finishDeletion(root);
  state.naming.close();
  state.heap?.close();
}

/** Any callback on the way may close the graph itself, which ends the work here. */
function deleteOneByOne(root: Agraph): void {
  const { state } = root;
  state.hooks?.release();
  while (!state.isClosed && root.children.size > 0) deleteSubgraph(root.children.first()!);
  while (!state.isClosed && root.nodeList.size > 0) deleteNode(root, root.nodeList.first()!);
  if (!state.isClosed) state.hooks?.deleting(root, root);
}

/** The error for a name that an ID discipline would not map. */
export function refusedName(kind: string, name: Value | null): string {
  const object = name === null ? `an anonymous ${kind}` : `the ${kind} ${cite(String(name))}`;
  return `the ID discipline refuses ${object}`;
}
