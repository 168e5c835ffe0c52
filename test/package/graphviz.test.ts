import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { agdot, PROJECT } from '../support/cli.js';
import { textOf } from '../support/files.js';

test('the package holds Graphviz once', () => {
  const holders = globSync('dist/**', { cwd: PROJECT }).filter((path) =>
    readFileSync(join(PROJECT, path)).includes('viz_read_one_graph'),
  );
  expect(holders).toEqual(['dist/graphviz/graphviz.js']);
});

test('the notices cover Graphviz and Expat, and say where their sources are', () => {
  const notices = textOf(PROJECT, 'dist/THIRD-PARTY-LICENSES.txt');
  expect(notices).toMatch(/Eclipse Public License 2\.0[^]*graphviz-[\d.]+tar\.gz[^]*expat-[\d.]+tar\.gz/);
});

test('the built command draws with no Graphviz on the PATH', () => {
  expect(agdot(['draw'], { input: 'graph { alpha }', env: { PATH: '' } }).stdout).toContain('>alpha</text>');
});

test.each(['./dist/draw.js', './dist/draw.cjs'])('%s loads Graphviz at the first layout', (path) => {
  const code = `
    const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('graphviz.js'));
    import('${path}').then(async ({ draw }) => console.log([isLoaded(), (await draw('graph {}')).includes('<svg'), isLoaded()].join()))`;
  expect(execFileSync(process.execPath, ['-e', code], { cwd: PROJECT, encoding: 'utf8' })).toBe('false,true,true\n');
});
