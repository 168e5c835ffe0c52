import { expect, test } from 'vitest';
import { compareBytewise, sameValue, valueKey } from '../../src/text/value.js';
import { html } from '../../src/vocabulary/builders/html.js';

test('HTML strings with the same text are the same value', () => {
  expect(sameValue(html('a'), html('a'))).toBe(true);
});

test('an HTML string differs from a plain one with its text', () => {
  expect(sameValue(html('a'), 'a')).toBe(false);
});

test("a string cannot take an HTML string's key by imitating it", () => {
  const key = valueKey(html('a'));
  expect(valueKey(key)).not.toBe(key);
});

test('strings are ordered by their UTF-8 bytes, not their UTF-16 units', () => {
  expect(['😀', '\uffff', 'ab', 'a'].sort(compareBytewise)).toEqual(['a', 'ab', '\uffff', '😀']);
});
