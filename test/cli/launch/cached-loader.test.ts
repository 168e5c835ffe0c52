import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { CachedLoader } from '../../../src/cli/launch/cached-loader.js';
import { CodeCache } from '../../../src/cli/launch/code-cache.js';
import { folder } from '../../support/cli.js';

function project(files: Record<string, string>) {
  const code = folder(files);
  const cache = new CodeCache(folder(), 'fmt');
  const runWith = (...names: string[]) => {
    const loader = new CachedLoader(code, cache, (name) => `built-in ${name}`);
    const results = names.map(loader.require);
    loader.save();
    return results;
  };
  return { code, cache, runWith };
}

describe.skipIf(process.platform === 'win32')('the cached loader', () => {
  test('gives a file its neighbours, the built-in modules and its place', () => {
    const { code, runWith } = project({
      'a.cjs': 'module.exports = [require("./b.cjs").b, require("fs"), __filename, __dirname]',
      'b.cjs': 'exports.b = 1',
    });
    expect(runWith('./a.cjs')[0]).toEqual([1, 'built-in fs', join(code, 'a.cjs'), code]);
  });

  test('runs a file once', () => {
    const [first, second] = project({ 'a.cjs': '' }).runWith('./a.cjs', './a.cjs');
    expect(second).toBe(first);
  });

  test('keeps the lines and columns of a stack trace', () => {
    const { runWith } = project({ 'a.cjs': 'exports.e = new Error()' });
    expect(runWith('./a.cjs')[0]).toHaveProperty('e.stack', expect.stringContaining('a.cjs:1:13'));
  });

  test('runs the new text of a file that has changed', () => {
    const { code, runWith } = project({ 'a.cjs': 'module.exports = 1' });
    runWith('./a.cjs');
    writeFileSync(join(code, 'a.cjs'), 'module.exports = 2');
    expect(runWith('./a.cjs')).toEqual([2]);
  });

  test('saves nothing when all was cached', () => {
    const { cache, runWith } = project({ 'a.cjs': '' });
    runWith('./a.cjs');
    const write = vi.spyOn(cache, 'write');
    runWith('./a.cjs');
    expect(write).not.toHaveBeenCalled();
  });

  test('saves every file again when one was new', () => {
    const { cache, runWith } = project({ 'a.cjs': '', 'b.cjs': '' });
    runWith('./a.cjs');
    const write = vi.spyOn(cache, 'write');
    runWith('./a.cjs', './b.cjs');
    expect(write).toHaveBeenCalledTimes(2);
  });
});
