// CSV and TSV as files, in the library and the commands.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { writeDot } from '../../src/index.js';
import { load, loadAll, save } from '../../src/node/index.js';
import { agdot, folder } from '../support/cli.js';
import { canon, read, thrown } from '../support/graphs.js';

const DOT = 'digraph { lonely [color=red]; a -> b }';
/** What a release without CSV saves of `digraph { a -> b; c }`, under any name. */
const GSF = '1 3 1 1 0\n"a"\n"b"\n"c"\n0 1\n';
const GSF_AS_DOT = canon('digraph { 0 [label=a]; 1 [label=b]; 2 [label=c]; 0 -> 1 }');
const textOf = (cwd: string, name: string) => readFileSync(join(cwd, name), 'utf8');

describe.each(['g.csv', 'g.TSV'])('under the name %s', (name) => {
  test('a graph is saved and loaded with its table of nodes', () => {
    const cwd = folder();
    const options = { nodeTable: join(cwd, 'nodes') };
    save(read(DOT), join(cwd, name), options);
    expect(writeDot(load(join(cwd, name), options))).toBe(canon(DOT));
  });

  test("a release's GSF is loaded", () => expect(writeDot(load(join(folder({ [name]: GSF }), name)))).toBe(GSF_AS_DOT));

  test.each([
    ['overwrite', GSF],
    ['append', GSF + GSF],
  ] as const)("a release's GSF stays GSF in the mode %s", (mode, text) => {
    const cwd = folder({ [name]: GSF });
    save(loadAll(join(cwd, name))[0], join(cwd, name), { mode });
    expect(textOf(cwd, name)).toBe(text);
  });

  test("convert --force says that it has replaced a release's GSF", () => {
    const { stderr } = agdot(['convert', '-o', name, '--force'], { cwd: folder({ [name]: GSF }), input: 'digraph {}' });
    expect(stderr).toContain('held a graph in gsf');
  });

  test('an edge list takes no second graph', () => {
    const path = join(folder({ [name]: 'source,target\n' }), name);
    expect(thrown(() => save(read(DOT), path, { mode: 'append' })).message).toContain('it holds one graph');
  });
});

test.each([
  ['g.gv', 'n.csv', 'goes with csv or tsv'],
  ['g.csv', 'g.csv', 'a file of its own'],
  ['g.csv', 'old.csv', 'holds a graph in gsf'],
])('%s is not saved with its nodes in %s', (name, nodes, message) => {
  const cwd = folder({ 'old.csv': GSF });
  const options = { nodeTable: join(cwd, nodes), mode: 'overwrite' } as const;
  expect(thrown(() => save(read(DOT), join(cwd, name), options)).message).toContain(message);
});

test('no edges are left where the table of nodes cannot be written', () => {
  const cwd = folder({ 'n.csv': 'id\n' });
  expect(() => save(read(DOT), join(cwd, 'g.csv'), { nodeTable: join(cwd, 'n.csv') })).toThrow('EEXIST');
  expect(existsSync(join(cwd, 'g.csv'))).toBe(false);
});

test('a table of nodes is not read with another format', () => {
  const onWarning = vi.fn();
  load(join(folder({ 'g.gv': DOT }), 'g.gv'), { nodeTable: 'n.csv', onWarning });
  expect(onWarning.mock.calls[0][0].message).toContain('n.csv is not read');
});

describe('the commands', () => {
  test('write and read both tables', () => {
    const cwd = folder({ 'g.gv': DOT });
    agdot(['convert', 'g.gv', '-o', 'e.csv', '--write-node-table', 'n.csv'], { cwd });
    expect(agdot(['convert', 'e.csv', '--node-table', 'n.csv'], { cwd })).toMatchObject({
      stdout: canon(DOT),
      stderr: '',
    });
  });

  test('take the columns and the separator from flags', () => {
    const flags = ['--from', 'csv', '--separator', 'space', '--no-header', '--source-column', '2', '--undirected'];
    expect(agdot(['convert', ...flags], { input: 'to from' }).stdout).toBe(canon('graph { from -- to }'));
  });

  test('do not write over the table of nodes that they read', () => {
    const cwd = folder({ 'e.csv': '1,2', 'n.csv': 'id\n1\n2' });
    const { stderr } = agdot(['convert', 'e.csv', '--node-table', 'n.csv', '-o', 'n.csv', '--force'], { cwd });
    expect(stderr).toContain('n.csv: the output would replace the input');
  });

  test('write no table of nodes beside a picture', () => {
    const { stderr } = agdot(['convert', '--to', 'svg', '--write-node-table', 'n.csv'], { input: DOT });
    expect(stderr).toContain('goes with csv or tsv');
  });

  test('name a table of nodes that is missing', () => {
    const { stderr } = agdot(['stat', 'e.csv', '--node-table', 'n.csv'], { cwd: folder({ 'e.csv': '1,2' }) });
    expect(stderr).toContain('n.csv');
  });

  test('pass over tables in the search of a folder', () => {
    expect(agdot(['stat', '.'], { cwd: folder({ 'g.gv': DOT, 'a.csv': 'x' }) })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});
