// The check before a file is overwritten guards against faults in agdot, so these tests plant some.
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatSource } from '../../src/formatter/format.js';
import { applySafeFixes } from '../../src/lint/fixes.js';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { textOf } from '../support/files.js';

vi.mock('../../src/formatter/format.js', { spy: true });
vi.mock('../../src/lint/fixes.js', { spy: true });

const ORIGINAL = 'graph{a--b[color=red]/* mine */}';

describe.each([
  ['fmt --write', formatSource],
  ['lint --fix', applySafeFixes],
])('%s', (command, step) => {
  async function runWithResult(result: string) {
    const cwd = folder({ 'a.gv': ORIGINAL });
    vi.mocked(step).mockReturnValueOnce(result);
    const { status, stdout, stderr } = await runCommand(`${command} a.gv`, { cwd });
    return { cwd, status, output: stdout + stderr };
  }

  test.each([
    ['loses an edge', 'graph{a;b/* mine */}'],
    ['changes a value', 'graph{a--b[color=blue]/* mine */}'],
    ['loses a comment', 'graph{a--b[color=red]}'],
    ['gains a graph', `${ORIGINAL} graph{}`],
    ['cannot be read', ORIGINAL.slice(0, -1)],
  ])('leaves the file if the result %s', async (_fault, result) => {
    const { cwd, status, output } = await runWithResult(result);
    expect(textOf(cwd, 'a.gv')).toBe(ORIGINAL);
    expect(readdirSync(cwd)).toEqual(['a.gv']);
    expect(status).toBe(1);
    expect(output).toContain('rewriting would change this file, so it is left as it is');
  });

  test('writes a result that differs only in its spelling', async () => {
    const result = 'graph { "a" -- b [color="red"] /* mine */ }';
    const { cwd } = await runWithResult(result);
    expect(textOf(cwd, 'a.gv')).toBe(result);
  });

  test.skipIf(process.platform === 'win32')('refuses a named pipe', async () => {
    const cwd = folder({ content: ORIGINAL });
    execFileSync('mkfifo', ['a.gv'], { cwd });
    const writer = spawn('cp', ['content', 'a.gv'], { cwd });
    onTestFinished(() => void writer.kill());
    vi.mocked(step).mockReturnValueOnce(`${ORIGINAL}\n`);
    const { stdout, stderr } = await runCommand(`${command} a.gv`, { cwd });
    expect(stdout + stderr).toContain('this is a pipe or a device, so it cannot be rewritten');
    expect(statSync(join(cwd, 'a.gv')).isFIFO()).toBe(true);
  });
});

test('the check obeys the limits, and reports the real line whatever a line directive says', async () => {
  const content = '# 70 "other.gv"\ngraph{a--b}';
  const cwd = folder({ 'a.gv': content });
  const { stderr } = await runCommand('fmt --write --max-nodes 1 a.gv', { cwd });
  expect(stderr).toContain('(maxNodes)');
  expect(stderr).toContain('a.gv:2:');
  expect(textOf(cwd, 'a.gv')).toBe(content);
});
