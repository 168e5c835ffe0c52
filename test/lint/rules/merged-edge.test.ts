import { testRule } from '../../support/rules.js';

testRule(
  'merged-edge',
  [['strict graph { a -- b; b -- a }', 'b -- a', '']],
  ['a -> b; a -> b', 'strict digraph { a -> b; b -> a }'],
);
