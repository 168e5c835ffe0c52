import type { AstAttribute } from '../../../syntax/ast.js';
import { cite, excerpt } from '../../../text/display.js';
import { readingOf } from '../../../vocabulary/values/readings.js';
import type { Finding, Rule } from '../../rule.js';

export const duplicateAttribute: Rule = {
  code: 'duplicate-attribute',
  level: 'warning',
  summary: 'An attribute that one statement gives two different values',
  reason:
    'Graphviz takes the last value. Only the author knows which was meant, so there is no fix. The same value twice ' +
    'is a `leftover`.',
  example: { wrong: 'digraph { a [color=red, color=blue] }', right: 'digraph { a [color=red] }' },
  listen: ({ report }) => ({
    statement(statement) {
      if (statement.type === 'Attribute') return;
      const lists = statement.attributeLists;
      if (lists.length === 0 || (lists.length === 1 && lists[0]!.attributes.length < 2)) return;
      const latest = new Map<string, AstAttribute>();
      for (const { attributes } of lists) {
        for (const attribute of attributes) {
          const earlier = latest.get(attribute.name.value);
          latest.set(attribute.name.value, attribute);
          if (earlier && isLost(earlier, attribute)) report(findingOf(earlier, attribute));
        }
      }
    },
  }),
};

function isLost({ name, value }: AstAttribute, later: AstAttribute): boolean {
  return value.value !== '' && readingOf(name.value, value.value) !== readingOf(name.value, later.value.value);
}

function findingOf(earlier: AstAttribute, later: AstAttribute): Finding {
  const { value: name, start, end } = later.name;
  const [lost, kept] = [cite(earlier.value.value), cite(later.value.value)];
  return {
    message: `${cite(name)} is set twice in this statement, so ${lost} is lost`,
    help: name === 'style' ? bothStyles(earlier, later) : `keep ${lost} or ${kept}, and remove the other`,
    start,
    end,
    alsoExplains: [earlier],
    topic: `${name} loses ${lost}`,
  };
}

function bothStyles(earlier: AstAttribute, later: AstAttribute): string {
  return `write style="${excerpt(earlier.value.value)},${excerpt(later.value.value)}" for both, or keep one`;
}
