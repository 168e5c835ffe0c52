import { testRule } from '../../../support/rules.js';

testRule(
  'quoted-html',
  [
    ['a [label="<<b>Total</b>>"]', '"<<b>Total</b>>"', '<<b>Total</b>>'],
    ['edge [label="one<br>two"]; { a -> b }', '"one<br>two"', '<one<br/>two>'],
    ['label="<FONT COLOR=\\"red\\">x</FONT>"', '"<FONT COLOR=\\"red\\">x</FONT>"', '<<FONT COLOR="red">x</FONT>>'],
    ['a [label="<b>R & D</b>"]', '"<b>R & D</b>"'],
  ],
  [
    'a [label="<<interface>>"]; b [label="List<b>"]; c [label="<table>"]; d [label="</b>"]; e [label="<br>"]',
    'a [label="<div>x</div>", tooltip="<b>x</b>"]',
    'a [shape=record, label="<b>x</b>"]',
  ],
);
