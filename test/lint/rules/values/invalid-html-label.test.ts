import { testRule } from '../../../support/rules.js';

const cell = (attributes: string) => `<table><tr><td ${attributes}>x</td></tr></table>`;

testRule(
  'invalid-html-label',
  [
    ['a [label=<<table><td>x</td></table>>]', '<td>'],
    ['a [label=<<b>x>]', '<b>'],
    ['a [label=<<blink>x</blink>>]', 'blink'],
    ['a [label=<<font colour="red">x</font>>]', 'colour', 'color'],
    ['a [label=<R & D>]', '&', '&amp;'],
    ['a [label=<x&nbps;>]', '&nbps;', '&nbsp;'],
    ['a -> b [headlabel=<<font color="rde">x</font>>]', 'rde', 'red'],
    [`label=<${cell('valign="center"')}>`, 'center', 'middle'],
    [`node [label=<${cell('border="300"')}>]; { a }`, '300'],
    [`a [label=<${cell('width="100%"')}>]`, '100%'],
    [`a [label=<${cell('bgcolor=""')}>]`, 'bgcolor=""', ''],
    [`a [label=<${cell('sides="left, top"')}>]`, 'left, top', 'lt'],
    [`a [label=<${cell('fixedsize="true" width="9"')}>]`, 'fixedsize'],
    [`a [label=<${cell('bgcolor="4"')}>, colorscheme=blues3]`, '4'],
    [`a [label=< <b>${cell('')}</b>>]`, ' ', ''],
    ['a [label=<<!-- later -->>]', '<<!-- later -->>'],
    ['node [shape=record]; a [label=<<b>x|y</b>>]', '|', '&#124;'],
    ['a [shape=record, label=<x|<font\ncolor="red">y</font>>]', '\n', '\n '],
    ['a [shape=record, label=<x|R & D>]', '&', '&amp;'],
    ['node [label=<<b>x>]', '<b>'],
    ['a [label=< <b><table><tr><td>x</td></tr></table></b>  >]', ' '],
  ],
  [
    'a [label=<<TABLE><TR><TD PORT="p">x<br/>&amp;&#65;</TD></TR></TABLE>>]',
    'a [label="<b>R & D"]',
    'a [tooltip=<R & D>]',
    `a [label=<${cell('bgcolor="3:2" border="1px" align="TEXT"')}>, colorscheme=blues3]`,
    `a [shape=record, label=<{ <b>${cell('')}</b> |x}>, xlabel=<<b>x|y</b>>]`,
  ],
);
