import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBytes } from '../../src/node/files/read-file.js';
import { folder } from '../support/cli.js';

test('a file at the size limit is read, and one over it is refused', () => {
  const path = join(folder({ a: '12345' }), 'a');
  expect(readBytes(path, { maxInputBytes: 5 })).toHaveLength(5);
  expect(() => readBytes(path, { maxInputBytes: 4 })).toThrow('maxInputBytes');
});

test.skipIf(process.platform === 'win32')('an endless input is refused when it passes the limit', () => {
  expect(() => readBytes('/dev/zero', { maxInputBytes: 3_000_000 })).toThrow('maxInputBytes');
});
