import type { AstId } from '../../../syntax/ast.js';
import type { RuleListener } from '../../rule.js';
import { matchFrom } from '../../../text/searching.js';

/** Hears of each name of a node, a port, a graph, a subgraph or an attribute, and of each value. */
export function watchIds(onId: (id: AstId) => void): RuleListener {
  const onName = (id: AstId | null): void => {
    if (id) onId(id);
  };
  return {
    node(_node, { id, port }) {
      onId(id);
      onName(port);
    },
    setting(_setting, _statement, { name, value }) {
      onId(name);
      onId(value);
    },
    subgraph: (_subgraph, { id }) => onName(id),
    graph: (_origins, { id }) => onName(id),
  };
}

/** The match of a sticky pattern at `offset`, or "". */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  return matchFrom(pattern, text, offset)?.[0] ?? '';
}
