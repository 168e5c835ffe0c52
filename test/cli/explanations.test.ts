// Every command explains a syntax error as lint does.
import { expect, test } from 'vitest';
import { agdot, folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

const UNQUOTED = 'digraph { a [label=Hello, world] }';
const COMMANDS = ['fmt', 'fmt --check', 'fmt --write', 'canon', 'canon -o b.gv', 'stat', 'convert', 'select'];

async function expectAsLint(command: string, files: Record<string, string | Uint8Array>) {
  const cwd = folder(files);
  const { stdout: findings } = await runCommand('lint a.gv', { cwd });
  expect(findings).toContain('error');
  expect(await runCommand(`${command} a.gv`, { cwd })).toMatchObject({ status: 1, stdout: '', stderr: findings });
}

test.each([...COMMANDS, 'diff sound.gv'])('%s explains an unquoted value', (command) =>
  expectAsLint(command, { 'a.gv': UNQUOTED, 'sound.gv': 'digraph {}' }),
);

test.each([
  ['a lost quote', 'digraph {\n  a [label="x];\n  b [label="y"];\n}\n'],
  ['a lost brace', 'digraph {\n  subgraph s {\n    a\n  b\n}\n'],
  ['a template', 'digraph {\n  {% for x in y %} a {% endfor %}\n}\n'],
  ['an error beside bytes that are not UTF-8', Buffer.from('digraph { é [label=Hello, world] }', 'latin1')],
])('fmt and stat explain %s', async (_, text) => {
  await expectAsLint('fmt', { 'a.gv': text });
  await expectAsLint('stat', { 'a.gv': text });
});

test('fmt goes by the rules of the configuration', () =>
  expectAsLint('fmt', {
    'a.gv': 'digraph {\n  {% for x in y %} a {% endfor %}\n}\n',
    'agdot.config.json': '{ "lint": { "rules": { "template": "off" } } }',
  }));

test('a line directive still places the errors of stat', async () => {
  const { stderr } = await runCommand('stat', { input: `# 40 "made.m4"\n${UNQUOTED}` });
  expect(stderr).toMatch(/made\.m4:40:[^]*"Hello, world"/);
});

test("a file's name in place of its text is still called that", async () => {
  expect((await runCommand('fmt', { input: 'a.gv\n' })).stderr).toContain("this is a file's name");
});

test.each(['fmt', 'stat'])('the built %s loads the explanation', (command) => {
  expect(agdot([command], { input: UNQUOTED }).stderr).toContain('"Hello, world"');
});
