import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';

const CONFIG = 'agdot.config.json';
const graph = (indentation: string, end = ';') =>
  `digraph {\n${indentation}a -> b${end}\n${indentation}c; d${end}\n}\n`;
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

async function init(files: Record<string, string>, line = 'init') {
  const cwd = folder(files);
  return { cwd, ...(await runCommand(line, { cwd })) };
}

test.each([
  ['no files', {}, {}],
  [
    'most files',
    { 'a.gv': graph('    ', ''), 'b/c.dot': graph('    ', ''), 'd.gv': graph('\t') },
    { indent: 4, semicolons: 'never' },
  ],
  ['tabs', { 'a.gv': graph('\t') }, { tabs: true, semicolons: 'always' }],
  ['a tie', { 'a.gv': graph('  '), 'b.gv': graph('  ', '') }, { indent: 2, semicolons: 'preserve' }],
  [
    'files without indentation',
    { 'a.gv': graph(''), 'b.gv': graph(''), 'c.gv': graph('   ') },
    { indent: 3, semicolons: 'always' },
  ],
  ['nested bodies', { 'a.gv': 'graph {\n   {\n      a\n      b\n   }\n}' }, { indent: 3, semicolons: 'never' }],
  [
    'an .editorconfig that differs',
    { '.editorconfig': '[*]\nindent_style=tab', 'a.gv': graph('  ') },
    { indent: 2, tabs: false, semicolons: 'always' },
  ],
  ['a folder with its own configuration', { [`b/${CONFIG}`]: '{}', 'b/a.gv': graph('\t') }, {}],
])('init writes the style for %s', async (_, files, style) => {
  const { cwd } = await init(files);
  expect(JSON.parse(read(cwd, CONFIG))).toEqual({ format: { layout: 'preserve', htmlLabels: 'indent', ...style } });
});

test.each([
  ['k=v; a [x=1, y=2]', { equals: 'tight', commas: 'always' }],
  ['k = v; a [x = 1 y = 2]', { equals: 'spaced', commas: 'never' }],
  ['k = v; a [x=1,y=2,z=3,w=4,v=5]', { equals: 'preserve', commas: 'preserve' }],
  ['a [x=1]', { brackets: 'tight' }],
  ['a [ x=1 ]', { brackets: 'spaced' }],
  ['a [ x=1]', { brackets: 'preserve' }],
  ['a [x=1, y=2] b [x=1\ny=2]', { commas: 'preserve' }],
  ['a;\nb\n', { semicolons: 'preserve' }],
])('init finds the punctuation of %j', async (statements, style) => {
  const { cwd } = await init({ 'a.gv': `graph { ${statements} }` });
  expect(JSON.parse(read(cwd, CONFIG)).format).toMatchObject(style);
});

test('fmt takes equals and commas as flags', async () => {
  const cwd = folder({ 'a.gv': 'graph { a [x=1, y=2] }' });
  expect((await runCommand('fmt --equals spaced --commas never a.gv', { cwd })).stdout).toContain('[x = 1 y = 2]');
});

describe('in a project with a tidy file, an untidy one and a broken one', () => {
  const files = { 'a.gv': graph('  '), 'b.gv': 'graph{a}', 'c.gv': 'graph {' };

  test('init says what fmt would change', async () => {
    const { stdout, status } = await init(files);
    expect(stdout).toContain('agdot fmt would change 1 of 3 files.');
    expect(stdout).toContain('It leaves 1 file with errors alone');
    expect(status).toBe(0);
  });

  test('fmt then names that file', async () => {
    const { cwd } = await init(files);
    expect((await runCommand('fmt --check .', { cwd })).stdout).toBe('b.gv\n');
  });
});

test('init never overwrites a configuration', async () => {
  const { cwd, status, stderr } = await init({ [CONFIG]: 'mine' });
  expect(status).toBe(2);
  expect(stderr).toContain('never overwrites');
  expect(read(cwd, CONFIG)).toBe('mine');
});

test('init warns that a configuration further up stops applying', async () => {
  const { cwd, stderr } = await init({ [CONFIG]: '{}', 'docs/a.gv': graph('  ') }, 'init docs');
  expect(stderr).toContain('does not apply in this folder');
  expect(existsSync(join(cwd, 'docs', CONFIG))).toBe(true);
});

test('init names the schema where agdot is installed', async () => {
  const { cwd } = await init({ 'node_modules/agdot/schema.json': '{}' });
  expect(JSON.parse(read(cwd, CONFIG)).$schema).toBe('./node_modules/agdot/schema.json');
});

test('init refuses what is no folder', async () => {
  expect((await init({ 'a.gv': '' }, 'init a.gv')).stderr).toContain('a.gv is not a folder');
});

describe('the style that init writes', () => {
  const table = '<table><tr><td>x</td></tr></table>';
  const source = `graph {\na; b;\nc [label=<\n${table}\n>];\n}`;
  const formatted = `graph {\n  a; b\n  c [label=<\n    ${table}\n  >]\n}\n`;
  const format = { layout: 'preserve', htmlLabels: 'indent', semicolons: 'never' };
  const config = JSON.stringify({ format, lint: { rules: { unformatted: 'error' } } });

  test.each([
    ['fmt --write --layout preserve --semicolons never --html-labels indent a.gv', '{}'],
    ['fmt --write a.gv', config],
    ['lint --fix a.gv', config],
  ])('is written in place by %s', async (line, configText) => {
    const cwd = folder({ 'a.gv': source, [CONFIG]: configText });
    await runCommand(line, { cwd });
    expect(read(cwd, 'a.gv')).toBe(formatted);
  });
});

test("offers the project's own attributes, and leaves likely mistakes to lint", async () => {
  const { cwd, stdout } = await init({
    'a.gv': 'digraph { a [team=web, mode=async, colour=red, rank=same]; a -> b [owner=me] }',
    'broken.gv': 'digraph { a [secret=1] -> }',
  });
  expect(JSON.parse(read(cwd, CONFIG)).lint).toEqual({ allowAttributes: ['mode', 'owner', 'team'] });
  expect(stdout).toContain('Take out any that is not your own');
});
