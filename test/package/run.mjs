// Checks the package as users get it: packed, and installed outside the checkout from the tarball and from git.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../browser/chromium.mjs';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const tool = (name) => join(PROJECT, 'node_modules/.bin', name);
const run = (cwd, program, args, input = '') => execFileSync(program, args, { cwd, input, encoding: 'utf8' });
const INSTALL = ['install', '--no-audit', '--no-fund', '--loglevel=warn'];
const CANONICAL = 'digraph {\n  a -> b;\n}\n';

// No command that this starts touches the user's code cache.
process.env.AGDOT_NO_CACHE = '1';

const TYPED_USE = `
import { type Agraph, readDot, writeDot } from 'agdot';
import { select } from 'agdot/algorithms';
import { draw, type Geometry, layOut } from 'agdot/draw';
import { readGsf, writeGsf } from 'agdot/formats';
import { load, save } from 'agdot/node';
const graphs: Agraph[] = [...readDot('digraph {}'), ...readGsf('1 0 0 0 0'), load('a.gv')];
export const texts: string[] = graphs.flatMap((graph) => [writeDot(graph), writeGsf(graph)]);
export const drawn: [Promise<string>, Promise<Geometry>] = [draw(graphs[0]), layOut('graph {}', { engine: 'neato' })];
save(select(graphs[0], {}), 'a.gsf');
// @ts-expect-error A number is no graph.
writeDot(1);
`;

/** With no Graphviz on the PATH. */
function tryDrawing(folder) {
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, env: { ...process.env, PATH: '' } });
  const picture = /<svg[^]*>alpha</;
  writeFileSync(join(folder, 'a.gv'), 'digraph { alpha -> beta }');
  node('node_modules/.bin/agdot', 'draw', 'a.gv', '-o', 'a.svg');
  assert.match(readFileSync(join(folder, 'a.svg'), 'utf8'), picture);
  node('node_modules/.bin/agdot', 'draw', 'a.gv', '-o', 'a.html');
  const use = `draw('digraph { alpha -> beta }').then(console.log)`;
  assert.match(String(node('--input-type=module', '-e', `import { draw } from 'agdot/draw'; ${use}`)), picture);
  assert.match(String(node('-e', `const { draw } = require('agdot/draw'); ${use}`)), picture);
}

/** Opens the page that `tryDrawing` wrote. */
async function tryPage(folder) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(join(folder, 'a.html'))}#show=beta`);
    await page.locator('g.node').waitFor();
    assert.deepEqual(await page.locator('g.node > title').allTextContents(), ['beta']);
  } finally {
    await browser.close();
  }
  console.log('package: its page lays a graph out in Chromium');
}

/** Returns npm's warnings. */
function tryInstalling(source, folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const install = spawnSync('npm', [...INSTALL, source], { cwd: folder, encoding: 'utf8' });
  assert.equal(install.status, 0, install.stderr);
  assert.equal(run(folder, 'npx', ['--no', 'agdot', 'canon'], 'digraph{a->b}'), CANONICAL);

  const use = `process.stdout.write(writeDot(readDot('digraph{a->b}')[0]))`;
  const imported = `import { readDot, writeDot } from 'agdot'; ${use}`;
  assert.equal(run(folder, 'node', ['--input-type=module', '-e', imported]), CANONICAL);
  assert.equal(run(folder, 'node', ['-e', `const { readDot, writeDot } = require('agdot'); ${use}`]), CANONICAL);
  const selected = `import { readDot, writeDot } from 'agdot'; import { select } from 'agdot/algorithms';
    process.stdout.write(writeDot(select(readDot('digraph{a->b;c}')[0], { around: ['a'] })))`;
  assert.equal(run(folder, 'node', ['--input-type=module', '-e', selected]), CANONICAL);

  tryDrawing(folder);

  const files = ['use.mts', 'use.cts'];
  for (const file of files) writeFileSync(join(folder, file), TYPED_USE);
  run(folder, tool('tsc'), ['--strict', '--noEmit', '--module', 'node16', ...files]);
  console.log(`package: works when installed from ${source.startsWith('git') ? 'git' : 'the tarball'}`);
  return install.stderr;
}

function tryJest(folder) {
  run(folder, 'npm', [...INSTALL, '--loglevel=error', '--ignore-scripts', 'jest@30']);
  copyFileSync(new URL('under-jest.cjs', import.meta.url), join(folder, 'agdot.test.js'));
  run(folder, 'npx', ['--no', 'jest']);
  console.log("package: works under Jest's default set-up");
}

const scratch = mkdtempSync(join(tmpdir(), 'agdot-package-'));
try {
  const manifest = () => readFileSync(join(PROJECT, 'package.json'), 'utf8');
  const before = manifest();
  const packed = run(PROJECT, 'npm', ['pack', '--loglevel=warn', '--pack-destination', scratch]).trim();
  assert.match(packed, /^agdot-[\w.-]+\.tgz$/, 'pre-commit needs npm pack to print the name alone');
  assert.equal(manifest(), before, 'packing must leave package.json as it was');
  const tarball = join(scratch, packed);
  const needed = [
    /^package\/dist\/.*\.(?:c?js(?:\.map)?|d\.c?ts|wasm|txt)$/,
    /^package\/dist\/page\/style\.css$/,
    /^package\/dist\/graphviz\/package\.json$/,
    /^package\/docs\/(?:[\w-]+\.md|pictures\/.*\.svg|pictures\/page\.png)$/,
    /^package\/grammar\/[\w-]+\.ebnf$/,
    /^package\/(?:(?:package|schema|graph\.schema)\.json|README\.md|CONTRIBUTING\.md|LICENSE)$/,
  ];
  const contents = run(scratch, 'tar', ['-tzf', tarball]).trim().split('\n');
  assert.deepEqual(
    contents.filter((path) => !needed.some((pattern) => pattern.test(path))),
    [],
  );

  execFileSync(tool('publint'), ['run', '--strict', tarball], { stdio: 'inherit' });
  execFileSync(tool('attw'), [tarball, '--no-definitely-typed'], { stdio: 'inherit' });
  const warnings = tryInstalling(tarball, join(scratch, 'from-tarball'));
  assert.doesNotMatch(warnings, /script/i);
  await tryPage(join(scratch, 'from-tarball'));
  tryJest(join(scratch, 'from-tarball'));
  // This installs the last commit, not the working tree.
  tryInstalling(`git+${pathToFileURL(PROJECT)}`, join(scratch, 'from-git'));
  await tryPage(join(scratch, 'from-git'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
