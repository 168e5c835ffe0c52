import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { read } from '../support/graphs.js';

test('a string stays in the pool until its last reference is given back', () => {
  const g = read('graph {}');
  ag.agstrdup(g, 's');
  ag.agstrdup(g, 's');
  expect(ag.agstrfree(g, 's')).toBe(0);
  expect(ag.agstrbind(g, 's')).toBe('s');
  expect(ag.strfree(g, 's')).toBe(0);
  expect(ag.agstrbind(g, 's')).toBeNull();
});

test.each(['never taken', null])('giving back %j fails', (text) => {
  expect(ag.agstrfree(read('graph {}'), text)).toBe(-1);
});

test('the pool keeps HTML apart from text', () => {
  const g = read('graph {}');
  const pooled = ag.agstrdup_html(g, 's');
  expect(ag.aghtmlstr(pooled)).toBe(true);
  expect(ag.agstrbind_html(g, 's')).toBe(pooled);
  expect(ag.agstrbind_text(g, pooled)).toBeNull();
});

test('agstrdup_text takes HTML as text', () => {
  expect(ag.agstrdup_text(read('graph {}'), ag.html('s'))).toBe('s');
});

test('a null graph has a pool of its own', () => {
  ag.agstrdup(null, 'shared');
  expect(ag.agstrbind(null, 'shared')).toBe('shared');
  expect(ag.agstrbind(read('graph {}'), 'shared')).toBeNull();
});

test.each([
  ['a', 'a'],
  ['-1.5', '-1.5'],
  ['1a', '"1a"'],
  ['Node', '"Node"'],
  ['a"b', '"a\\"b"'],
  ['', '""'],
  [ag.html('x'), '<x>'],
])('%j is spelled %s', (value, spelling) => {
  expect(ag.agcanonStr(value)).toBe(spelling);
  expect(ag.agstrcanon(value)).toBe(spelling);
});
