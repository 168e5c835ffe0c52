import { testRule } from '../../../support/rules.js';

testRule(
  'invalid-record-label',
  [
    ['a, b [shape=record, label="\\"x\\" > y"]', '>'],
    ['a [shape=record, label=<{<b>x</b>>]', '{'],
    ['a [shape=record, label="{x|y"]', '{'],
    ['node [shape=Mrecord]; a [label="x > y"]', '>'],
  ],
  ['a [shape=record, label="<p> x|{y|\\>}"]', 'a [label="{x|y"]'],
);
