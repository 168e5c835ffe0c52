import { expect, onTestFinished, test, vi } from 'vitest';
import * as ag from '../../src/index.js';
import { captureErrors } from '../support/errors.js';

test('a warning is written with its heading, and is no error', () => {
  const messages = captureErrors();
  ag.agwarningf('a');
  expect(messages).toEqual(['Warning: a']);
  expect(ag.agerrno).toBe(ag.AGWARN);
  expect(ag.agerrors()).toBe(0);
});

test('AGPREV continues a message at its level, without a heading', () => {
  const messages = captureErrors();
  ag.agerrorf('b');
  ag.agerr(ag.AGPREV, 'c');
  expect(messages).toEqual(['Error: b', 'c']);
  expect(ag.agerrno).toBe(ag.AGERR);
});

test('an error is remembered until agreseterrors', () => {
  captureErrors();
  ag.agerr(ag.AGMAX, 'b');
  ag.agwarningf('a');
  expect(ag.agreseterrors()).toBe(ag.AGERR);
  expect(ag.agerrors()).toBe(0);
});

test('a message below the level of agseterr is kept for aglasterr', () => {
  const messages = captureErrors();
  const previous = ag.agseterr(ag.AGMAX);
  ag.agerrorf('first');
  ag.agerr(ag.AGPREV, ', more');
  expect(ag.agseterr(previous)).toBe(ag.AGMAX);
  expect(messages).toEqual([]);
  expect(ag.aglasterr()).toBe('first, more');
});

test('after agseterrf(null), messages go to standard error', () => {
  captureErrors();
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  ag.agseterrf(null);
  ag.agerrorf('b');
  expect(write).toHaveBeenCalledWith('Error: b');
});

test.each([
  ['%s %5s|%-5s|%.2s', ['a', 'b', 'c', 'defg'], 'a     b|c    |de'],
  ['%d %+03d %lu %x %#X %o %c%%', [-7, 5, 8, 255, 255, 8, 65], '-7 +05 8 ff 0XFF 10 A%'],
  ['%f %.1f %e %g %g %*d', [1.5, 2.26, 1234.5, 0.0001, 1e10, 3, 1], '1.500000 2.3 1.234500e+03 0.0001 1e+10   1'],
  ['%u %lx %p %#o %#x', [-1, -(2n ** 32n), 255, 8, 0], '4294967295 ffffffff00000000 0xff 010 0'],
  ['% d|%06.3d|%*d|%d', [1, 2, -3, 4, NaN], ' 1|   002|4  |0'],
  ['%05f %F %.0f %#g %.*f', [Infinity, NaN, -0, 1.5, 1, 2], '  inf NAN -0 1.50000 2.0'],
  ['%s %c', [null, 'x'], '(null) x'],
  ['%s', ['%d stays'], '%d stays'],
])('the format %j', (format, values, expected) => {
  const messages = captureErrors();
  ag.agerrorf(format, ...values);
  expect(messages).toEqual([`Error: ${expected}`]);
});
