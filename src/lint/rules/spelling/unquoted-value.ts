import { bareMarkupAt, unquotedValueIn } from '../../../source/slips/unquoted-values.js';
import type { Rule } from '../../rule.js';
import { reportSlipsInIds } from './ids.js';

export const unquotedValue: Rule = {
  code: 'unquoted-value',
  level: 'warning',
  summary: 'A value that ends early, for want of quotes or of its outer brackets',
  reason:
    'Without quotes a value ends at the first blank, and HTML without a `<` and a `>` around it ends with its first ' +
    'tag. In a list the rest is a syntax error, but after `label=` as a statement it is drawn as nodes.',
  example: {
    wrong: 'digraph { label=Site map; a -> b }',
    right: 'digraph { label="Site map"; a -> b }',
    isDrawn: true,
  },
  listen: (context) => ({
    statement(statement, scope) {
      if (statement.type !== 'Attribute') return;
      const problem = unquotedValueIn(context.source, statement, scope.parent !== null);
      if (problem) context.report({ ...problem, isCause: true });
    },
    ...reportSlipsInIds(context, bareMarkupAt),
  }),
};
