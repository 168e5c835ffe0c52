import { checkIds, type IdCheck } from '../../../source/slips/ids.js';
import type { RuleContext, RuleListener } from '../../rule.js';

/** Checks each name of a node, a port, a graph, a subgraph or an attribute, and each value. */
export function reportSlipsInIds({ source, report }: RuleContext, check: IdCheck): RuleListener {
  const onId = checkIds(source, check, (slip) => report({ ...slip, isCause: true }));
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
