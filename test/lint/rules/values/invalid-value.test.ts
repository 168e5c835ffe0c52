import { testRule } from '../../../support/rules.js';

testRule(
  'invalid-value',
  [
    ['a [style="filled,\\\ndahsed"]', 'dahsed', 'dashed'],
    ['a [style="filled," + "dahsed"]', '"filled," + "dahsed"', '"filled,dashed"'],
    ['a [shape=<elipse>]', '<elipse>', '<ellipse>'],
    ['a [width=wide]', 'wide'],
    ['a [fontsize="12pt"]', '"12pt"', '12'],
    ['a [penwidth=-1]', '-1', '0'],
    ['compound=ture', 'ture', 'true'],
    ['rankdir=TD', 'TD', 'TB'],
    ['a [shape=elipse]', 'elipse', 'ellipse'],
    ['a -> b [arrowhead=diamnod]', 'diamnod', 'diamond'],
    ['a [style="filled,dahsed"]', 'dahsed', 'dashed'],
    ['a [pos="1;2"]', '"1;2"'],
    ['a [color=grene]', 'grene', 'green'],
    ['a -> b [color="red:bleu;0.5"]', 'bleu', 'blue'],
    ['a -> b [color="red;0.7:blue;0.7"]', '0.7'],
    ['a [colorscheme=blues3, color=4]', '4'],
    ['a [colorscheme=blue9]', 'blue9', 'blues9'],
  ],
  [
    'a [width=0, shape=Mrecord, style="rounded, filled", pos="1,2!"]',
    'a [color="#ff000080", fillcolor="0.5 0.5 1", fontcolor="/blues9/3"]',
    'node [color=3]; a [colorscheme=set19]',
    'a -> b [arrowhead=olboxrvee, constraint=no]',
    'a [shape=""]',
  ],
);
