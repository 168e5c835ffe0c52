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

test('--overview lists where to start, and suggests a select', async () => {
  const cwd = folder({ 'a b.gv': `digraph { "app's" -> { p q } -> hub; p -> q -> p [color=red]; z }` });
  expect((await runCommand(['stat', '--overview', 'a b.gv'], { cwd })).stdout).toMatchInlineSnapshot(`
    "a b.gv: digraph: 5 nodes, 6 edges, 1 subgraph, 0 clusters
    roots 1        app's
    leaves 1       hub
    isolated 1     z
    most edges in  p (2), q (2), hub (2)
    most edges out app's (2), p (2), q (2)
    cycles 1       p -> q -> p
    components 2   4 nodes around p, z
    edge values    color=red (2)
    try            agdot select 'a b.gv' --downstream 'app'\\''s' --depth 2
                   agdot select 'a b.gv' --cycles
    "
  `);
});

test('--overview tells equal labels apart by their clusters', async () => {
  const input = 'graph { node [label=in]; subgraph cluster_a { label=A; a } subgraph cluster_b { label=B; b } a -- b }';
  expect((await runCommand('stat --overview', { input })).stdout).toContain('in in A, in in B');
});

test('--overview fits on a screen, however long the names are', async () => {
  const node = (i: number) => `"${'long name '.repeat(9)}${i}"`;
  const lines = Array.from({ length: 40 }, (_, i) => {
    const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((j) => node(5 * i + j));
    return `subgraph "cluster_${'x'.repeat(70)}${i}" { ${a} -> ${b} -> ${c} -> ${b} -> ${d} [k${i}=v]; ${e} [k${i}=v] }`;
  });
  const { stdout } = await runCommand('stat --overview', { input: `digraph { ${lines.join('\n')} }` });
  const rows = stdout.trimEnd().split('\n');
  expect(rows.length).toBeLessThanOrEqual(24);
  expect(rows.filter((row) => row.length > 80 && !row.includes('agdot select'))).toEqual([]);
});

test('--overview --json adds the overview to the counts', async () => {
  const { stdout } = await runCommand('stat --overview --json', { input: 'digraph { a -> b } graph {}' });
  expect(JSON.parse(stdout)).toMatchObject([
    { nodes: 2, roots: { count: 1, top: [{ name: 'a' }] }, suggestions: [{ downstream: 'a' }] },
    { nodes: 0, suggestions: [] },
  ]);
});
