import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readDot } from '../../src/index.js';
import { load } from '../../src/node/index.js';
import { pathUnder } from '../../src/node/project/folders.js';
import { filesMatching, filesUnder } from '../../src/node/project/search.js';
import { agdotUnprivileged, canRun, folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY } from '../support/files.js';

const SEARCH = { accepts: (name: string) => name.endsWith('.gv'), honoursGitignore: true };

function fail(_path: string, error: unknown) {
  throw error;
}
const namesIn = (top: string, paths: string[] | null) => (paths ?? []).map((path) => pathUnder(top, path)).sort();
const under = (top: string) => namesIn(top, filesUnder(top, SEARCH, fail));
const matching = (top: string, glob: string) => namesIn(top, filesMatching(`${top}/${glob}`, SEARCH, fail));

test('a nearer .gitignore takes a folder back, but not the files that other patterns ignore', () => {
  const top = folder({
    '.gitignore': 'build/\n*.tmp.gv',
    'sub/.gitignore': '!build/',
    'build/a.gv': '',
    'sub/build/b.gv': '',
    'sub/build/c.tmp.gv': '',
  });
  expect(under(top)).toEqual(['sub/build/b.gv']);
});

test('a linked worktree has the excludes of its repository', () => {
  const top = folder({
    'main/.git/info/exclude': 'a.gv',
    'main/.git/worktrees/w/commondir': '../..\n',
    'w/.git': 'gitdir: ../main/.git/worktrees/w\n',
    'w/a.gv': '',
    'w/b.gv': '',
  });
  expect(under(join(top, 'w'))).toEqual(['b.gv']);
});

test.skipIf(!canRun('git', '--version'))('folders and globs find what git ls-files does', { timeout: 60_000 }, () => {
  const folders = ['', 'a/', 'b/', '.c/', 'a/a/', 'a/b/', 'b/a/', 'a/b/a/', 'a/b/.c/'];
  const files = folders.flatMap((name) => [`${name}x.gv`, `${name}y.gv`]);
  const top = folder(Object.fromEntries(files.map((name) => [name, ''])));
  // A hook's GIT_DIR, or the user's own settings, must not reach this repository.
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: top, env, encoding: 'utf8', stdio: 'pipe' });
  git('init');
  const part = fc.constantFrom('a', 'b', '.c', '*', '**', '?', '[ab]', 'x.gv', '*.gv');
  const pattern = fc
    .tuple(
      fc.constantFrom('', '!'),
      fc.constantFrom('', '', '/'),
      fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
      fc.constantFrom('', '/'),
    )
    .map((pieces) => pieces.join(''));
  const places = ['.git/info/exclude', '.gitignore', 'a/.gitignore', 'b/.gitignore', 'a/b/.gitignore'];
  const trees = fc.tuple(...places.map(() => fc.array(pattern, { maxLength: 4 })));
  const agrees = fc.property(trees, (lines) => {
    for (const [i, place] of places.entries()) {
      mkdirSync(dirname(join(top, place)), { recursive: true });
      rmSync(join(top, place), { force: true });
      writeFileSync(join(top, place), lines[i].join('\n'));
    }
    const expected = git('ls-files', '--others', '--exclude-standard').split('\n').filter(SEARCH.accepts).sort();
    expect(under(top)).toEqual(expected);
    expect(matching(top, '**/*.gv')).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1, numRuns: 100 });
});

test('a link to a file is found, but not one to a folder or to nothing', () => {
  const top = folder({ 'real/a.txt': '' });
  symlinkSync('real/a.txt', join(top, 'file.gv'));
  symlinkSync('.', join(top, 'folder.gv'));
  symlinkSync('gone', join(top, 'nothing.gv'));
  expect(under(top)).toEqual(['file.gv']);
});

test('a glob takes hidden folders, but not .git or node_modules', () => {
  const top = folder({ '.github/a.gv': '', '.github/.git/b.gv': '', 'node_modules/c.gv': '' });
  expect(matching(top, '**/*.gv')).toEqual(['.github/a.gv']);
  expect(matching(top, '.github/**/*.gv')).toEqual(['.github/a.gv']);
});

test('a glob takes node_modules when it names it', () => {
  expect(matching(folder({ 'a/node_modules/c.gv': '' }), '*/node_modules/*.gv')).toEqual(['a/node_modules/c.gv']);
});

test('a glob that matches nothing is told from one whose matches are all ignored', () => {
  const top = folder({ '.git/HEAD': '', '.gitignore': 'out', 'out/a.gv': '' });
  expect(filesMatching(`${top}/**/*.dot`, SEARCH, fail)).toBeNull();
  expect(filesMatching(`${top}/**/*.gv`, SEARCH, fail)).toEqual([]);
});

test('on Windows, the backslashes of a glob separate folders', () => {
  const top = folder({ 'docs/deep/a.gv': '' });
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  expect(matching(top, 'docs\\**\\*.gv')).toEqual(['docs/deep/a.gv']);
});

describe.skipIf(process.platform === 'win32').each(['.', '**/*.gv'])('in %s', (argument) => {
  function checkWithLocked(locked: string, files: Record<string, string> = {}) {
    const cwd = folder({ 'a.gv': MESSY, 'locked/b.gv': MESSY, 'z/c.gv': MESSY, ...files });
    chmodSync(join(cwd, locked), 0);
    const result = agdotUnprivileged(['fmt', '--check', argument], cwd);
    chmodSync(join(cwd, locked), 0o755);
    return result;
  }

  test('an unreadable folder is named, and the search goes on', () => {
    const stderr = expect.stringContaining('error: locked: permission denied\n');
    expect(checkWithLocked('locked')).toMatchObject({ status: 2, stdout: 'a.gv\nz/c.gv\n', stderr });
  });

  test('an unreadable folder that git ignores is no error', () => {
    expect(checkWithLocked('locked', { '.gitignore': 'locked' }).status).toBe(1);
  });

  test('an unreadable .gitignore is named', () => {
    const stderr = expect.stringContaining('z/.gitignore: permission denied\n');
    expect(checkWithLocked('z/.gitignore', { 'z/.gitignore': '' })).toMatchObject({ status: 2, stderr });
  });
});

describe('a Word template', () => {
  const template = Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(504)]);
  const project = () => folder({ 'Normal.dot': template, 'a.dot': 'graph {\n  a;\n}\n' });

  test.each(['fmt --check .', 'lint *.dot', 'stat .', 'convert . --out-dir out'])(
    'is left out of %s',
    async (command) => {
      expect((await runCommand(command, { cwd: project() })).status).toBe(0);
    },
  );

  test.each(['fmt', 'lint', 'canon', 'convert', 'stat', 'diff a.dot'])('is called one by %s', async (command) => {
    const { status, stdout, stderr } = await runCommand(`${command} Normal.dot`, { cwd: project() });
    expect(status).toBe(1);
    expect(stdout + stderr).toContain('Microsoft Word template');
  });

  test('is called one by load', () => {
    expect(() => load(join(project(), 'Normal.dot'))).toThrow('Microsoft Word template');
  });

  test.each([[template], [template.toString()]])('%# is called one by readDot', (input) => {
    expect(() => readDot(input)).toThrow('Word template');
  });
});
