import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY } from '../support/files.js';

const input = 'strict digraph "g 1" { subgraph cluster_a { a -> { b } } } graph G {} graph {}';

test('stat counts each graph', async () => {
  expect((await runCommand('stat', { input })).stdout).toBe(
    '<stdin>: strict digraph "g 1": 2 nodes, 1 edge, 2 subgraphs, 1 cluster\n' +
      '<stdin>: graph G: 0 nodes, 0 edges, 0 subgraphs, 0 clusters\n' +
      '<stdin>: graph: 0 nodes, 0 edges, 0 subgraphs, 0 clusters\n',
  );
});

test('--json gives an object for each graph', async () => {
  const { stdout } = await runCommand('stat --json', { input });
  expect(JSON.parse(stdout)).toMatchObject([
    { name: 'g 1', directed: true, strict: true, nodes: 2, edges: 1, subgraphs: 2, clusters: 1 },
    { name: 'G', directed: false, strict: false },
    { name: null },
  ]);
});

test('--json escapes what a terminal would act on', async () => {
  const { stdout } = await runCommand('stat --json', { input: 'graph "\x9b\u202e" {}' });
  expect(stdout).toContain('"name": "\\u009b\\u202e"');
});

test.each(['.', '**/*'])('stat finds the graphs of every format in %s', async (argument) => {
  const cwd = folder({ 'a.gv': MESSY, 'b/c.gsf': '1 0 0 0 0', 'd.txt': '', 'e.gv': MESSY, '.gitignore': 'e.gv' });
  const { stdout } = await runCommand(['stat', '--json', argument], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'a.gv' }, { file: join('b', 'c.gsf') }]);
});

test('a folder without graphs gets a warning', async () => {
  const stderr = 'warning: .: found no file with the extension of a graph format\n';
  expect(await runCommand('stat .')).toMatchObject({ status: 0, stderr });
});
