import { chmodSync, chownSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cacheFolder } from '../../../src/cli/launch/cache-folder.js';
import { folder, isRoot, STRANGER } from '../../support/cli.js';

describe.skipIf(process.platform === 'win32')('the folder of the code cache', () => {
  test.each([
    ['linux', '.cache/agdot'],
    ['darwin', 'Library/Caches/agdot'],
  ])('on %s is %s in the home', (platform, path) => {
    const HOME = folder({ 'Library/a': '' });
    expect(cacheFolder({ HOME }, platform)).toBe(join(HOME, path));
  });

  test('is under XDG_CACHE_HOME if that is set', () => {
    const XDG_CACHE_HOME = folder();
    expect(cacheFolder({ XDG_CACHE_HOME, HOME: folder() })).toBe(join(XDG_CACHE_HOME, 'agdot'));
  });

  test('is closed to other users', () => {
    expect(statSync(cacheFolder({ XDG_CACHE_HOME: folder() })!).mode & 0o777).toBe(0o700);
  });

  test.each([{}, { HOME: '.' }, { XDG_CACHE_HOME: '.' }])('does not exist with the environment %j', (env) => {
    expect(cacheFolder(env)).toBeNull();
  });

  test.each(['AGDOT_NO_CACHE', 'NODE_DISABLE_COMPILE_CACHE'])('is turned off by %s', (name) => {
    expect(cacheFolder({ XDG_CACHE_HOME: folder(), [name]: '1' })).toBeNull();
  });

  test('is not made in a home that is missing', () => {
    const parent = folder();
    expect(cacheFolder({ HOME: join(parent, 'missing') })).toBeNull();
    expect(readdirSync(parent)).toEqual([]);
  });

  test('is not made in a folder that all can write', () => {
    const XDG_CACHE_HOME = folder();
    chmodSync(XDG_CACHE_HOME, 0o1777);
    expect(cacheFolder({ XDG_CACHE_HOME })).toBeNull();
    expect(readdirSync(XDG_CACHE_HOME)).toEqual([]);
  });

  test.runIf(isRoot)('is not made in the home of another user', () => {
    const HOME = folder();
    chownSync(HOME, STRANGER, STRANGER);
    expect(cacheFolder({ HOME })).toBeNull();
    expect(readdirSync(HOME)).toEqual([]);
  });

  test('is not used if others can write it', () => {
    const XDG_CACHE_HOME = folder({ 'agdot/a': '' });
    chmodSync(join(XDG_CACHE_HOME, 'agdot'), 0o770);
    expect(cacheFolder({ XDG_CACHE_HOME })).toBeNull();
  });

  test('is not used if it is a link', () => {
    const XDG_CACHE_HOME = folder();
    symlinkSync(folder(), join(XDG_CACHE_HOME, 'agdot'));
    expect(cacheFolder({ XDG_CACHE_HOME })).toBeNull();
  });
});
