import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { agdot, folder } from '../support/cli.js';

const GSF = '1 2 1 0 0\n0 1\n';
const BINARY = Uint8Array.of(2, 0, 1, 0, 1, 0, 0, 0);

test('formats come from the extensions, and only --force overwrites', () => {
  const cwd = folder({ 'a.gsf': GSF, 'b.grf': 'old' });
  expect(agdot(['convert', 'a.gsf', '-o', 'b.grf'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  agdot(['convert', 'a.gsf', '-o', 'b.grf', '--force'], { cwd });
  agdot(['convert', 'b.grf', '-o', 'c.A00'], { cwd });
  expect(readFileSync(join(cwd, 'b.grf'), 'utf8')).toBe('2\n0\n1\n1\n0 1\n0\n');
  expect(readFileSync(join(cwd, 'c.A00'))).toEqual(Buffer.from(BINARY));
  expect(agdot(['convert', 'a.gsf', '-o', 'b.xyz'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--to'),
  });
});

test('a loss is a warning, and with --strict an error that leaves no file', () => {
  const cwd = folder({ 'a.gv': 'digraph { 0 -> 1 [color=red] }' });
  expect(agdot(['convert', 'a.gv', '--to', 'gsf'], { cwd })).toMatchObject({
    status: 0,
    stdout: GSF,
    stderr: expect.stringContaining("'color'"),
  });
  expect(agdot(['convert', 'a.gv', '-o', 'a.gsf', '--strict'], { cwd }).status).toBe(1);
  expect(readdirSync(cwd)).toEqual(['a.gv']);
});

test('--out-dir keeps the folders and the MIVIA suffixes, and goes on after a bad file', () => {
  const cwd = folder({
    'db/g.A00': BINARY,
    'db/g.A01': BINARY.subarray(1),
    'db/sub/g.B00': BINARY,
    'db/notes.txt': 'x',
  });
  const { status, stderr } = agdot(['convert', 'db', '--to', 'gsf', '--out-dir', 'out'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/g\.A01[^]*2 of 3 files converted/)]);
  expect(readdirSync(join(cwd, 'out'), { recursive: true }).sort()).toEqual(['g.A00.gsf', 'sub', 'sub/g.B00.gsf']);
});

test('an input is never replaced, not even with --force', () => {
  const cwd = folder({ 'a.gv': '// mine\ngraph {}' });
  expect(agdot(['convert', '.', '--out-dir', '.', '--force'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'a.gv'), 'utf8')).toContain('mine');
});

test('two inputs for one output are refused', () => {
  const cwd = folder({ 'a.gsf': GSF, 'a.gv': 'graph {}' });
  expect(agdot(['convert', 'a.gsf', 'a.gv', '--out-dir', 'out'], { cwd }).stderr).toContain('would both be written');
});

test('--label-bits shortens labels once', () => {
  const input = Uint8Array.of(1, 0, 0, 0xf0, 0, 0);
  const flags = ['convert', '--from', 'vf-labelled', '--to', 'vf-labelled', '--label-bits', '4'];
  expect([...agdot(flags, { input }).bytes]).toEqual([1, 0, 15, 0, 0, 0]);
});

test('an output named .bin says when it is vf-labelled, unless --to chose', () => {
  const cwd = folder({ 'a.gv': 'digraph { 0 [label=7] }' });
  expect(agdot(['convert', 'a.gv', '-o', 'a.bin'], { cwd }).stderr).toContain('the output is vf-labelled');
  expect(agdot(['convert', 'a.gv', '-o', 'b.bin', '--to', 'vf-labelled'], { cwd }).stderr).toBe('');
});

test('the recipe for vf3 gives an integer on every node and nothing on an edge', () => {
  const input = 'digraph { a [label=start, kind=3]; a -> b [label=go] }';
  const recipe = ['--node-attribute', 'kind', '--missing-property', '1', '--no-edge-properties'];
  expect(agdot(['convert', '--to', 'vf-text', ...recipe], { input }).stdout).toBe('2\n0 3\n1 1\n1\n0 1\n0\n');
});

test.each([['convert'], ['stat'], ['canon'], ['lint'], ['diff', 'a.gv']])('%s obeys --max-objects', (...command) => {
  const cwd = folder({ 'a.gv': 'graph { a } graph { b }' });
  const { stdout, stderr } = agdot([...command, 'a.gv', '--max-objects', '3'], { cwd });
  expect(stdout + stderr).toContain('(maxObjects)');
});

test('maxObjects can be set in the configuration', () => {
  const cwd = folder({ 'a.gv': 'graph { a } graph { b }', 'agdot.config.json': '{ "limits": { "maxObjects": 3 } }' });
  const { stdout, stderr } = agdot(['lint', 'a.gv'], { cwd });
  expect(stdout + stderr).toContain('(maxObjects)');
});
