import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { aginit, AGNODE, writeDot } from '../../src/index.js';
import { load, loadAll, save } from '../../src/node/index.js';
import { folder, PROJECT } from '../support/cli.js';
import { read, thrown } from '../support/graphs.js';

const first = read('digraph { 0 -> 1 }');
const second = read('digraph { 0 -> 1 -> 2 -> 3 }');
const dots = (graphs: (typeof first)[]) => graphs.map((graph) => writeDot(graph));

test.each(['g.gv', 'g.gsf', 'g.grf', 'g.A00', 'g.unknown'])('%s is saved, appended to and read back whole', (name) => {
  const path = join(folder(), name);
  expect(() => save(first, path, { mode: 'append' })).toThrow(/ENOENT/);
  save(first, path);
  expect(() => save(second, path)).toThrow(/EEXIST/);
  save(second, path, { mode: 'append' });
  expect(dots(loadAll(path))).toEqual(dots([first, second]));
  save(second, pathToFileURL(path), { mode: 'overwrite' });
  expect(writeDot(load(path))).toBe(writeDot(second));
});

test('an unknown extension is GSF, unless a format is given', () => {
  const dir = folder();
  save(first, join(dir, 'a'));
  save(first, join(dir, 'b'), { format: 'gl-concise' });
  expect(readFileSync(join(dir, 'a'), 'utf8')).toBe('1 2 1 0 0\n0 1\n');
  expect(readFileSync(join(dir, 'b'), 'utf8')).toBe('directed 2 1\n- 0 : [0, 1]\n- 1 :\n');
});

test.each([Buffer.from('1 2 1 0 0\n0 1'), Buffer.from('\ufeff1 2 1 0 0\r\n0 1', 'utf16le')])(
  '%# appending keeps the encoding and starts a new line',
  (bytes) => {
    const path = join(folder({ 'g.gsf': bytes }), 'g.gsf');
    save(second, path, { mode: 'append' });
    expect(dots(loadAll(path))).toEqual(dots([first, second]));
  },
);

test('appending keeps the format and a legacy encoding', () => {
  const path = join(folder({ 'g.txt': Buffer.from('graph { é }', 'latin1') }), 'g.txt');
  save(read('graph { ü }'), path, { mode: 'append' });
  expect(readFileSync(path, 'latin1')).toBe('graph { é }\ngraph {\n  ü;\n}\n');
  expect(thrown(() => save(first, path, { mode: 'append', format: 'gsf' })).message).toContain('a file that is dot');
});

test('DOT cannot hold a record that differs from its attribute', () => {
  const g = read('graph { a [label=5] }');
  const nodeCodec = { record: 'n', parse: Number, print: () => '9' };
  aginit(g, AGNODE, 'n', {});
  expect(thrown(() => save(g, join(folder(), 'g.gv'), { nodeCodec, strict: true })).message).toContain(
    "record of node 'a'",
  );
});

test('a failure leaves no trace', () => {
  const dir = folder({ 'old.gsf': '1 0 0 0 0' });
  const lossy = read('digraph named {}');
  thrown(() => save(lossy, join(dir, 'new.gsf'), { strict: true }));
  for (const mode of ['append', 'overwrite'] as const)
    thrown(() => save(lossy, join(dir, 'old.gsf'), { strict: true, mode }));
  expect(readdirSync(dir)).toEqual(['old.gsf']);
  expect(readFileSync(join(dir, 'old.gsf'), 'utf8')).toBe('1 0 0 0 0');
});

test('load fails on the other direction, and warns of graphs that it leaves', () => {
  const path = join(folder({ 'g.gsf': '0 0 0 0 0\n0 1 0 0 0' }), 'g.gsf');
  expect(thrown(() => load(path, { expect: 'directed' })).diagnostics[0].code).toBe('wrong-direction');
  const onWarning = vi.fn();
  load(path, { expect: 'undirected', onWarning });
  expect(onWarning.mock.calls[0][0].message).toContain('2 graphs');
});

test('load says which direction it expected', () => {
  const path = join(folder({ 'g.gv': 'digraph {}' }), 'g.gv');
  expect(() => load(path, { expect: 'undirected' })).toThrow(
    'expected an undirected graph, but the file holds a directed',
  );
});

test('load fails on a file without a graph', () => {
  expect(() => load(join(folder({ 'g.gv': '' }), 'g.gv'))).toThrow('the file holds no graph');
});

test('an option with an unknown value is refused', () => {
  const path = join(folder(), 'g.gv');
  expect(() => load(path, { expect: 'both' as never })).toThrow('expect must be directed or undirected');
  expect(() => save(first, path, { mode: 'toString' as never })).toThrow('mode must be write, append or overwrite');
});

test('a listing can be appended to a listing', () => {
  const path = join(folder(), 'g.txt');
  save(first, path, { format: 'gl-concise' });
  const listing = readFileSync(path, 'utf8');
  save(first, path, { format: 'gl-concise', mode: 'append' });
  expect(readFileSync(path, 'utf8')).toBe(listing + listing);
});

test.each(['vf-binary', 'vf-labelled'] as const)('%s can be appended to by name', (format) => {
  const path = join(folder(), 'g.bin');
  const options = { format, onWarning() {} };
  save(first, path, options);
  const once = readFileSync(path);
  save(first, path, { ...options, mode: 'append' });
  expect(readFileSync(path)).toEqual(Buffer.concat([once, once]));
});

test.each([
  ['utf8', 'latin1'],
  ['utf16le', 'utf16le'],
] as const)('a Latin-1 graph is appended to a %s file as %s', (fileEncoding, graphEncoding) => {
  const old = Buffer.from(`${fileEncoding === 'utf16le' ? '\ufeff' : ''}graph {}\n`, fileEncoding);
  const path = join(folder({ 'g.gv': old }), 'g.gv');
  save(read('graph { charset=latin1; é }'), path, { mode: 'append' });
  expect(readFileSync(path).subarray(old.length).toString(graphEncoding)).toContain('  é;');
});

test.each(['dot', 'gsf', 'vf-text', 'vf-binary', 'vf-labelled', 'gl-concise', 'gl-verbose'] as const)(
  'overwriting keeps %s where the extension says nothing',
  (format) => {
    const dir = folder();
    save(first, join(dir, 'notes.txt'), { format });
    save(second, join(dir, 'notes.txt'), { mode: 'overwrite' });
    save(second, join(dir, 'expected'), { format });
    expect(readFileSync(join(dir, 'notes.txt'))).toEqual(readFileSync(join(dir, 'expected')));
  },
);

test.each([
  ['notes.txt', '/* a */ // b\n# c\nstrict Graph {}', 'digraph'],
  ['notes.txt', 'buy milk', '1 2 1'],
  ['notes.txt', '', '1 2 1'],
  ['g.gsf', 'graph {}', '1 2 1'],
])('%s that holds %j is overwritten with %j', (name, content, start) => {
  const path = join(folder({ [name]: content }), name);
  save(first, path, { mode: 'overwrite' });
  expect(readFileSync(path, 'utf8').slice(0, start.length)).toBe(start);
});

test('save and load default to graph.gsf', () => {
  const cwd = folder({ 'in.gv': 'digraph { 0 -> 1 }' });
  const script = `const { load, loadAll, save } = require(process.argv[1]);
    save(load('in.gv'));
    save(load(), 'a.gv');
    save(loadAll()[0], 'b.gv');`;
  execFileSync(process.execPath, ['-e', script, join(PROJECT, 'dist/node.cjs')], { cwd });
  expect(readFileSync(join(cwd, 'graph.gsf'), 'utf8')).toBe('1 2 1 0 0\n0 1\n');
  for (const name of ['a.gv', 'b.gv']) expect(readFileSync(join(cwd, name), 'utf8')).toBe(writeDot(first));
});
