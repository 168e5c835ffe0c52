import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appendToFile, createFile, replaceFile, type Write } from '../../src/node/files/write-file.js';
import { agdot, agdotUnprivileged, BIN, canRun, folder, isRoot, STRANGER } from '../support/cli.js';
import { MESSY, textOf, TIDY } from '../support/files.js';

function failHalfway(write: Write) {
  write('half');
  throw new Error('failed');
}

/** Runs a script in which `agdot` is the built command. */
function shell(script: string, cwd: string, wrapper: string[] = []) {
  const [command, ...args] = [...wrapper, 'bash', '-c', `agdot() { "$NODE" "$BIN" "$@"; }; ${script}`];
  return spawnSync(command, args, { cwd, encoding: 'utf8', env: { ...process.env, NODE: process.execPath, BIN } });
}

describe.skipIf(process.platform === 'win32' || !canRun('bash', '-c', ':'))('with a POSIX shell', () => {
  test.each([
    'agdot canon a.gv -o /dev/stdout >> log',
    'agdot canon a.gv -o /dev/stderr 2>> log',
    'agdot canon a.gv -o /dev/fd/3 3>> log',
    'ln -s /dev/stdout link; agdot canon a.gv -o link >> log',
    'agdot convert a.gv --to dot -o /dev/stdout >> log',
    'agdot convert a.gv --to dot --force -o /dev/stdout >> log',
    'agdot convert a.gv --to dot -o >(cat) | cat >> log',
  ])('%s adds to the log', (script) => {
    const cwd = folder({ 'a.gv': MESSY, log: 'before\n' });
    expect(shell(script, cwd)).toMatchObject({ status: 0, stderr: '' });
    expect(textOf(cwd, 'log')).toBe(`before\n${TIDY}`);
  });

  test('output to /dev/stdout stays between what the shell writes around it', () => {
    const cwd = folder({ 'a.gv': MESSY });
    shell('{ echo before; agdot canon a.gv -o /dev/stdout; echo after; } > log', cwd);
    expect(textOf(cwd, 'log')).toBe(`before\n${TIDY}after\n`);
  });

  test("/dev/stdout may be a socket, as it is for Node's children", () => {
    expect(agdot(['canon', '-o', '/dev/stdout'], { input: MESSY })).toMatchObject({ status: 0, stdout: TIDY });
  });

  test('/dev/null needs no --force', () => {
    expect(agdot(['convert', '--to', 'dot', '-o', '/dev/null'], { input: MESSY }).status).toBe(0);
  });

  test('a named pipe is written to, and stays a pipe', () => {
    const cwd = folder({ 'a.gv': MESSY });
    const script = 'mkfifo p.gv; exec 3<> p.gv; agdot convert a.gv -o p.gv && head -n 3 <&3';
    expect(shell(script, cwd).stdout).toBe(TIDY);
    expect(fs.statSync(join(cwd, 'p.gv')).isFIFO()).toBe(true);
  });

  test('fmt --write refuses a pipe', () => {
    expect(shell('agdot fmt --write <(echo "graph{a}")', folder()).stderr).toContain('cannot be rewritten');
  });

  test('a write in place that runs out of room leaves the old content', () => {
    const content = `graph{${'a--b '.repeat(200)}}`;
    const cwd = folder({ 'a.gv': content });
    expect(shell('ln a.gv b; ulimit -f 1; agdot fmt --write a.gv', cwd).status).toBe(2);
    expect(textOf(cwd, 'a.gv')).toBe(content);
    expect(fs.readdirSync(cwd)).toEqual(['a.gv', 'b']);
  });

  test.skipIf(!canRun('unshare', '-m', 'mount', '--bind', BIN, BIN))('a bind-mounted file is formatted', () => {
    const cwd = folder({ 'a.gv': '', outside: MESSY });
    expect(shell('mount --bind outside a.gv && agdot fmt --write a.gv', cwd, ['unshare', '-m']).status).toBe(0);
    expect(textOf(cwd, 'outside')).toBe(TIDY);
    expect(fs.readdirSync(cwd)).toEqual(['a.gv', 'outside']);
  });

  test.skipIf(!isRoot).each([0o660, 0o600])(
    'a file of mode %i keeps an owner or group that its writer cannot give',
    (mode) => {
      const cwd = folder({ 'team/a.gv': MESSY });
      const path = join(cwd, 'team/a.gv');
      fs.chmodSync(join(cwd, 'team'), 0o777);
      const [uid, gid] = mode === 0o660 ? [STRANGER + 1, STRANGER] : [STRANGER, STRANGER + 1];
      fs.chownSync(path, uid, gid);
      fs.chmodSync(path, mode);
      expect(agdotUnprivileged(['fmt', '--write', 'team'], cwd).status).toBe(0);
      expect(textOf(path)).toBe(TIDY);
      expect(fs.statSync(path)).toMatchObject({ uid, gid, mode: fs.constants.S_IFREG | mode });
      expect(fs.readdirSync(join(cwd, 'team'))).toEqual(['a.gv']);
    },
  );

  test('a file that its group may write stays the same file, so that it keeps any access control list', () => {
    const path = join(folder({ a: 'old' }), 'a');
    fs.chmodSync(path, 0o660);
    const { ino } = fs.statSync(path);
    replaceFile(path, (write) => write('new'));
    expect(fs.statSync(path).ino).toBe(ino);
  });

  test('a writable file in a read-only folder is formatted', () => {
    const cwd = folder({ 'locked/a.gv': MESSY });
    fs.chmodSync(join(cwd, 'locked/a.gv'), 0o606);
    fs.chmodSync(join(cwd, 'locked'), 0o555);
    const { status } = agdotUnprivileged(['fmt', '--write', 'locked'], cwd);
    fs.chmodSync(join(cwd, 'locked'), 0o755);
    expect(status).toBe(0);
    expect(textOf(cwd, 'locked/a.gv')).toBe(TIDY);
  });

  test('a read-only file in a writable folder is refused', () => {
    const cwd = folder({ 'open/a.gv': MESSY });
    fs.chmodSync(join(cwd, 'open'), 0o777);
    fs.chmodSync(join(cwd, 'open/a.gv'), 0o444);
    const stderr = 'error: open/a.gv: permission denied\n';
    expect(agdotUnprivileged(['fmt', '--write', 'open'], cwd)).toMatchObject({ status: 2, stderr });
  });
});

describe('when the content fails halfway', () => {
  test.each(Object.entries({ createFile, replaceFile }))('%s leaves no new file', (_name, writeFile) => {
    const dir = folder();
    expect(() => writeFile(join(dir, 'a'), failHalfway)).toThrow('failed');
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  test.each(Object.entries({ appendToFile, replaceFile }))('%s leaves the old content', (_name, writeFile) => {
    const dir = folder({ a: 'old' });
    expect(() => writeFile(join(dir, 'a'), failHalfway)).toThrow('failed');
    expect(textOf(dir, 'a')).toBe('old');
    expect(fs.readdirSync(dir)).toEqual(['a']);
  });
});

test('a folder is not replaced', () => {
  expect(() => replaceFile(folder(), (write) => write('new'))).toThrow(/EISDIR|EPERM/);
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test('a link to nothing stays, and its target is created', () => {
    const dir = folder();
    fs.symlinkSync('target', join(dir, 'link'));
    replaceFile(join(dir, 'link'), (write) => write('new'));
    expect(fs.readlinkSync(join(dir, 'link'))).toBe('target');
    expect(textOf(dir, 'target')).toBe('new');
  });

  test.each(Object.entries({ createFile, replaceFile }))(
    '%s writes on where an open descriptor stands, and leaves it open',
    (_name, writeFile) => {
      const path = join(folder(), 'log');
      const descriptor = fs.openSync(path, 'w');
      fs.writeSync(descriptor, 'before ');
      writeFile(`/dev/fd/${descriptor}`, (write) => write('new'));
      fs.writeSync(descriptor, ' after');
      fs.closeSync(descriptor);
      expect(textOf(path)).toBe('before new after');
    },
  );

  test.each(Object.entries({ createFile, replaceFile, appendToFile }))(
    '%s writes into a named pipe',
    (_name, writeFile) => {
      const path = join(folder(), 'pipe');
      execFileSync('mkfifo', [path]);
      const reader = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
      writeFile(path, (write) => write('new'));
      expect(fs.readFileSync(reader, 'utf8')).toBe('new');
      fs.closeSync(reader);
    },
  );

  test('no one else can read the new content while it is written', () => {
    const dir = folder({ a: 'old' });
    fs.chmodSync(join(dir, 'a'), 0o600);
    const modes: number[] = [];
    replaceFile(join(dir, 'a'), () => {
      for (const name of fs.readdirSync(dir)) modes.push(fs.statSync(join(dir, name)).mode & 0o777);
    });
    expect(modes).toEqual([0o600, 0o600]);
  });

  test.skipIf(!isRoot)("root keeps another user's file that user's", () => {
    const path = join(folder({ a: 'old' }), 'a');
    fs.chownSync(path, STRANGER, STRANGER + 1);
    replaceFile(path, (write) => write('new'));
    expect(fs.statSync(path)).toMatchObject({ uid: STRANGER, gid: STRANGER + 1 });
  });

  test('a file whose name is a number is no descriptor', () => {
    const dir = folder({ 1: 'old' });
    replaceFile(join(dir, '1'), (write) => write('new'));
    expect(textOf(dir, '1')).toBe('new');
  });
});

describe('a file with two names', () => {
  function linked() {
    const dir = folder({ a: 'old content' });
    fs.linkSync(join(dir, 'a'), join(dir, 'b'));
    return dir;
  }

  test.each(['', 'short', 'longer than the old content'])('holds %j under both', (content) => {
    const dir = linked();
    replaceFile(join(dir, 'a'), (write) => write(content));
    expect(textOf(dir, 'b')).toBe(content);
    expect(fs.readdirSync(dir)).toEqual(['a', 'b']);
  });

  test('is untouched when its new content fails halfway', () => {
    const dir = linked();
    expect(() => replaceFile(join(dir, 'a'), failHalfway)).toThrow('failed');
    expect(textOf(dir, 'a')).toBe('old content');
  });
});
