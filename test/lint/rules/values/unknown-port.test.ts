import { testRule } from '../../../support/rules.js';

testRule(
  'unknown-port',
  [
    ['a [shape=record, label="<left> x"]; a -> b [tailport=lfet]', 'lfet', 'left'],
    ['a [shape=record, label="<left> x"]; a:"lfet" -> { b c }', '"lfet"'],
    ['a [shape=record, label="<left> x"]; a:lfet -> b', 'lfet', 'left'],
    ['a -> b:north', 'north'],
    ['a [shape=record, label="<p> x"]; a:p:up -> b', 'up'],
  ],
  ['a:ne -> b:_', 'a:P:s -> b; a [label=<<table><tr><td port="p">x</td></tr></table>>]'],
);
