import { testRule } from '../../../support/rules.js';

testRule(
  'unformatted',
  [['digraph {\n  a;\n  b->c;\n}\n', '->c;', 'digraph {\n  a;\n  b -> c;\n}\n']],
  ['digraph {\n  a;\n}\n'],
);
