import type { AstAttribute } from '../../../syntax/ast.js';
import { graphAttributesOf } from '../../../syntax/charset.js';
import { cite } from '../../../text/display.js';
import { removal } from '../../edits.js';
import type { Rule } from '../../rule.js';

export const duplicateAttribute: Rule = {
  code: 'duplicate-attribute',
  level: 'warning',
  summary: 'An attribute that one statement sets twice',
  reason:
    'One statement sets an attribute twice. `--fix` removes the earlier value, but not from a `graph [...]` that ' +
    'follows a subgraph, which may keep that value.',
  example: { wrong: 'digraph { a [color=red, color=blue] }', right: 'digraph { a [color=blue] }' },
  listen: (context) => ({
    statement(statement, scope) {
      if (statement.type === 'Attribute') return;
      const lists = statement.attributeLists;
      if (lists.length === 0 || (lists.length === 1 && lists[0]!.attributes.length < 2)) return;
      // Setting a graph attribute again leaves the subgraphs that exist with the earlier value, so it is not idle.
      const reachesSubgraphs = graphAttributesOf(statement).length > 0 && scope.children.size > 0;
      const latest = new Map<string, AstAttribute>();
      for (const { attributes } of lists) {
        for (const attribute of attributes) {
          const { value: name, start, end } = attribute.name;
          const earlier = latest.get(name);
          latest.set(name, attribute);
          if (!earlier) continue;
          const message = `${cite(name)} is set twice in this statement, so ${cite(earlier.value.value)} is lost`;
          const removed = removal(context, earlier, 'Remove the earlier value', !reachesSubgraphs);
          context.report({ message, help: 'keep one', start, end, ...removed });
        }
      }
    },
  }),
};
