import { testRule } from '../../../support/rules.js';

testRule(
  'invalid-html-label',
  [
    ['a [label=<<table><td>x</td></table>>]', '<td>'],
    ['a [label=<<b>x>]', '<b>'],
    ['a [label=<<blink>x</blink>>]', 'blink'],
    ['a [label=<<font colour="red">x</font>>]', 'colour', 'color'],
    ['a [label=<R & D>]', '&', '&amp;'],
    ['a [label=<x&nbps;>]', '&nbps;', '&nbsp;'],
  ],
  [
    'a [label=<<TABLE><TR><TD PORT="p">x<br/>&amp;&#65;</TD></TR></TABLE>>]',
    'a [label="<b>R & D"]',
    'a [tooltip=<R & D>]',
  ],
);
