import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as formats from '../../src/adapters/index.js';
import * as algorithms from '../../src/algorithms/index.js';
import * as drawing from '../../src/draw/index.js';
import * as main from '../../src/index.js';
import { violations } from '../../src/node/project/config-violations.js';
import * as node from '../../src/node/index.js';
import { folder, PROJECT } from '../support/cli.js';
import { runCommand } from '../support/command.js';

const read = (path: string) => readFileSync(join(PROJECT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A `text` block straight after a `ts` block is what that prints. */
const SAMPLES = [
  ...PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].map(([, code, output = ''], i) => ({
      name: `${page.replace(/\W/g, '-')}-${i + 1}`,
      code,
      output,
    })),
  ),
  {
    name: 'manual',
    code: read('examples/manual.ts'),
    output: 'The graph G has 1 node attributes\nIt has 1 edges, and tmp is directed too\nblue a -> b: 27 999\n',
  },
];

/** A user's project, with the built package installed in it. */
function project(files: Record<string, string>) {
  const dir = folder(files);
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(PROJECT, join(dir, 'node_modules/agdot'), 'junction');
  return dir;
}

test('the samples compile against the built declarations', () => {
  const dir = project(Object.fromEntries(SAMPLES.map(({ name, code }) => [`${name}.mts`, code])));
  const program = ts.createProgram(
    SAMPLES.map(({ name }) => join(dir, `${name}.mts`)),
    {
      strict: true,
      noEmit: true,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(PROJECT, 'node_modules/@types')],
    },
  );
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => dir, getNewLine: () => '\n' };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});

test.each(SAMPLES)('$name prints what it is said to', ({ code, output }) => {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const cwd = project({ 'sample.mjs': ts.transpileModule(code, { compilerOptions }).outputText });
  const input = 'digraph G { a -> b; b [shape=box] }';
  expect(spawnSync(process.execPath, ['sample.mjs'], { cwd, input, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: output,
    stderr: '',
  });
});

test('the docs name every exported value', () => {
  const words = new Set(PAGES.flatMap((page) => read(page).match(/\w+/g)));
  expect(
    Object.keys({ ...main, ...formats, ...algorithms, ...drawing, ...node }).filter((name) => !words.has(name)),
  ).toEqual([]);
});

test("the README's finding is what lint prints", async () => {
  const { stdout } = await runCommand('lint deploy.gv', {
    cwd: folder({ 'deploy.gv': 'digraph {\n  web-1 -> db\n}\n' }),
  });
  expect(read('README.md')).toContain(`\`\`\`text\n${stdout.trimEnd()}\n\`\`\``);
});

test('the sample configuration is valid', () => {
  expect(violations(JSON.parse(/```json\n([^]*?)```/.exec(read('docs/configuration.md'))![1]))).toEqual([]);
});

test.each(PAGES)('the links in %s lead to files', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(PROJECT, dirname(page), target)))).toEqual([]);
});
