import type { Rule } from '../../rule.js';

/** The lexer finds these; the rule gives them a level. */
export const ambiguousNumber: Rule = {
  code: 'ambiguous-number',
  level: 'warning',
  summary: 'A word that starts with a number, which Graphviz splits in two',
  reason: 'Graphviz splits a word that starts with a number, so `2nd` is the nodes `2` and `nd`.',
  example: { wrong: 'digraph { first -> 2nd }', right: 'digraph { first -> "2nd" }' },
  listen: ({ report }) => ({
    file(warnings) {
      for (const warning of warnings) {
        if (warning.code === 'ambiguous-number') report(warning);
      }
    },
  }),
};
