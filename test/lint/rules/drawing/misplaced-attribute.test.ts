import { testRule } from '../../../support/rules.js';

testRule(
  'misplaced-attribute',
  [
    ['a [rank=same]', 'rank'],
    ['arrowhead=dot', 'arrowhead'],
    ['a [arrowhead=dot]', 'arrowhead'],
    ['shape=box', 'shape'],
    ['subgraph cluster_a { rankdir=LR; a }', 'rankdir'],
    ['color=red', 'color'],
  ],
  ['a -> b [arrowhead=dot]', 'color=red; subgraph cluster_a { a }', 'a [arrowhead=""]'],
);
