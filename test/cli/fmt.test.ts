import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { agdot, folder } from '../support/cli.js';

const [MESSY, TIDY] = ['graph{a--b}', 'graph {\n  a -- b;\n}\n'];

test('prints the result, or with --check the files that would change', () => {
  const cwd = folder({ 'a.gv': MESSY, 'b.gv': TIDY });
  expect(agdot(['fmt', 'a.gv'], { cwd })).toMatchObject({ status: 0, stdout: TIDY });
  expect(agdot(['fmt', '--check', '.'], { cwd })).toMatchObject({ status: 1, stdout: 'a.gv\n' });
  expect(agdot(['fmt', '--check', 'b.gv'], { cwd })).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([MESSY, `graph {\n${'a--b\n'.repeat(3000)}}`])('%# --diff gives a patch that applies', (input) => {
  const { status, stdout } = agdot(['fmt', '--diff'], { input });
  expect([status, applyPatch(input, stdout)]).toEqual([1, agdot(['fmt'], { input }).stdout]);
});

test("--diff is in the file's own encoding", () => {
  const { bytes } = agdot(['fmt', '--diff'], { input: Buffer.from('graph{é}', 'latin1') });
  expect(bytes.toString('latin1')).toContain('+  é;');
});

test('folders and globs honour .gitignore, which a name overrides', () => {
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
  const listed = (...args: string[]) =>
    agdot(['fmt', '--check', ...args], { cwd })
      .stdout.trim()
      .split('\n');
  expect(listed('.')).toEqual(['a.gv', 'b.DOT', 'sub/e.gv', 'sub/keep.tmp.gv']);
  expect(listed('**/*.gv', 'a.gv')).toEqual(['a.gv', 'sub/e.gv', 'sub/keep.tmp.gv']);
  expect(listed('out', 'c.txt', 'sub/e.tmp.gv')).toEqual(['out/d.gv', 'c.txt', 'sub/e.tmp.gv']);
  expect(agdot(['fmt', 'none/*.gv'], { cwd }).status).toBe(2);
});

test('flags go over the configuration, which --stdin-filepath finds', () => {
  const cwd = folder({
    'p/.editorconfig': '[*]\nindent_size = 3',
    'q/agdot.config.json': '{ "format": { "tabs": true }, "ignore": ["raw.gv"] }',
  });
  const fmt = (...args: string[]) => agdot(['fmt', '--stdin-filepath', ...args], { cwd, input: MESSY }).stdout;
  expect([fmt('p/a.gv'), fmt('q/a.gv'), fmt('q/a.gv', '--no-tabs'), fmt('q/raw.gv')]).toEqual([
    TIDY.replace('  ', '   '),
    TIDY.replace('  ', '\t'),
    TIDY,
    MESSY,
  ]);
});

test('a faulty configuration stops it before any file changes', () => {
  const cwd = folder({ 'a.gv': MESSY, 'z/b.gv': MESSY, 'z/agdot.config.json': '{ "fromat": {} }' });
  expect(agdot(['fmt', '--write', '.'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("write 'format'"),
  });
  expect(readFileSync(join(cwd, 'a.gv'), 'utf8')).toBe(MESSY);
});

test('--write keeps mode and links, and goes on after a file with an error', () => {
  const cwd = folder({ 'a.gv': 'graph { a -> b }', target: MESSY });
  chmodSync(join(cwd, 'target'), 0o640);
  symlinkSync('target', join(cwd, 'link.gv'));
  expect(agdot(['fmt', '--write', '.'], { cwd })).toMatchObject({ status: 1, stdout: 'link.gv\n' });
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([
    'graph { a -> b }',
    TIDY,
    TIDY,
  ]);
  expect([lstatSync(join(cwd, 'link.gv')).isSymbolicLink(), statSync(join(cwd, 'target')).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

test.each([
  ['\ufeff', 'utf8'],
  ['\ufeff', 'utf16le'],
  ['', 'latin1'],
] as const)('--write keeps the mark %j, %s and CRLF', (mark, encoding) => {
  const cwd = folder({ 'a.gv': Buffer.from(`${mark}graph{\r\né}`, encoding) });
  agdot(['fmt', '--write', 'a.gv'], { cwd });
  expect(readFileSync(join(cwd, 'a.gv'))).toEqual(Buffer.from(`${mark}graph {\r\n  é;\r\n}\r\n`, encoding));
});
