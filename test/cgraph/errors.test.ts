import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';

test('levels, and AGPREV', () => {
  const messages = captureErrors();
  ag.agwarningf('a');
  expect([ag.agerrno, ag.agerrors()]).toEqual([ag.AGWARN, 0]);
  ag.agerrorf('b');
  ag.agerr(ag.AGPREV, 'c');
  expect([messages, ag.agerrno]).toEqual([['Warning: a', 'Error: b', 'c'], ag.AGERR]);
  expect([ag.agreseterrors(), ag.agerrors()]).toEqual([ag.AGERR, 0]);
});

test('a message below the level of agseterr is kept for aglasterr', () => {
  const messages = captureErrors();
  const previous = ag.agseterr(ag.AGMAX);
  ag.agerrorf('first');
  ag.agerr(ag.AGPREV, ', more');
  expect([ag.agseterr(previous), messages, ag.aglasterr()]).toEqual([ag.AGMAX, [], 'first, more']);
});

test.each([
  ['%s %5s|%-5s|%.2s', ['a', 'b', 'c', 'defg'], 'a     b|c    |de'],
  ['%d %+03d %lu %x %#X %o %c%%', [-7, 5, 8, 255, 255, 8, 65], '-7 +05 8 ff 0XFF 10 A%'],
  ['%f %.1f %e %g %g %*d', [1.5, 2.26, 1234.5, 0.0001, 1e10, 3, 1], '1.500000 2.3 1.234500e+03 0.0001 1e+10   1'],
  ['%s', ['%d stays'], '%d stays'],
])('the format %j', (format, values, expected) => {
  const messages = captureErrors();
  ag.agerrorf(format, ...values);
  expect(messages).toEqual([`Error: ${expected}`]);
});
