import { testRule } from '../../support/rules.js';

testRule('duplicate-attribute', [['a [color=red] [color=blue]', 'color', '']], ['a [color=red]; a [color=blue]']);
