import type { AstAttribute } from '../../syntax/ast.js';
import { cite } from '../../text/display.js';
import { removal } from '../findings.js';
import type { Rule } from '../rule.js';

export const duplicateAttribute: Rule = {
  code: 'duplicate-attribute',
  level: 'warning',
  summary: 'An attribute that one statement sets twice',
  listen: ({ source, report }) => ({
    statement(statement) {
      if (statement.type === 'Attribute') return;
      const lists = statement.attributeLists;
      if (lists.length === 0 || (lists.length === 1 && lists[0]!.attributes.length < 2)) return;
      const latest = new Map<string, AstAttribute>();
      for (const { attributes } of lists) {
        for (const attribute of attributes) {
          const { value: name, start, end } = attribute.name;
          const earlier = latest.get(name);
          latest.set(name, attribute);
          if (!earlier) continue;
          const message = `${cite(name)} is set twice in this statement, so ${cite(earlier.value.value)} is lost`;
          report({ message, help: 'keep one', start, end, ...removal(source, earlier, 'Remove the earlier value') });
        }
      }
    },
  }),
};
