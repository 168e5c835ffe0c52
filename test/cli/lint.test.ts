import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { agdot, folder } from '../support/cli.js';

const WARNING = 'graph { a [colour=red] }';

test.each([
  ['graph { a }', [], 0],
  [WARNING, [], 0],
  [WARNING, ['--max-warnings', '1'], 0],
  [WARNING, ['--max-warnings', '0'], 1],
  ['graph { a [shape=bx] }', [], 1],
  ['graph { a', [], 1],
  ['graph { a }', ['--round-trip'], 1],
  ['graph {\n  a;\n}\n', ['--round-trip'], 0],
])('%j with %j ends with %d', (input, flags, status) =>
  expect(agdot(['lint', ...flags], { input }).status).toBe(status),
);

test('the configuration sets levels and allows attributes', () => {
  const lint = { rules: { 'unknown-attribute': 'error' }, allowAttributes: ['mine'] };
  const cwd = folder({
    'a.gv': 'graph { mine=1; yours=2 }',
    'b.gv': '\0',
    'agdot.config.json': JSON.stringify({ lint }),
  });
  expect(JSON.parse(agdot(['lint', '--format', 'json', '.'], { cwd }).stdout)).toMatchObject([
    { file: 'a.gv', code: 'unknown-attribute', severity: 'error', line: 1, column: 17 },
    { file: 'b.gv', code: 'binary-file' },
  ]);
});

test('--fix applies what is safe, and reports the rest', () => {
  const cwd = folder({ 'a.gv': 'graph { a [color=red, colour=x, color=blue] }' });
  expect(agdot(['lint', '--fix', 'a.gv'], { cwd }).stdout).toMatch(/^warning\[unknown-attribute\].*\n.*a.gv:1:12/);
  expect(readFileSync(join(cwd, 'a.gv'), 'utf8')).toBe('graph { a [colour=x, color=blue] }');
});

test("users' text stays text in each format", () => {
  const input = 'graph { "%0A\n::error::\x1b\x9b[a](b){0}"=1 }';
  const report = (format: string) =>
    agdot(['lint', '--format', format, '--stdin-filepath', 'a,b: c%.gv'], { input }).stdout;
  for (const format of ['pretty', 'json', 'sarif', 'github'])
    expect([...report(format)].filter((c) => '\x1b\x9b'.includes(c))).toEqual([]);
  expect(report('github')).toMatch(
    /^::warning file=a%2Cb%3A c%25.gv,line=1,endLine=2,title=unknown-attribute::[^\n]*'%250A[^\n]*\n$/,
  );
  const [run] = JSON.parse(report('sarif')).runs;
  expect(run.tool.driver.rules[run.results[0].ruleIndex].id).toBe('unknown-attribute');
  expect(run.results[0]).toMatchObject({
    level: 'warning',
    message: { text: expect.stringContaining('\\[a\\](b){{0}}') },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'a%2Cb%3A%20c%25.gv' }, region: { startColumn: 9 } } }],
  });
});

function sarifRun(...paths: string[]) {
  const cwd = folder({ 'a.gv': WARNING, 'broken.gv': 'graph {' });
  return JSON.parse(agdot(['lint', '--format', 'sarif', ...paths], { cwd }).stdout).runs[0];
}

test('each SARIF rule has the texts that GitHub requires', () => {
  const text = { text: expect.stringMatching(/\w/) };
  for (const rule of sarifRun('broken.gv').tool.driver.rules) {
    expect(rule).toMatchObject({ shortDescription: text, fullDescription: text, help: text });
  }
});

test('findings do not fail a SARIF invocation', () => {
  expect(sarifRun('a.gv', 'broken.gv').invocations).toMatchObject([{ executionSuccessful: true }]);
});

test('an unreadable input fails the SARIF invocation, and is named', () => {
  const notification = { level: 'error', message: { text: 'gone.gv: no such file or folder' } };
  expect(sarifRun('a.gv', 'gone.gv').invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [notification] },
  ]);
});
