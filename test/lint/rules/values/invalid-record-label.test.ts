import { testRule } from '../../../support/rules.js';

testRule(
  'invalid-record-label',
  [
    ['a, b [shape=record, label="\\"x\\" > y"]', '>'],
    ['a [shape=record, label=<{<b>x</b>>]', '{'],
    ['a [shape=record, label="{x|y"]', '{'],
    ['node [shape=Mrecord]; a [label="x > y"]', '>'],
    ['node [shape=record]; { a [label="{Bag|items: List<Item>}"] }', '<Item>', '\\<Item\\>'],
    ['a [shape=record, label="<<interface>>|Bag"]', '<<interface>>', '\\<\\<interface\\>\\>'],
    ['a [shape=record, label="<b>x</b>|y"]', '"<b>x</b>|y"', '<<b>x</b>|y>'],
  ],
  ['a [shape=record, label="<p> x|{y|\\>}"]', 'a [label="{x|y"]', 'a [shape=record, label="\\ {x}\\ |<br> y"]'],
);
