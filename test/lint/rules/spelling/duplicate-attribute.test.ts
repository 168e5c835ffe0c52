import { testRule } from '../../../support/rules.js';

testRule(
  'duplicate-attribute',
  [
    ['a [\n  color=red,\n  color=blue\n]', 'color'],
    ['f [shape=record, shape=box, label="{a|b}"]', 'shape'],
    ['a [style=filled, style=rounded]', 'style'],
    ['{ a } graph [label=x, label=y]', 'label'],
    ['a [color=red] [color=blue]; b [color=red, color=blue]', 'color'],
  ],
  ['a [color=red]; a [color=blue]', 'a [color=red, color="red"]', 'a [label="", label=x]'],
);
