import { RULE_LEVELS, RULES } from '../../../lint/rules/index.js';
import { ENGINES } from '../../../vocabulary/engines.js';
import { listOfStrings, type Schema, section } from './json-schema.js';

const LEVELS = RULES.map(({ code, summary, level }): [string, Schema] => [
  code,
  { description: `${summary}.`, type: 'string', enum: RULE_LEVELS, default: level },
]);

export const LINT_SECTION = section('The rules of agdot lint.', {
  rules: section('The level of each rule.', Object.fromEntries(LEVELS)),
  allowAttributes: listOfStrings('Attributes of your own. A * stands for any text.'),
  engine: { description: 'The layout engine of graphs that name none.', type: 'string', enum: ENGINES },
});
