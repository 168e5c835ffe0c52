import { testRule } from '../../../../support/rules.js';

testRule(
  'merged-edge',
  [
    ['strict digraph { a -> b [color=red]; a -> b [color=blue] }', 'a -> b'],
    ['strict digraph { a -> { b c } [label=x]; { a } -> { b c } [label=y] }', '{ a } -> { b c }'],
    ['strict digraph { a -> b; a -> b [key=k] }', 'a -> b'],
    ['strict digraph { a:w -> b; a:e -> b }', 'a:e -> b'],
    ['strict graph { a -- b [label=x]; b -- a [label=y] }', 'b -- a'],
  ],
  [
    'a -> b [label=x]; a -> b [label=y]',
    'strict digraph { a -> b [label=x]; b -> a [label=y] }',
    'strict digraph { a -> b -> c; a -> b -> d }',
    'strict digraph { edge [color=tan]; a -> b [label=x]; a -> b [label=x, color=red] }',
    'strict graph { a:w -- b; b -- a:w }',
  ],
);
