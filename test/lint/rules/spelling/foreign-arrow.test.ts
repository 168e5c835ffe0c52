import { testRule } from '../../../support/rules.js';

testRule(
  'foreign-arrow',
  [
    ['a → b', 'a → b', 'a -> b'],
    ['a→b→c [color=red]', 'a→b→c', 'a -> b -> c'],
    ['subgraph s { "x y" ← z }', '"x y" ← z', 'z -> "x y"'],
    ['a <-> b', 'a <-> b', 'a -> b'],
    ['a <=> { b c } [color=red]', 'a <=> { b c }', 'a -> { b c }'],
    ['a <- b;\nc -> d', 'a <- b', 'b -> a'],
    ['a <- b -> c', 'a <- b -> c'],
    ['graph { a — b }', 'a — b', 'a -- b'],
  ],
  ['S→aB -> x', '{ ← ↑ → ↓ }', 'Bose–Einstein', 'a "→" b', 'a [label=<->]; b -> <-> -> c', 'a [label=→]', '<b> <-1>'],
);
