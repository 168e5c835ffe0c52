import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY, systemError } from '../support/files.js';

test('--help lists the commands', async () => {
  const { status, stdout } = await runCommand('--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/fmt[^]*lint[^]*diff[^]*canon[^]*convert[^]*stat[^]*lsp/);
});

test.each([
  [[], 'Usage: agdot'],
  [['nope'], "unknown command 'nope'"],
  [['stat', '--nope'], "unknown option '--nope'"],
  [['fmt', '--width', 'x'], 'It must be a whole number, 1 or more.'],
  [['fmt', '--width', '0'], 'It must be a whole number, 1 or more.'],
  [['fmt', '--width', '1e2'], 'It must be a whole number, 1 or more.'],
  [['fmt', '--width', '9'.repeat(20)], 'It must be a whole number, 1 or more.'],
  [['fmt', '--indent', '17'], 'It must be a whole number, from 0 to 16.'],
  [['fmt', '--write', '--check'], 'cannot be used with'],
  [['fmt', '--write'], '--write needs files or folders'],
  [['fmt', '--stdin-filepath', 'a.gv', 'b.gv'], 'it goes with no other file'],
  [['lint', '--fix'], '--fix needs files or folders'],
  [['diff', '-', '-'], 'only one side can be standard input'],
  [['convert', 'a.gv', 'b.gv'], 'convert several inputs with --out-dir'],
  [['convert', 'a.gv', '-o', 'b.xyz'], 'say which with --to'],
  [['convert', '--out-dir', 'out'], '--out-dir needs files or folders'],
  [['convert', '-', '--out-dir', 'out'], '--out-dir needs files or folders'],
])('%j is wrong usage', async (args, message) => {
  expect(await runCommand(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a command does not wait for input from a terminal', async () => {
  const result = await runCommand('fmt', { terminals: ['stdin'] });
  expect(result).toMatchObject({ status: 2, stderr: 'error: name a file, or pipe one in\n' });
});

test.each([
  ['missing.gv', 2, 'error: missing.gv: no such file or folder\n'],
  ['empty.gv', 0, 'warning: empty.gv: is empty, so it holds no graph\n'],
  ['comment.gv', 0, 'warning: comment.gv: holds no graph\n'],
  ['image.png', 1, 'error[binary-file]: this is a binary file, not text: it holds a NUL byte\n  ┌─ image.png\n\n'],
])('%s gets a short answer', async (name, status, stderr) => {
  const cwd = folder({ 'empty.gv': '', 'comment.gv': '// none', 'image.png': '\x89PNG\0\0\0' });
  expect(await runCommand(['canon', name], { cwd })).toMatchObject({ status, stderr });
  expect(await runCommand(['stat', name], { cwd })).toMatchObject({ status, stderr });
});

test('the status is that of the worst failure, not the last', async () => {
  const cwd = folder({ 'bad.gv': 'graph {' });
  expect((await runCommand('canon missing.gv bad.gv', { cwd })).status).toBe(2);
});

test('a configuration that cannot be read is named', async () => {
  const result = await runCommand('fmt --config gone.json', { input: MESSY });
  expect(result).toMatchObject({ status: 2, stderr: 'error: gone.json: no such file or folder\n' });
});

test('a failed write to standard output is not blamed on the input', async () => {
  const result = await runCommand('fmt', { input: MESSY, stdoutError: systemError('ENOSPC') });
  expect(result).toMatchObject({ status: 2, stderr: 'error: <stdout>: no space left on device\n' });
});

test('when the reader of standard output has gone, the work goes on', async () => {
  const cwd = folder({ 'a.gv': MESSY, 'b.gv': MESSY });
  const result = await runCommand('fmt --write .', { cwd, stdoutError: systemError('EPIPE') });
  expect(result).toMatchObject({ status: 0, stderr: '2 files formatted\n' });
});

test('a fault in agdot is not passed off as a fault in the file', async () => {
  await expect(runCommand('fmt', { input: MESSY, stdoutError: new TypeError('a bug') })).rejects.toThrow('a bug');
});

test.each([
  { env: {}, isTerminal: false, isColoured: false },
  { env: {}, isTerminal: true, isColoured: true },
  { env: { TERM: 'dumb' }, isTerminal: true, isColoured: false },
  { env: { NO_COLOR: '1' }, isTerminal: true, isColoured: false },
  { env: { FORCE_COLOR: '0' }, isTerminal: true, isColoured: false },
  { env: { FORCE_COLOR: '1' }, isTerminal: false, isColoured: true },
  { env: { FORCE_COLOR: '1', NO_COLOR: '1' }, isTerminal: false, isColoured: false },
])('with $env and terminal $isTerminal, colour is $isColoured', async ({ env, isTerminal, isColoured }) => {
  const { stderr } = await runCommand('stat', { input: 'x', env, terminals: isTerminal ? ['stderr'] : [] });
  expect(stderr.includes('\x1b[')).toBe(isColoured);
});

test.each(['convert', 'stat', 'canon', 'lint', 'diff a.gv'])('%s obeys --max-objects', async (command) => {
  const cwd = folder({ 'a.gv': 'graph { a } graph { b }' });
  const { stdout, stderr } = await runCommand(`${command} a.gv --max-objects 3`, { cwd });
  expect(stdout + stderr).toContain('(maxObjects)');
});

test('a limit can be set in the configuration, and its flag goes over that', async () => {
  const cwd = folder({ 'a.gv': 'graph { a } graph { b }', 'agdot.config.json': '{ "limits": { "maxObjects": 3 } }' });
  expect((await runCommand('lint a.gv', { cwd })).stdout).toContain('(maxObjects)');
  expect((await runCommand('lint a.gv --max-objects 9', { cwd })).stdout).toBe('');
});
