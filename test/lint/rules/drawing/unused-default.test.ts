import { testRule } from '../../../support/rules.js';

testRule(
  'unused-default',
  [
    ['a; node [shape=box]; a', 'shape'],
    ['{ edge [color=red] } a -> b', 'color'],
    ['node [shape=box]; node [shape=oval]; a', 'shape'],
  ],
  ['node [shape=box]; { a }', 'a; node [shape=""]'],
);
