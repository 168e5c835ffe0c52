import { chmodSync, chownSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CodeCache } from '../../../src/cli/launch/code-cache.js';
import { folder, isRoot, STRANGER } from '../../support/cli.js';

const SOURCE = Buffer.from('source');
const CODE = Buffer.from('compiled');

function filled() {
  const place = folder();
  const cache = new CodeCache(place, 'fmt');
  cache.write('a.cjs', SOURCE, CODE);
  return { cache, place, file: join(place, readdirSync(place)[0]!) };
}

describe.skipIf(process.platform === 'win32')('the code cache', () => {
  test('gives back the code of a source', () => {
    expect(filled().cache.read('a.cjs', SOURCE)).toEqual(CODE);
  });

  test('has nothing for another source of the same length', () => {
    expect(filled().cache.read('a.cjs', Buffer.from('sourcE'))).toBeUndefined();
  });

  test('has nothing in a file that is cut short anywhere', () => {
    const { cache, file } = filled();
    const whole = readFileSync(file);
    for (const length of whole.keys()) {
      writeFileSync(file, whole.subarray(0, length));
      expect(cache.read('a.cjs', SOURCE)).toBeUndefined();
    }
  });

  test('has nothing in a file with any byte changed', () => {
    const { cache, file } = filled();
    const whole = readFileSync(file);
    for (const offset of whole.keys()) {
      writeFileSync(file, Buffer.from(whole).fill(0, offset, offset + 1));
      expect(cache.read('a.cjs', SOURCE)).toBeUndefined();
    }
  });

  test('does not trust a file that others can write', () => {
    const { cache, file } = filled();
    chmodSync(file, 0o602);
    expect(cache.read('a.cjs', SOURCE)).toBeUndefined();
  });

  test.runIf(isRoot)('does not trust the file of another user', () => {
    const { cache, file } = filled();
    chownSync(file, STRANGER, STRANGER);
    expect(cache.read('a.cjs', SOURCE)).toBeUndefined();
  });

  test('is silent when it cannot be written', () => {
    const cache = new CodeCache(join(folder(), 'missing'), 'fmt');
    expect(() => cache.write('a.cjs', SOURCE, CODE)).not.toThrow();
  });

  test('removes its old files and no others', () => {
    const place = folder({ 'new.v8': '', 'old.v8': '', 'old.txt': '' });
    for (const name of ['old.v8', 'old.txt']) utimesSync(join(place, name), 0, 0);
    new CodeCache(place, 'fmt').removeOldFiles();
    expect(readdirSync(place)).toEqual(['new.v8', 'old.txt']);
  });
});
