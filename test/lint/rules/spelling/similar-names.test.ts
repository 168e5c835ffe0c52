import { testRule } from '../../../support/rules.js';

testRule(
  'similar-names',
  [
    ['web; Web', 'Web', 'web'],
    ['Web -> db; web -> db', 'web', 'Web'],
    ['caf\u00e9; cafe\u0301', 'cafe\u0301'],
  ],
  ['web; web; webs', 'digraph { a } digraph { A }'],
);
