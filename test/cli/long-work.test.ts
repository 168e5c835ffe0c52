import { beforeEach, expect, test, vi } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

// Each look at the clock takes three seconds.
beforeEach(() => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => {
    now += 3000;
    return now;
  });
});

const FILES = { 'a.gv': 'digraph { a }' };

test.each([
  ['canon a.gv -o b.gv', 'writing b.gv (17 characters)'],
  ['convert a.gv -o b.gv', 'writing b.gv (17 characters)'],
  ['diff a.gv a.gv', 'comparing a.gv (2 steps)'],
])('%s shows its progress on a terminal', async (line, shown) => {
  const { stderr } = await runCommand(line, { cwd: folder(FILES), terminals: ['stderr'] });
  expect(stderr).toContain(shown);
});

test.each(['canon a.gv -o b.gv', 'diff a.gv a.gv'])('%s shows none elsewhere', async (line) => {
  expect((await runCommand(line, { cwd: folder(FILES) })).stderr).toBe('');
});
