import { testRule } from '../../../support/rules.js';

testRule(
  'unquoted-value',
  [
    ['label=Order flow, part 2\na', 'Order flow, part 2', '"Order flow, part 2"'],
    ['subgraph cluster_a { label=Web tier; a }', 'Web tier', '"Web tier"'],
    ['bgcolor=0.5 0.2 1 rankdir=LR', '0.5 0.2 1', '"0.5 0.2 1"'],
    ['label=<in> <out>', '<in> <out>', '"<in> <out>"'],
    ['label=step #2;', 'step #2', '"step #2"'],
    ['bgcolor=#eee\na', '#eee', '"#eee"'],
    ['label=<b>Big</b> and <i>small</i>', '<b>Big</b> and <i>small</i>'],
    ['<u>a</u> -> b', '<u>a</u>'],
  ],
  [
    '{ rank=same a b }',
    'rankdir=LR a b',
    'nodesep=1 2 3',
    'label=Title a -> b',
    'label=Title a [color=red]',
    'label=Title subgraph { a }',
    'label=Title # the title',
    'subgraph cluster_a { label=A x y }',
    '<b> -> <i>',
    'label=<<b>x</b>>',
  ],
);
