import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { textOf } from '../support/files.js';

const TYPED = 'digraph {\n  a [colour=red, label=two words] // note\n  a -> web-1\n}\n';
const MEANT = 'digraph {\n  a [color=red, label="two words"] // note\n  a -> "web-1"\n}\n';

test('--unsafe-fixes mends the syntax, and then what the rules find', async () => {
  const cwd = folder({ 'a.gv': TYPED });
  const { status, stderr } = await runCommand('lint --fix --unsafe-fixes a.gv', { cwd });
  expect([status, stderr, textOf(cwd, 'a.gv')]).toEqual([0, '1 file fixed\n', MEANT]);
});

test('--fix alone applies no guess', async () => {
  const cwd = folder({ 'a.gv': TYPED });
  const { stderr } = await runCommand('lint --fix a.gv', { cwd });
  expect(textOf(cwd, 'a.gv')).toBe(TYPED);
  expect(stderr).toContain('--unsafe-fixes can fix 1');
});

test.each(['--diff', '--fix --diff'])('%s prints a patch, fails and writes nothing', async (flags) => {
  const cwd = folder({ 'a.gv': 'graph { a [colour=red] }\n' });
  const { status, stdout } = await runCommand(`lint ${flags} --unsafe-fixes a.gv`, { cwd });
  expect(stdout).toBe('--- a.gv\n+++ a.gv\n@@ -1,1 +1,1 @@\n-graph { a [colour=red] }\n+graph { a [color=red] }\n');
  expect([status, textOf(cwd, 'a.gv')]).toEqual([1, 'graph { a [colour=red] }\n']);
});

test('--diff passes where no safe fix applies, and reads standard input', async () => {
  const { status, stdout } = await runCommand('lint --diff', { input: 'graph { a [colour=red] }' });
  expect([status, stdout]).toEqual([0, '']);
});

test.each(['lint --unsafe-fixes', 'lint --diff --format json'])('%s is refused', async (line) => {
  expect((await runCommand(line, { input: 'graph {}' })).status).toBe(2);
});
