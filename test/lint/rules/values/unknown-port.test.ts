import { testRule } from '../../../support/rules.js';

testRule(
  'unknown-port',
  [
    ['a [shape=record, label="<left> x"]; a -> b [tailport=lfet]', 'lfet', 'left'],
    ['a [shape=record, label="<left> x"]; a:"lfet" -> { b c }', '"lfet"'],
    ['a [shape=record, label="<left> x"]; a:lfet -> b', 'lfet', 'left'],
    ['a -> b:north', 'north', 'n'],
    ['a -> b:wn', 'wn', 'nw'],
    ['a -> b:p1', 'p1'],
    ['a [shape=record, label=<<table><tr><td port="p">x</td></tr></table>>]; a:p -> b', 'p'],
    ['a [shape=record, label="<p> x"]; a:p:up -> b', 'up'],
  ],
  ['a:ne -> b:_', 'a:P:s -> b; a [label=<<table><tr><td port="p">x</td></tr></table>>]'],
);
