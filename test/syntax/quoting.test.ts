import { expect, test } from 'vitest';
import { html } from '../../src/index.js';
import { spell } from '../../src/syntax/quoting.js';

test.each([
  ['a_1', 'a_1'],
  ['-1.5', '-1.5'],
  ['1a', '"1a"'],
  ['Strict', '"Strict"'],
  ['say "hi"', '"say \\"hi\\""'],
  ['ends in \\', '"ends in " + <\\> + ""'],
])('%j is spelled %s', (value, spelled) => expect(spell(value)).toBe(spelled));

test('an HTML string with an unbalanced bracket has no spelling', () => {
  expect(() => spell(html('a > b'))).toThrow("unbalanced '<' or '>'");
});

test('a NUL has no spelling', () => {
  expect(() => spell('a\0')).toThrow('cannot hold the NUL character');
});
