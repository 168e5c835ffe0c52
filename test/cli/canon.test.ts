import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY, textOf, TIDY } from '../support/files.js';

test('canon prints each file, and goes on after a bad one', async () => {
  const cwd = folder({ 'a.gv': MESSY, 'bad.gv': 'graph{' });
  expect(await runCommand('canon a.gv bad.gv a.gv', { cwd })).toMatchObject({ status: 1, stdout: TIDY + TIDY });
});

test('canon takes no folder', async () => {
  expect(await runCommand('canon .')).toMatchObject({ status: 2, stderr: 'error: .: this is a folder, not a file\n' });
});

test('canon may write over its input', async () => {
  const cwd = folder({ 'a.gv': MESSY });
  await runCommand('canon a.gv -o a.gv', { cwd });
  expect(textOf(cwd, 'a.gv')).toBe(TIDY);
});

test.each([
  ['an input has an error', 'a.gv bad.gv'],
  ['there is no graph', 'none.gv'],
])('canon leaves its output alone if %s', async (_reason, inputs) => {
  const cwd = folder({ 'a.gv': MESSY, 'bad.gv': 'graph{', 'none.gv': '// no graph' });
  expect((await runCommand(`canon ${inputs} -o a.gv`, { cwd })).status).toBe(1);
  expect(textOf(cwd, 'a.gv')).toBe(MESSY);
});
