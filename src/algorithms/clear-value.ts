import { valueNamed } from '../graph/attributes/index.js';
import type { Agedge } from '../graph/objects.js';

/** Leaves an edge without a value, even where it has a default. */
export function clearValue(edge: Agedge, name: string): void {
  edge.set(name, undefined);
  if (!valueNamed(edge, name)) return;
  // The edge goes back to before the first default, and keeps the other values as its own.
  const others = [...edge.attributes()].filter(([other]) => other !== name);
  edge.defaults = { scope: edge.root, time: 0 };
  for (const [other, value] of others) edge.set(other, value);
  // A default that came with the declaration, through `agattr`, has been there from the start.
  if (valueNamed(edge, name)) edge.set(name, '');
}
