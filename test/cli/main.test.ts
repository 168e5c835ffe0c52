import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { agdot, BIN, folder, PROJECT } from '../support/cli.js';

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  expect(agdot(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(agdot(['--help']).stdout).toMatch(/fmt[^]*lint[^]*diff[^]*canon[^]*convert[^]*stat[^]*lsp/);
});

test.each([[[]], [['nope']], [['stat', '--nope']], [['fmt', '--width', 'x']]])('%j is wrong usage', (args) => {
  expect(agdot(args)).toMatchObject({ status: 2, stdout: '' });
});

test.each([
  ['missing.gv', 2, 'error: missing.gv: no such file or folder\n'],
  ['empty.gv', 0, 'warning: empty.gv: is empty, so it holds no graph\n'],
  ['image.png', 1, 'error[binary-file]: this is a binary file, not text: it holds a NUL byte\n  ┌─ image.png\n\n'],
])('%s gets a short answer', (name, status, stderr) => {
  const cwd = folder({ 'empty.gv': '', 'image.png': '\x89PNG\0\0\0' });
  for (const command of ['canon', 'stat']) expect(agdot([command, name], { cwd })).toMatchObject({ status, stderr });
});

test('canon takes no folder', () => {
  const stderr = 'error: .: this is a folder, not a file\n';
  expect(agdot(['canon', '.'], { cwd: folder() })).toMatchObject({ status: 2, stderr });
});

test('canon may write over its input, but not after an error', () => {
  const cwd = folder({ 'a.gv': 'graph{a--b}', 'bad.gv': 'graph{' });
  expect(agdot(['canon', 'a.gv', 'bad.gv', '-o', 'a.gv'], { cwd }).status).toBe(1);
  expect(agdot(['canon', '-o', 'a.gv'], { cwd, input: '// no graph' }).status).toBe(1);
  expect(readFileSync(join(cwd, 'a.gv'), 'utf8')).toBe('graph{a--b}');
  agdot(['canon', 'a.gv', '-o', 'a.gv'], { cwd });
  expect(readFileSync(join(cwd, 'a.gv'), 'utf8')).toBe('graph {\n  a -- b;\n}\n');
});

test('stat counts each graph', () => {
  const input = 'strict digraph "g 1" { subgraph cluster_a { a -> { b } } } graph {}';
  expect(agdot(['stat'], { input }).stdout).toBe(
    '<stdin>: strict digraph "g 1": 2 nodes, 1 edge, 2 subgraphs, 1 cluster\n' +
      '<stdin>: graph: 0 nodes, 0 edges, 0 subgraphs, 0 clusters\n',
  );
  expect(JSON.parse(agdot(['stat', '--json'], { input }).stdout)).toMatchObject([
    { name: 'g 1', clusters: 1 },
    { name: null },
  ]);
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  const isColoured = (env: object) => agdot(['stat'], { input: 'x', env }).stderr.includes('\x1b[');
  expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([false, true, false]);
});

test.each([
  [['canon'], 0],
  [['lint', '--round-trip', '--format', 'json'], 1],
])('on a closed pipe, %j ends quietly with its own status', async (args, status) => {
  const child = spawn(process.execPath, [BIN, ...args]);
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  child.stdout.destroy();
  child.stdin.end(`graph { ${'a -- b '.repeat(50_000)} }`);
  expect([(await once(child, 'close'))[0], stderr]).toEqual([status, '']);
});

test('diff says what changed, across formats too', () => {
  const cwd = folder({
    'a.gv': 'digraph { 0 -> 1 }',
    'a.gsf': '1 2 1 0 0 0 1',
    'b.gv': 'digraph { 1; 0 }',
    'none.gv': '',
  });
  const diff = (...args: string[]) => agdot(['diff', ...args], { cwd });
  expect(diff('a.gv', 'a.gsf')).toMatchObject({ status: 0, stdout: '' });
  expect(diff('a.gv', 'b.gv')).toMatchObject({ status: 1, stdout: '- edge 0 -> 1\n' });
  expect(JSON.parse(diff('a.gv', 'b.gv', '--order', '--format', 'json').stdout)).toMatchObject([
    { type: 'moved' },
    { type: 'removed' },
  ]);
  expect(diff('a.gv', 'b.gv', '--format', 'dot').stdout).toMatch(/0 -> 1 \[.*style=dashed/);
  expect(diff('none.gv', 'b.gv').stdout).toBe('+ graph\n+ node 1\n+ node 0\n');
});
