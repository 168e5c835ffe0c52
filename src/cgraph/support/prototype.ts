// The defaults that `agattr(null, ...)` sets for graphs that are opened later.
import { declareAttribute } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { createRoot } from '../../graph/roots.js';

let prototype: Agraph | undefined;

export function prototypeGraph(): Agraph {
  prototype ??= createRoot(null, { directed: true });
  return prototype;
}

export function applyPrototype(graph: Agraph): void {
  for (const { kind, byName } of prototype?.state.tables ?? []) {
    for (const { name, current, fixed } of byName.values()) {
      const symbol = declareAttribute(graph, kind, name, current);
      symbol.fixed = fixed;
    }
  }
}
