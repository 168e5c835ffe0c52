import { findingOf } from '../../findings.js';
import { labelIn } from '../../values.js';
import type { Rule } from '../../rule.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { LABEL } from '../../../vocabulary/types.js';

export const invalidHtmlLabel: Rule = {
  code: 'invalid-html-label',
  level: 'error',
  summary: 'An HTML label that Graphviz refuses, or of which it ignores a part',
  reason:
    'Checks the balance and nesting of elements, their names and attributes, entities, a bare `&`, and text ' +
    "outside a table's cells.",
  example: { wrong: 'digraph { a [label=<R & D>] }', right: 'digraph { a [label=<R &amp; D>] }' },
  listen: ({ source, report }) => ({
    setting(setting) {
      if (!setting.isHtml || ATTRIBUTES.get(setting.name)?.type !== LABEL) return;
      for (const complaint of labelIn(setting).complaints) report(findingOf(source, setting, complaint));
    },
  }),
};
