import { expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

const ERASE = '\r\x1b[K';
const input = `digraph {\n${'  a -> b;\n'.repeat(1000)}}\n`;

/** Makes each look at the clock take so long. */
function tick(milliseconds: number) {
  let now = 1e6;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => {
    now += milliseconds;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
}

test.each(['stat', 'canon', 'fmt --check', 'lint', 'convert'])(
  'a slow %s shows its reading, and erases it',
  async (line) => {
    tick(1100);
    const { stderr } = await runCommand(line, { input, terminals: ['stderr'] });
    expect(stderr).toContain(`${ERASE}reading <stdin> (40%)`);
    expect(stderr.endsWith(ERASE)).toBe(true);
  },
);

test('a slow reduction shows, and the summary takes its place', async () => {
  tick(1100);
  const { stderr } = await runCommand('select --reduce', { input, terminals: ['stderr'] });
  expect(stderr).toContain(`${ERASE}reducing <stdin> (100%)${ERASE}kept 2 of 2 nodes`);
});

test('a long path is shown by its end', async () => {
  tick(1100);
  const name = `${'x'.repeat(80)}.gv`;
  const { stderr } = await runCommand(['stat', name], { cwd: folder({ [name]: input }), terminals: ['stderr'] });
  expect(stderr).toContain(`reading …${name.slice(-50)} (`);
});

test('quick work shows none', async () => {
  tick(1);
  expect((await runCommand('stat', { input, terminals: ['stderr'] })).stderr).toBe('');
});

test('off a terminal there is none', async () => {
  tick(1100);
  expect((await runCommand('stat', { input })).stderr).toBe('');
});
