import { expect, test } from 'vitest';
import { editDot, readDot, readGraph } from '../../src/index.js';

test.each([readGraph, readDot, editDot])('%o says when it gets a path in place of a text', (read) => {
  expect(() => read('../docs/shop.gv')).toThrow("this is a file's name, not DOT");
});

test('a comment may end in the name of a file', () => {
  expect(readDot('// see shop.gv')).toEqual([]);
});
