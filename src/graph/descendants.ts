import type { Agraph } from './graph.js';

/** `graph` and all subgraphs under it, parents first and siblings in order. It uses no recursion. */
export function descendants(graph: Agraph): Agraph[] {
  const found: Agraph[] = [];
  const pending = [graph];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    if (next.children.size === 0) continue;
    for (const child of next.children.toArray().reverse()) pending.push(child);
  }
  return found;
}
