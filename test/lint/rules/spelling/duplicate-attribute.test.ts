import { testRule } from '../../../support/rules.js';

testRule(
  'duplicate-attribute',
  [
    ['a [\n  color=red,\n  color=blue\n]', 'color', ''],
    ['a [color=red /* why */, color=blue]', 'color'],
    ['a [color=red\n, color=blue]', 'color'],
    ['{ a } graph [label=x, label=y]', 'label', ''],
    ['a [color=red] [color=blue]', 'color', ''],
  ],
  ['a [color=red]; a [color=blue]'],
);
