import { expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { testRule, whole } from '../../../support/rules.js';

testRule(
  'split-name',
  [
    ['a -> eu-1->b', 'eu-1', '"eu-1"'],
    ['2024-01-15', '2024-01-15', '"2024-01-15"'],
    ['v1.2 [shape=box]', 'v1.2', '"v1.2"'],
    ['9c1d-4e2f-8a3b-1c', '9c1d-4e2f-8a3b-1c'],
    ['label=Q3-2024', 'Q3-2024', '"Q3-2024"'],
    ['Java -> C#', 'C#', '"C#"'],
    ['issue#12 -> done', 'issue#12', '"issue#12"'],
    ['a:out-1 -> b', 'out-1', '"out-1"'],
    ['"the "big one" here" -> b', '"the "big one" here"', '"the \\"big one\\" here"'],
    ['"a ""b"" c"', '"a ""b"" c"', '"a \\"b\\" c"'],
    ['a [label="x"]\nlabel="step #1;\nlabel="step #2";', '"step #1;\nlabel="', '"'],
  ],
  [
    'a->-1; b -1',
    '2nd',
    'graph { "a"--b"c"; x--1 }',
    'a[label="x"color="y"]',
    '"a"->"b"',
    '<x>y',
    'a# the start',
    'a #1',
  ],
);

test('the numbers in a split name get no findings of their own', () => {
  expect(lint(whole('3f2a-7b1c-0d')).map(({ code }) => code)).toEqual(['split-name']);
});
