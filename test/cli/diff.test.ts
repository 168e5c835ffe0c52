import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

function diff(args: string) {
  const cwd = folder({
    'a.gv': 'digraph { 0 -> 1 }',
    'a.gsf': '1 2 1 0 0 0 1',
    'b.gv': 'digraph { 1; 0 }',
    'two.gv': 'digraph { 0 -> 1 } digraph second {}',
    'none.gv': '',
    'run1.gv': 'digraph { n0 [label=app]; n1 [label=lib]; n0 -> n1 }',
    'run2.gv': 'digraph { n1 [label=app]; n0 [label=lib]; n1 -> n0 }',
  });
  return runCommand(`diff ${args}`, { cwd });
}

test('one graph in two formats has no difference', async () => {
  expect(await diff('a.gv a.gsf')).toMatchObject({ status: 0, stdout: '' });
});

test('a difference is printed, and fails the command', async () => {
  expect(await diff('a.gv b.gv')).toMatchObject({ status: 1, stdout: '- edge 0 -> 1\n' });
});

test('--order also reports what has moved', async () => {
  const { stdout } = await diff('a.gv b.gv --order --format json');
  expect(JSON.parse(stdout)).toMatchObject([
    { graph: 0, type: 'moved' },
    { graph: 0, type: 'removed' },
  ]);
});

test('--format dot draws the difference', async () => {
  expect((await diff('a.gv b.gv --format dot')).stdout).toMatch(/0 -> 1 \[.*style=dashed/);
});

test('a graph that only the second file has is added with all that it holds', async () => {
  expect((await diff('none.gv b.gv')).stdout).toBe('+ graph\n+ node 1\n+ node 0\n');
});

test('of several graphs, those that differ get a heading', async () => {
  expect((await diff('two.gv a.gv')).stdout).toBe('graph 2 of 2\n- graph second\n');
});

test('nothing is compared with a file that cannot be read', async () => {
  expect(await diff('a.gv gone.gv')).toMatchObject({ status: 2, stdout: '' });
});

test('--match label sees through other names', async () => {
  expect(await diff('run1.gv run2.gv --match label')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['run1.gv run2.gv', 'help: the same labels have other names; --match label finds no change in place of 4\n'],
  ['run1.gv run2.gv --match name', ''],
  ['run1.gv a.gv', ''],
])('%s suggests --match label only if that helps', async (args, stderr) => {
  expect(await diff(args)).toMatchObject({ status: 1, stderr });
});
