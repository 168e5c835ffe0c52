import type { SortedList } from './collections/sorted-list.js';

/** `graph` and all subgraphs under it, parents first and siblings in order. It uses no recursion. */
export function descendants<Graph extends { children: SortedList<Graph> }>(graph: Graph): Graph[] {
  const found: Graph[] = [];
  const pending = [graph];
  while (pending.length > 0) {
    const next = pending.pop()!;
    found.push(next);
    if (next.children.size === 0) continue;
    for (const child of next.children.toArray().reverse()) pending.push(child);
  }
  return found;
}
