import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY, textOf, TIDY } from '../support/files.js';

test('fmt prints the result, and leaves the file', async () => {
  const cwd = folder({ 'a.gv': MESSY });
  expect(await runCommand('fmt a.gv', { cwd })).toMatchObject({ status: 0, stdout: TIDY });
  expect(textOf(cwd, 'a.gv')).toBe(MESSY);
});

test('--check lists the files that would change, and leaves them', async () => {
  const cwd = folder({ 'a.gv': MESSY, 'b.gv': TIDY });
  const stderr = '1 file is not formatted; agdot fmt --write formats in place\n';
  expect(await runCommand('fmt --check .', { cwd })).toMatchObject({ status: 1, stdout: 'a.gv\n', stderr });
  expect(textOf(cwd, 'a.gv')).toBe(MESSY);
});

test('--check passes a formatted file in silence', async () => {
  expect(await runCommand('fmt --check', { input: TIDY })).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['a few', MESSY],
  ['thousands of', `graph {\n${'a--b\n'.repeat(3000)}}`],
])('--diff gives a patch that applies, for %s changes', async (_amount, input) => {
  const patch = await runCommand('fmt --diff', { input });
  const formatted = await runCommand('fmt', { input });
  expect(patch.status).toBe(1);
  expect(applyPatch(input, patch.stdout)).toBe(formatted.stdout);
});

test("--diff is in the file's own encoding", async () => {
  const { bytes } = await runCommand('fmt --diff', { input: Buffer.from('graph{é}', 'latin1') });
  expect(bytes.toString('latin1')).toContain('+  é;');
});

test("for a terminal, --diff is coloured, and the file's control characters are not sent", async () => {
  const { stdout } = await runCommand('fmt --diff', { input: 'graph{"\x07"}', terminals: ['stdout'] });
  expect(stdout).toContain('\x1b[32m+graph {');
  expect(stdout).not.toContain('\x07');
});

test.each([
  ['.', ['a.gv', 'b.DOT', 'sub/e.gv', 'sub/keep.tmp.gv']],
  ['**/*.gv a.gv', ['a.gv', 'sub/e.gv', 'sub/keep.tmp.gv']],
  ['out c.txt sub/e.tmp.gv', ['out/d.gv', 'c.txt', 'sub/e.tmp.gv']],
])('folders and globs honour .gitignore, which a name overrides: %s', async (paths, expected) => {
  const names = [
    'a.gv',
    'b.DOT',
    'c.txt',
    'out/d.gv',
    'sub/e.gv',
    'sub/e.tmp.gv',
    'sub/keep.tmp.gv',
    'node_modules/f.gv',
  ];
  const files = Object.fromEntries(names.map((name) => [name, MESSY]));
  const cwd = folder({ ...files, '.git/HEAD': '', '.gitignore': 'out/\n*.tmp.gv\n', 'sub/.gitignore': '!keep.tmp.gv' });
  const { stdout } = await runCommand(`fmt --check ${paths}`, { cwd });
  expect(stdout.trim().split('\n')).toEqual(expected);
});

test('a glob that matches nothing is an error', async () => {
  expect((await runCommand('fmt none/*.gv')).status).toBe(2);
});

test.each([
  ['--indent 4', 'graph {\n    "a" -- b;\n}\n'],
  ['--tabs', 'graph {\n\t"a" -- b;\n}\n'],
  ['--line-ends crlf', 'graph {\r\n  "a" -- b;\r\n}\r\n'],
  ['--quotes as-needed', 'graph {\n  a -- b;\n}\n'],
])('%s sets the style', async (flag, expected) => {
  expect((await runCommand(`fmt ${flag}`, { input: 'graph{"a"--b}' })).stdout).toBe(expected);
});

test('--width sets where a list breaks', async () => {
  const { stdout } = await runCommand('fmt --width 12', { input: 'graph{a[color=red,shape=box]}' });
  expect(stdout).toContain('a [\n');
});

test.each([
  ['.editorconfig', 'p/a.gv', TIDY.replace('  ', '   ')],
  ['the configuration', 'q/a.gv', TIDY.replace('  ', '\t')],
  ['a flag, over the configuration', 'q/a.gv --no-tabs', TIDY],
  ['the list of ignored files', 'q/raw.gv', MESSY],
])('with --stdin-filepath, the text follows %s', async (_source, args, expected) => {
  const cwd = folder({
    'p/.editorconfig': '[*]\nindent_size = 3',
    'q/agdot.config.json': '{ "format": { "tabs": true }, "ignore": ["raw.gv"] }',
  });
  expect((await runCommand(`fmt --stdin-filepath ${args}`, { cwd, input: MESSY })).stdout).toBe(expected);
});

const withIgnoredFile = () =>
  folder({ 'a.gv': MESSY, 'raw.gv': MESSY, 'agdot.config.json': '{ "ignore": ["raw.gv"] }' });

test('among several files, an ignored one is not printed', async () => {
  expect((await runCommand('fmt .', { cwd: withIgnoredFile() })).stdout).toBe(TIDY);
});

test('--write leaves an ignored file, even when it is named', async () => {
  const cwd = withIgnoredFile();
  await runCommand('fmt --write raw.gv', { cwd });
  expect(textOf(cwd, 'raw.gv')).toBe(MESSY);
});

test('standard input that has no name is never ignored', async () => {
  const cwd = folder({ 'agdot.config.json': '{ "ignore": ["*.gv"] }' });
  expect((await runCommand('fmt', { cwd, input: MESSY })).stdout).toBe(TIDY);
});

test('a faulty configuration stops it before any file changes', async () => {
  const cwd = folder({ 'a.gv': MESSY, 'z/b.gv': MESSY, 'z/agdot.config.json': '{ "fromat": {} }' });
  const stderr = expect.stringContaining("write 'format'");
  expect(await runCommand('fmt --write .', { cwd })).toMatchObject({ status: 2, stderr });
  expect(textOf(cwd, 'a.gv')).toBe(MESSY);
});

test('--write leaves a file with an error, and goes on', async () => {
  const cwd = folder({ 'a.gv': 'graph { a -> b }', 'b.gv': MESSY });
  expect(await runCommand('fmt --write .', { cwd })).toMatchObject({ status: 1, stdout: 'b.gv\n' });
  expect(textOf(cwd, 'a.gv')).toBe('graph { a -> b }');
  expect(textOf(cwd, 'b.gv')).toBe(TIDY);
});

test("--write goes through a link, and keeps the file's mode", async () => {
  const cwd = folder({ target: MESSY });
  chmodSync(join(cwd, 'target'), 0o640);
  symlinkSync('target', join(cwd, 'link.gv'));
  await runCommand('fmt --write .', { cwd });
  expect(textOf(cwd, 'target')).toBe(TIDY);
  expect(lstatSync(join(cwd, 'link.gv')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'target')).mode & 0o777).toBe(0o640);
});

test.each([
  ['\ufeff', 'utf8'],
  ['\ufeff', 'utf16le'],
  ['', 'latin1'],
] as const)('--write keeps the mark %j, %s and CRLF', async (mark, encoding) => {
  const cwd = folder({ 'a.gv': Buffer.from(`${mark}graph{\r\né}`, encoding) });
  await runCommand('fmt --write a.gv', { cwd });
  expect(readFileSync(join(cwd, 'a.gv'))).toEqual(Buffer.from(`${mark}graph {\r\n  é;\r\n}\r\n`, encoding));
});
