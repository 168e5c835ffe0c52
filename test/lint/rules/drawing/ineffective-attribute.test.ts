import { testRule } from '../../../support/rules.js';

testRule(
  'ineffective-attribute',
  [
    ['subgraph cluster_a { fillcolor=red; style=dashed }', 'fillcolor'],
    ['a [fillcolor=red]', 'fillcolor'],
    ['{ a b } [color=red]', '[color=red]'],
    ['subgraph s { bgcolor=red; a }', 'bgcolor'],
  ],
  [
    'node [fillcolor=red]; a; b [style=filled]',
    'a -> b [fillcolor=red]',
    'a -> { b c } [color=red]',
    'subgraph s { bgcolor=red; subgraph cluster_a { a } }',
  ],
);
