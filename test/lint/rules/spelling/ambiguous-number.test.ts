import { testRule } from '../../../support/rules.js';

testRule(
  'ambiguous-number',
  [
    ['2nd', '2nd', '"2nd"'],
    ['a -> 1.2.3', '1.2.3', '"1.2.3"'],
  ],
  ['"2nd"; n2; 1.2'],
);
