// What happens to a file when the system refuses or fails a step of writing it.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { readSome, writeAll } from '../../src/node/files/descriptors.js';
import { replaceFile } from '../../src/node/files/write-file.js';
import { folder } from '../support/cli.js';
import { systemError, textOf } from '../support/files.js';

vi.mock('node:fs', async (importOriginal) => {
  const real = await importOriginal<typeof fs>();
  const steps = Object.entries(real).filter(([name]) => name.endsWith('Sync') && name !== 'realpathSync');
  return { ...real, ...Object.fromEntries(steps.map(([name, step]) => [name, vi.fn(step as () => unknown)])) };
});

const real = await vi.importActual<typeof fs>('node:fs');

beforeEach(() => {
  vi.resetAllMocks();
});

const failing = (code: string) => () => {
  throw systemError(code);
};

function failOnce(step: (...args: never[]) => unknown, code: string) {
  vi.mocked(step).mockImplementationOnce(failing(code));
}

const callOrder = (step: (...args: never[]) => unknown) => vi.mocked(step).mock.invocationCallOrder[0];

function oldFile() {
  const dir = folder({ a: 'old content' });
  const path = join(dir, 'a');
  fs.chmodSync(path, 0o644);
  vi.clearAllMocks();
  return { dir, path, replace: (content = 'new') => replaceFile(path, (write) => write(content)) };
}

describe('a file that a new one can replace', () => {
  test('is replaced only when the new one is on the disk', () => {
    oldFile().replace();
    expect(callOrder(fs.fsyncSync)).toBeLessThan(callOrder(fs.renameSync));
  });

  test.each(['openSync', 'fchownSync', 'fchmodSync', 'renameSync'] as const)(
    'is written in place if the system refuses %s',
    (step) => {
      const { dir, path, replace } = oldFile();
      const { ino } = fs.statSync(path);
      failOnce(fs[step], 'EPERM');
      replace();
      expect(textOf(path)).toBe('new');
      expect(fs.statSync(path).ino).toBe(ino);
      expect(fs.readdirSync(dir)).toEqual(['a']);
    },
  );

  test.each(['accessSync', 'openSync', 'writeSync', 'fsyncSync', 'renameSync'] as const)(
    'is untouched if %s fails',
    (step) => {
      const { dir, path, replace } = oldFile();
      failOnce(fs[step], 'EIO');
      expect(() => replace()).toThrow('EIO');
      expect(textOf(path)).toBe('old content');
      expect(fs.readdirSync(dir)).toEqual(['a']);
    },
  );
});

test('a new file that cannot be put in its place leaves nothing behind', () => {
  const dir = folder();
  failOnce(fs.renameSync, 'EIO');
  expect(() => replaceFile(join(dir, 'a'), (write) => write('new'))).toThrow('EIO');
  expect(fs.readdirSync(dir)).toEqual([]);
});

describe('a write in place', () => {
  function linkedFile() {
    const file = oldFile();
    fs.linkSync(file.path, join(folder(), 'other name'));
    return file;
  }

  test.each(['new', 'longer than the old content'])('of %j is undone if it fails', (content) => {
    const { dir, path, replace } = linkedFile();
    failOnce(fs.fsyncSync, 'EIO');
    expect(() => replace(content)).toThrow('EIO');
    expect(textOf(path)).toBe('old content');
    expect(fs.readdirSync(dir)).toEqual(['a']);
  });

  test('finds a full disk before it touches an old byte', () => {
    const { path, replace } = linkedFile();
    // Nothing can be written after the first refusal, so the old bytes could not be put back.
    let isFull = false;
    const writeWithinOldRoom = (descriptor: number, bytes: Uint8Array, start: number, length: number, at: number) => {
      isFull ||= at + length > 'old content'.length;
      if (isFull) throw systemError('ENOSPC');
      return real.writeSync(descriptor, bytes, start, length, at);
    };
    vi.mocked(fs.writeSync).mockImplementation(writeWithinOldRoom as typeof fs.writeSync);
    expect(() => replace('longer than the old content')).toThrow('ENOSPC');
    expect(textOf(path)).toBe('old content');
  });

  test('that cannot be undone keeps a private copy of the old content, and says where', () => {
    const { dir, replace } = linkedFile();
    vi.mocked(fs.ftruncateSync).mockImplementation(failing('EIO'));
    expect(() => replace()).toThrow(`its old content is in ${join(dir, '.agdot-')}`);
    const copy = join(
      dir,
      fs.readdirSync(dir).find((name) => name.endsWith('-a.bak'))!,
    );
    expect(textOf(copy)).toBe('old content');
    if (process.platform !== 'win32') expect(fs.statSync(copy).mode & 0o777).toBe(0o600);
  });

  test('goes ahead where no folder takes a copy', () => {
    const { path, replace } = linkedFile();
    vi.mocked(fs.writeFileSync).mockImplementation(failing('EROFS'));
    replace();
    expect(textOf(path)).toBe('new');
  });

  test('removes a copy that it could not finish', () => {
    const { dir, replace } = linkedFile();
    vi.mocked(fs.writeFileSync).mockImplementationOnce((copy) => {
      real.writeFileSync(copy, 'old');
      throw systemError('ENOSPC');
    });
    replace();
    expect(fs.readdirSync(dir)).toEqual(['a']);
  });

  test('that has no copy and cannot be undone says that the file may be damaged', () => {
    const { replace } = linkedFile();
    vi.mocked(fs.writeFileSync).mockImplementation(failing('EROFS'));
    vi.mocked(fs.ftruncateSync).mockImplementation(failing('EIO'));
    expect(() => replace()).toThrow('EIO (it may be damaged)');
  });
});

describe('a descriptor', () => {
  test('that is not ready, or takes only a part, is written to until it has all', () => {
    const path = join(folder(), 'a');
    const descriptor = fs.openSync(path, 'w');
    failOnce(fs.writeSync, 'EAGAIN');
    vi.mocked(fs.writeSync).mockImplementationOnce(() => real.writeSync(descriptor, 'wh'));
    writeAll(descriptor, 'whole');
    fs.closeSync(descriptor);
    expect(textOf(path)).toBe('whole');
  });

  test('has ended when a read fails with EOF, as a pipe does on Windows', () => {
    failOnce(fs.readSync, 'EOF');
    expect(readSome(0, new Uint8Array(1))).toBe(0);
  });
});
