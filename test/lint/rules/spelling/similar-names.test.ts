import { testRule } from '../../../support/rules.js';

testRule(
  'similar-names',
  [
    ['web; Web', 'Web', 'web'],
    ['Web -> db; web -> db', 'web', 'Web'],
    ['Web -> db; web -> cache; web -> disk', 'web', 'web'],
    ['web -> db; Web -> cache; WEB -> disk', 'Web', 'web'],
    ['web [shape=box]; web -> db; { rank=same; Web; db }', 'Web', 'web'],
    ['web [label=Web]; web -> db; Web -> cache', 'Web', 'web'],
    ['caf\u00e9; cafe\u0301', 'cafe\u0301'],
    ['node [shape=box]; db [color=red]; x -> DB', 'DB', 'db'],
  ],
  [
    'web; web; webs',
    'digraph { ab } digraph { AB }',
    'x -> y; X -> y; é; É',
    'List -> list',
    'a -> EXPR; expr [label=EXPR]; b -> expr',
    'fft; FFT; a -> fft; b -> FFT',
    'ab -> cd -> ef -> gh; AB -> CD -> EF -> GH',
    'in1 -> { a b }; in1 -> c; in1 -> d; IN1 -> a; IN1 -> b; IN1 -> c',
    'Id -> id; id [shape=box]; Id [color=red]',
  ],
);
