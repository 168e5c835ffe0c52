import { checkIds, type IdCheck } from '../../../source/slips/ids.js';
import type { AstId } from '../../../syntax/ast.js';
import type { RuleContext, RuleListener } from '../../rule.js';

export function reportSlipsInIds({ source, report }: RuleContext, check: IdCheck): RuleListener {
  return listenToIds(checkIds(source, check, (slip) => report({ ...slip, isCause: true })));
}

/** Hears each name of a node, a port, a graph, a subgraph or an attribute, and each value. */
export function listenToIds(onId: (id: AstId | null) => void): RuleListener {
  return {
    node(_node, { id, port }) {
      onId(id);
      onId(port);
    },
    setting(_setting, _statement, { name, value }) {
      onId(name);
      onId(value);
    },
    subgraph: (_subgraph, { id }) => onId(id),
    graph: (_origins, { id }) => onId(id),
  };
}
