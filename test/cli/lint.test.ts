import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { textOf } from '../support/files.js';

const WARNING = 'graph { a [colour=red] }';
const FIXABLE = 'graph { a [width="1in", colour=x] }';

test.each([
  ['graph { a }', [], 0],
  [WARNING, [], 0],
  [WARNING, ['--max-warnings', '1'], 0],
  [WARNING, ['--max-warnings', '0'], 1],
  ['graph { a [shape=bx] }', [], 1],
  ['graph { a', [], 1],
  ['graph { a }', ['--round-trip'], 1],
  ['graph {\n  a;\n}\n', ['--round-trip'], 0],
])('%j with %j ends with %d', async (input, flags, status) => {
  expect((await runCommand(['lint', ...flags], { input })).status).toBe(status);
});

test.each([
  ['lint a.gv', '0 errors and 2 warnings; --fix can fix 1\n'],
  ['lint a.gv --fix', '1 file fixed; 0 errors and 1 warning; --unsafe-fixes can fix 1\n'],
  ['lint a.gv --format json', ''],
  ['lint a.gv --format json --max-warnings 1', '0 errors and 2 warnings; --fix can fix 1; --max-warnings allows 1\n'],
])('%s sums up with %j', async (line, summary) => {
  expect((await runCommand(line, { cwd: folder({ 'a.gv': FIXABLE }) })).stderr).toBe(summary);
});

test('the configuration sets levels, allows attributes and ignores files', async () => {
  const lint = { rules: { 'unknown-attribute': 'error' }, allowAttributes: ['mine'] };
  const cwd = folder({
    'a.gv': 'graph { mine=1; yours=2 }',
    'b.gv': '\0',
    'c.gv': WARNING,
    'agdot.config.json': JSON.stringify({ lint, ignore: ['c.gv'] }),
  });
  const { stdout } = await runCommand('lint --format json .', { cwd });
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'a.gv', code: 'unknown-attribute', severity: 'error', line: 1, column: 17 },
    { file: 'b.gv', code: 'binary-file' },
  ]);
});

test('--fix applies what is safe, and reports the rest where it then stands', async () => {
  const cwd = folder({ 'a.gv': FIXABLE });
  const { stdout } = await runCommand('lint --fix a.gv', { cwd });
  expect(textOf(cwd, 'a.gv')).toBe('graph { a [width=1, colour=x] }');
  expect(stdout).toMatch(/^warning\[unknown-attribute\].*\n.*a.gv:1:21/);
});

test('without findings, the JSON is an empty array', async () => {
  expect((await runCommand('lint --format json', { input: 'graph {}' })).stdout).toBe('[]\n');
});

test('a GitHub annotation within one line has columns', async () => {
  const { stdout } = await runCommand('lint --format github', { input: WARNING });
  expect(stdout).toMatch(/^::warning file=<stdin>,line=1,endLine=1,col=12,endColumn=18,title=unknown-attribute::/);
});

async function reportOfAwkwardText(format: string) {
  const input = 'graph { "%0A\n::error::\x1b\x9b[a](b){0}"=dashed }';
  const { stdout } = await runCommand(['lint', '--format', format, '--stdin-filepath', 'a,b: c%.gv'], { input });
  return stdout;
}

test.each(['pretty', 'json', 'sarif', 'github'])("%s holds none of a user's control characters", async (format) => {
  const report = await reportOfAwkwardText(format);
  expect(report).not.toContain('\x1b');
  expect(report).not.toContain('\x9b');
});

test("users' text stays text in a GitHub annotation", async () => {
  expect(await reportOfAwkwardText('github')).toMatch(
    /^::warning file=a%2Cb%3A c%25.gv,line=1,endLine=2,title=unknown-attribute::[^\n]*'%250A[^\n]*\n$/,
  );
});

test("users' text stays text in SARIF", async () => {
  const [run] = JSON.parse(await reportOfAwkwardText('sarif')).runs;
  expect(run.results[0]).toMatchObject({
    level: 'warning',
    message: { text: expect.stringContaining('\\[a\\](b){{0}}') },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'a%2Cb%3A%20c%25.gv' }, region: { startColumn: 9 } } }],
  });
});

async function sarifRun(...paths: string[]) {
  const cwd = folder({ 'a.gv': WARNING, 'broken.gv': 'graph {' });
  const { stdout } = await runCommand(['lint', '--format', 'sarif', ...paths], { cwd });
  return JSON.parse(stdout).runs[0];
}

test('a SARIF result leads to its rule', async () => {
  const { tool, results } = await sarifRun('a.gv');
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('unknown-attribute');
});

test('in SARIF, an absolute path is a file URL', async () => {
  const path = join(folder({ 'a.gv': WARNING }), 'a.gv');
  const { results } = await sarifRun(path);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(pathToFileURL(path).href);
});

test('each SARIF rule has the texts that GitHub requires', async () => {
  const text = { text: expect.stringMatching(/\w/) };
  const { tool } = await sarifRun('broken.gv');
  for (const rule of tool.driver.rules) {
    expect(rule).toMatchObject({ shortDescription: text, fullDescription: text, help: text });
  }
});

test('findings do not fail a SARIF invocation', async () => {
  const { invocations } = await sarifRun('a.gv', 'broken.gv');
  expect(invocations).toMatchObject([{ executionSuccessful: true }]);
});

test('an unreadable input fails the SARIF invocation, and is named', async () => {
  const { invocations } = await sarifRun('a.gv', 'gone.gv');
  const notification = { level: 'error', message: { text: 'gone.gv: no such file or folder' } };
  expect(invocations).toMatchObject([{ executionSuccessful: false, toolExecutionNotifications: [notification] }]);
});

test.each([
  ['--round-trip', 'lint --round-trip a.gv', '{}'],
  ['the configuration', 'lint a.gv', '{ "lint": { "rules": { "unformatted": "error" } } }'],
])('when %s asks for formatted files, .editorconfig gives their style', async (_, line, config) => {
  const files = { 'a.gv': 'graph {\n   a;\n}\n', '.editorconfig': '[*]\nindent_size = 3', 'agdot.config.json': config };
  expect((await runCommand(line, { cwd: folder(files) })).status).toBe(0);
});
