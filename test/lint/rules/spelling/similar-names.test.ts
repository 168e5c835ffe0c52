import { testRule } from '../../../support/rules.js';

testRule(
  'similar-names',
  [
    ['web; Web', 'Web', 'web'],
    ['Web -> db; web -> db', 'web', 'Web'],
    ['caf\u00e9; cafe\u0301', 'cafe\u0301'],
    ['node [shape=box]; db [color=red]; x -> DB', 'DB', 'db'],
  ],
  ['web; web; webs', 'digraph { ab } digraph { AB }', 'x -> X; é -> É', 'Id -> id; id [shape=box]; Id [color=red]'],
);
