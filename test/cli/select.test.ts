import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { select } from '../../src/algorithms/index.js';
import { readDot, writeDot } from '../../src/index.js';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

const input = 'digraph { a -> b -> c -> d; a -> c }';

test('it prints DOT, and says how much it kept', async () => {
  expect(await runCommand('select --downstream a --depth 1 --reduce', { input })).toMatchObject({
    status: 0,
    stdout: 'digraph {\n  a -> b;\n  b -> c;\n}\n',
    stderr: 'kept 3 of 4 nodes and 2 of 4 edges\n',
  });
});

test('a flag may be repeated', async () => {
  const { stdout } = await runCommand('select --exclude a --exclude b', { input });
  expect(stdout).toBe('digraph {\n  c -> d;\n}\n');
});

test('it reads and writes other formats', async () => {
  const cwd = folder();
  await runCommand('select --exclude d -o part.gsf', { cwd, input });
  const { stderr } = await runCommand('select part.gsf', { cwd });
  expect(stderr).toBe('kept 3 of 3 nodes and 3 of 3 edges\n');
});

test('it overwrites no file unless forced', async () => {
  const cwd = folder({ 'out.gv': 'old' });
  const { status, stderr } = await runCommand('select -o out.gv', { cwd, input });
  expect(status).toBe(2);
  expect(stderr).not.toContain('kept');
  expect(readFileSync(join(cwd, 'out.gv'), 'utf8')).toBe('old');
});

test('a pattern that matches nothing is an error, and nothing is written', async () => {
  const cwd = folder({ 'g.gv': 'digraph { parser }' });
  const { status, stderr } = await runCommand('select g.gv --around praser -o out.gv', { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/no node has a name or a label that matches 'praser'[^]*g\.gv[^]*did you mean 'parser'\?/);
  expect(existsSync(join(cwd, 'out.gv'))).toBe(false);
});

test('of several graphs, those of which nothing is left are left out', async () => {
  expect(await runCommand('select --around x', { input: `${input} graph B { x -- y }` })).toMatchObject({
    stdout: 'graph B {\n  x -- y;\n}\n',
    stderr: 'kept 2 of 6 nodes and 1 of 5 edges, in 1 of 2 graphs\n',
  });
});

test.each([
  ['--cycles', 'nothing is left that lies on a cycle'],
  ['--exclude *', 'nothing is left\n'],
  ['--downstream d --upstream a', 'no path leads from a node of --downstream to a node of --upstream'],
  ['--downstream a --upstream d --depth 1', 'no path of at most 1 edge leads'],
])('%s gives an empty graph and a warning', async (flags, warning) => {
  const { status, stdout, stderr } = await runCommand(`select ${flags}`, { input });
  expect(status).toBe(0);
  expect(stdout).toBe('digraph {\n}\n');
  expect(stderr).toContain(warning);
});

test('--depth alone is wrong usage', async () => {
  expect(await runCommand('select --depth 1', { input })).toMatchObject({
    status: 2,
    stderr: 'error: --depth needs --downstream, --upstream or --around, to count from\n',
  });
});

test.each(['', 'digraph {'])('the input %j fails', async (input) => {
  expect(await runCommand('select --around a', { input })).toMatchObject({ status: 1, stdout: '' });
});

test('--list prints a name to a line', async () => {
  const { stdout } = await runCommand('select --upstream c --list', { input: 'digraph { a -> "b\nb" -> c -> d }' });
  expect(stdout).toBe('a\nb\\nb\nc\n');
});

test('--exit-code fails if anything remains, which is still printed', async () => {
  expect(await runCommand('select --downstream c --exit-code --list', { input })).toMatchObject({
    status: 1,
    stdout: 'c\nd\n',
  });
});

test('--exit-code passes without a warning if nothing does', async () => {
  expect(await runCommand('select --downstream d --upstream a --exit-code --list', { input })).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'kept 0 of 4 nodes and 0 of 4 edges\n',
  });
});

test('the summary counts derived edges apart', async () => {
  const { stderr } = await runCommand('select --hide c', { input });
  expect(stderr).toBe('kept 3 of 4 nodes and 1 of 4 edges, and added 2 edges through hidden nodes\n');
});

test('--hide obeys --max-edges', async () => {
  const { status, stderr } = await runCommand('select --hide v --max-edges 8', {
    input: 'digraph { {a b c} -> v -> {x y z} }',
  });
  expect(status).toBe(1);
  expect(stderr).toContain('over the limit of 8 edges');
});

test('an --exclude that matches nothing only warns', async () => {
  const { status, stderr } = await runCommand('select --exclude test*', { input });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^warning.*matches 'test\*'/);
});

test.each([
  ['--shortest', '--shortest needs --downstream'],
  ['--where color', "'color' is not a condition; write an attribute"],
  ['--group (', "'(' is not a regular expression"],
  ['--list -o out.txt', 'cannot be used with'],
])('%s is wrong usage', async (flags, message) => {
  const { status, stderr } = await runCommand(`select ${flags}`, { input });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test.each(['', 'b -> c [lhead=cluster_x]'])('--group gives what the library does, beside %j', async (edge) => {
  const input = `digraph { subgraph cluster_x { label=X; node [color=red]; "ui/a" } subgraph empty {} "ui/a" -> b; ${edge} }`;
  const { stdout } = await runCommand('select --group (.*)/', { input });
  expect(stdout).toBe(writeDot(select(readDot(input)[0], { group: '(.*)/' })));
  expect(stdout).not.toContain('cluster_x');
});
