// What only a real process shows. These run the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { agdot, BIN, folder, PROJECT } from '../support/cli.js';
import { MESSY, textOf, TIDY } from '../support/files.js';

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(textOf(PROJECT, 'package.json'));
  expect(agdot(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [0, ['fmt'], MESSY],
  [1, ['fmt'], 'graph {'],
  [2, ['nope'], ''],
])('the process ends with status %i for %j', (status, args, input) => {
  expect(agdot(args, { input }).status).toBe(status);
});

test('the process takes its colours from the environment', () => {
  expect(agdot(['stat'], { input: 'x', env: { FORCE_COLOR: '1' } }).stderr).toContain('\x1b[');
});

test('the parts of the command that load on demand are found', () => {
  const cwd = folder({ 'a.gv': MESSY, '.editorconfig': '[*]\nindent_size = 3', '.gitignore': 'b.gv' });
  expect(agdot(['fmt', '--diff', '*.gv'], { cwd }).stdout).toContain('\n+   a -- b;\n');
});

test('input that is larger than a pipe holds is read whole', () => {
  expect(agdot(['canon'], { input: ' '.repeat(3_000_000) + MESSY }).stdout).toBe(TIDY);
});

test.each([
  [['canon'], 0],
  [['lint', '--round-trip', '--format', 'json'], 1],
])('on a closed pipe, %j ends quietly with its own status', async (args, expectedStatus) => {
  const child = spawn(process.execPath, [BIN, ...args]);
  const stderr = text(child.stderr);
  child.stdout.destroy();
  child.stdin.end(`graph { ${'a -- b '.repeat(50_000)} }`);
  const [status] = await once(child, 'close');
  expect(status).toBe(expectedStatus);
  expect(await stderr).toBe('');
});
