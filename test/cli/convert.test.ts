import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { textOf } from '../support/files.js';

// The graph 0 -> 1 in three formats.
const GSF = '1 2 1 0 0\n0 1\n';
const VF_TEXT = '2\n0\n1\n1\n0 1\n0\n';
const BINARY = Buffer.of(2, 0, 1, 0, 1, 0, 0, 0);

/** One node, with the label 0xf000. */
const LABELLED = Buffer.of(1, 0, 0, 0xf0, 0, 0);
const LOSSY = 'digraph { 0 -> 1 [color=red] }';

test('formats come from the extensions', async () => {
  const cwd = folder({ 'a.grf': VF_TEXT });
  await runCommand('convert a.grf -o b.A00', { cwd });
  expect(readFileSync(join(cwd, 'b.A00'))).toEqual(BINARY);
});

test('a file that exists is left alone', async () => {
  const cwd = folder({ 'a.gsf': GSF, 'b.grf': 'old' });
  const stderr = 'error: b.grf: the file exists; --force overwrites it\n';
  expect(await runCommand('convert a.gsf -o b.grf', { cwd })).toMatchObject({ status: 2, stderr });
  expect(textOf(cwd, 'b.grf')).toBe('old');
});

test('--force overwrites', async () => {
  const cwd = folder({ 'a.gsf': GSF, 'b.grf': 'old' });
  await runCommand('convert a.gsf -o b.grf --force', { cwd });
  expect(textOf(cwd, 'b.grf')).toBe(VF_TEXT);
});

test('an input is never replaced, not even with --force', async () => {
  const cwd = folder({ 'a.gv': '// mine\ngraph {}' });
  expect((await runCommand('convert . --out-dir . --force', { cwd })).status).toBe(2);
  expect(textOf(cwd, 'a.gv')).toContain('mine');
});

test('a loss is a warning', async () => {
  const result = await runCommand('convert --to gsf', { input: LOSSY });
  expect(result).toMatchObject({ status: 0, stdout: GSF, stderr: expect.stringContaining("'color'") });
});

test('with --strict, a loss is an error that leaves no file', async () => {
  const cwd = folder();
  expect((await runCommand('convert -o a.gsf --strict', { cwd, input: LOSSY })).status).toBe(1);
  expect(readdirSync(cwd)).toEqual([]);
});

test('an input without a graph is an error', async () => {
  const result = await runCommand('convert', { input: '// none' });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('there is no graph to convert') });
});

test('a binary format is not printed to a terminal', async () => {
  const result = await runCommand('convert --to vf-binary', { input: GSF, terminals: ['stdout'] });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('not for a terminal') });
});

test('--out-dir keeps the folders and the MIVIA suffixes, and goes on after a bad file', async () => {
  const cwd = folder({ 'db/g.A00': BINARY, 'db/g.A01': BINARY.subarray(1), 'db/sub/g.B00': BINARY, 'db/a.txt': 'x' });
  const result = await runCommand('convert db --to gsf --out-dir out', { cwd });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/g\.A01[^]*2 of 3 files converted/) });
  expect(readdirSync(join(cwd, 'out'), { recursive: true }).sort()).toEqual(['g.A00.gsf', 'sub', 'sub/g.B00.gsf']);
});

test('a MIVIA suffix is extension enough for a binary output', async () => {
  const cwd = folder({ 'g.A00.gsf': GSF, 'h.gsf': GSF });
  await runCommand('convert g.A00.gsf h.gsf --to vf-binary --out-dir out', { cwd });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['g.A00', 'h.bin']);
});

test('--out-dir must not name a file', async () => {
  const result = await runCommand('convert . --out-dir a.gsf', { cwd: folder({ 'a.gsf': GSF }) });
  expect(result).toMatchObject({ status: 2, stderr: 'error: a.gsf is not a folder\n' });
});

test('two inputs for one output are refused before either is written', async () => {
  const cwd = folder({ 'a.gsf': GSF, 'a.gv': 'graph {}' });
  expect((await runCommand('convert a.gsf a.gv --out-dir out', { cwd })).stderr).toContain('would both be written');
  expect(readdirSync(cwd)).toEqual(['a.gsf', 'a.gv']);
});

test('a terminal shows the progress, which is erased before the next message', async () => {
  const { stderr } = await runCommand('convert . --out-dir out', {
    cwd: folder({ 'a.gsf': GSF }),
    terminals: ['stderr'],
  });
  expect(stderr).toBe('\r\x1b[K0 of 1 files (0%)\r\x1b[K1 file converted\n');
});

test('--label-bits shortens labels once', async () => {
  const { bytes } = await runCommand('convert --from vf-labelled --to vf-labelled --label-bits 4', { input: LABELLED });
  expect(bytes).toEqual(Buffer.of(1, 0, 15, 0, 0, 0));
});

test('from one binary file to another, the format stays', async () => {
  const cwd = folder();
  await runCommand('convert --from vf-labelled -o a.bin', { cwd, input: LABELLED });
  expect(readFileSync(join(cwd, 'a.bin'))).toEqual(LABELLED);
});

test('an output named .bin says when it is vf-labelled, unless --to chose', async () => {
  const input = 'digraph { 0 [label=7] }';
  expect((await runCommand('convert -o a.bin', { input })).stderr).toContain('the output is vf-labelled');
  expect((await runCommand('convert -o a.bin --to vf-labelled', { input })).stderr).toBe('');
});

test('the recipe for vf3 gives an integer on every node and nothing on an edge', async () => {
  const input = 'digraph { a [label=start, kind=3]; a -> b [label=go] }';
  const recipe = '--node-attribute kind --missing-property 1 --no-edge-properties';
  expect((await runCommand(`convert --to vf-text ${recipe}`, { input })).stdout).toBe('2\n0 3\n1 1\n1\n0 1\n0\n');
});

test.each([
  ['--undirected', '--undirected, which is for reading the VF formats and edge lists'],
  ['--label-bits 4', '--label-bits, which is for vf-labelled'],
  ['--missing-property 1', '--missing-property, which is for writing properties'],
  ['--no-node-properties', 'the flags for properties'],
])('from DOT to DOT, %s gets a warning', async (flag, description) => {
  const { stderr } = await runCommand(`convert ${flag}`, { input: 'graph {}' });
  expect(stderr).toBe(`warning: <stdin>: from dot to dot, nothing comes of ${description}\n`);
});

test.each([
  ['b.json', '"source":"0"'],
  ['b.graphml', '<edge source="0"'],
  ['b.mmd', 'n1 --> n2'],
])('%s is written with %s', async (name, part) => {
  const cwd = folder({ 'a.gsf': GSF });
  await runCommand(`convert a.gsf -o ${name}`, { cwd });
  expect(textOf(cwd, name)).toContain(part);
});

test('of several graphs, Mermaid gets the first, with a warning', async () => {
  const { stderr } = await runCommand('convert a.gsf --to mermaid', { cwd: folder({ 'a.gsf': GSF + GSF }) });
  expect(stderr).toContain('mermaid cannot hold the 1 graph after the first');
});

test('the search of a folder passes over JSON and Mermaid, and a glob can name JSON', async () => {
  const graphml = '<graphml><graph/></graphml>';
  const cwd = folder({
    'in/package.json': '{}',
    'in/a.mmd': 'flowchart TB',
    'in/b.graphml': graphml,
    'c.json': '{"nodes": []}',
  });
  expect(await runCommand('convert in *.json --out-dir out', { cwd })).toMatchObject({ status: 0 });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['b.gv', 'c.gv']);
});

test('the help lists the formats', async () => {
  expect((await runCommand('help convert')).stdout).toContain('"mermaid"');
});
