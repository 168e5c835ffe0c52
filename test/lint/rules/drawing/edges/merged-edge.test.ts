import { testRule } from '../../../../support/rules.js';

testRule(
  'merged-edge',
  [
    ['strict digraph {\n  a -> b;\n  a -> b;\n}', 'a -> b', ''],
    ['strict digraph { a -> b; a -> b [color=red] }', 'a -> b'],
    ['strict digraph { a -> { b c }; { a } -> { b c } }', '{ a } -> { b c }'],
    ['strict digraph { a -> b; a -> b [key=k] }', 'a -> b'],
    ['strict graph { a -- b; b -- a }', 'b -- a', ''],
  ],
  ['a -> b; a -> b', 'strict digraph { a -> b; b -> a }'],
);
