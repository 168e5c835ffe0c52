// dist/lazy.js is what Node gets for `agdot`.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { folder, PROJECT } from '../support/cli.js';

/** Runs a module that has both entries, and gives the value of an expression. */
function evaluate(expression: string) {
  const code = `
    import { createRequire } from 'node:module';
    import * as whole from './dist/index.js';
    import * as lazy from './dist/lazy.js';
    const hasTools = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('tools.cjs'));
    const errorOf = (work) => { try { work(); } catch (error) { return error; } };
    console.log(JSON.stringify(${expression}));`;
  const args = ['--enable-source-maps', '--input-type=module', '-e', code];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: PROJECT, encoding: 'utf8' }));
}

test('it has the exports of the whole entry, and all but the tools are the very same', () => {
  const differing = 'Object.keys({ ...whole, ...lazy }).filter((name) => lazy[name] !== whole[name])';
  expect(evaluate(differing)).toEqual(['diff', 'editDot', 'format', 'lint']);
});

test('the tools load at the first call of one', () => {
  const steps = `[() => lazy.writeDot(lazy.readGraph('graph {}')), () => lazy.format('graph {}')]`;
  expect(evaluate(`${steps}.map((step) => step() && hasTools())`)).toEqual([false, true]);
});

test('each tool gives what that of the whole entry gives', () => {
  const [ofLazy, ofWhole] = evaluate(`[lazy, whole].map(({ diff, editDot, format, lint, readDot }) => {
    const document = editDot('graph { a }');
    document.graphs[0].addEdge('a', 'b');
    const changes = diff(...readDot('graph { a } graph { b }'));
    return [changes, String(document), format('graph{é}', { indent: 3 }), lint('graph { a [colour=red] }')];
  })`);
  expect(ofLazy).toEqual(ofWhole);
});

test('the tools use the classes that all entries share', () => {
  expect(evaluate(`errorOf(() => lazy.format('{')) instanceof whole.DotError`)).toBe(true);
});

test('a stack trace through a tool leads to the source', () => {
  expect(evaluate(`errorOf(() => lazy.format('{')).stack`)).toMatch(/src.formatter.format\.ts:\d+/);
});

test('a tool can be called while another entry is being imported', () => {
  const steps = `[import('./dist/node.js'), lazy.lint('graph { a [colour=red] }').length]`;
  expect(evaluate(`${steps}[1]`)).toBe(1);
});

test.each([
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
] as const)('a bundle in %s that was made with the condition module-sync has the tools', async (format, name) => {
  const contents = `
    import { editDot, format, readGraph } from 'agdot';
    const hasOneCore = editDot('graph {}').graphs[0].constructor === readGraph('graph {}').constructor;
    process.stdout.write(format('graph{a}') + hasOneCore);`;
  const outfile = join(folder(), name);
  const { metafile } = await build({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    platform: 'node',
    conditions: ['module-sync'],
    format,
    outfile,
    absWorkingDir: PROJECT,
    metafile: true,
    logLevel: 'error',
  });
  expect(Object.keys(metafile.inputs)).toContain('dist/lazy.js');
  expect(execFileSync(process.execPath, [outfile], { encoding: 'utf8' })).toBe('graph {\n  a;\n}\ntrue');
});
