import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { MESSY, textOf, TIDY } from '../support/files.js';

const quoted = (dot: string) => `Café\n\n> ~~~dot\n${dot.trimEnd().replace(/^/gm, '> ')}\n> ~~~\n`;
const WRONG = quoted('graph {\n  a [colour=red]\n}');

async function filesWithFindings(line: string, files: Record<string, string | Uint8Array>) {
  const { stdout } = await runCommand(`lint --format json ${line}`, { cwd: folder(files) });
  return JSON.parse(stdout).map(({ file }) => file);
}

test.each([
  ['pretty', 'a.md:5:8\n5 │ >   a [colour=red]\n  │        ^^^^^^'],
  ['json', '"line":5,"column":8,"endLine":5,"endColumn":14'],
  ['sarif', '"startLine":5,"startColumn":8,"endLine":5,"endColumn":14'],
  ['github', 'file=a.md,line=5,endLine=5,col=8,endColumn=14'],
])("the format %s has the document's lines and columns", async (format, place) => {
  expect((await runCommand(`lint --format ${format} a.md`, { cwd: folder({ 'a.md': WRONG }) })).stdout).toContain(
    place,
  );
});

test('standard input is a document if its name says so', async () => {
  expect((await runCommand('fmt --stdin-filepath a.md', { input: quoted(MESSY) })).stdout).toBe(quoted(TIDY));
  expect((await runCommand('lint --stdin-filepath a.md', { input: WRONG })).stdout).toContain('a.md:5:8');
});

test.each(['a.md', '*.md'])('%s is read as DOT if all of it is', async (argument) => {
  const cwd = folder({ 'a.md': `# Title\n${MESSY}` });
  expect((await runCommand(`fmt ${argument}`, { cwd })).stdout).toBe(`# Title\n${TIDY}`);
});

describe('which documents are taken', () => {
  const ON = { 'agdot.config.json': '{ "documents": true }' };

  test.each([
    ['.', {}, []],
    ['**', {}, []],
    ['*.md', {}, []],
    ['a.md *.md', {}, ['a.md']],
    ['--documents .', {}, ['a.md']],
    ['--documents **', {}, ['a.md']],
    ['--documents *.md', {}, ['a.md']],
    ['.', ON, ['a.md']],
    ['--no-documents .', ON, []],
    ['.', { 'agdot.config.json': '{ "documents": false }' }, []],
    ['.', { 'agdot.config.json': '{ "documents": true, "ignore": ["a.md"] }' }, []],
    ['.', { 'docs/agdot.config.json': ON['agdot.config.json'], 'docs/b.md': WRONG }, [join('docs', 'b.md')]],
    ['--documents .', { 'binary.m': Uint8Array.of(1, 0, 0, 0) }, ['a.md']],
  ])('lint %s with %j', async (line, files, taken) => {
    expect(await filesWithFindings(line, { 'a.md': WRONG, 'b.gv': TIDY, ...files })).toEqual(taken);
  });

  test('a glob that names documents says what it needs', async () => {
    const { stderr } = await runCommand('lint *.md', { cwd: folder({ 'a.md': WRONG }) });
    expect(stderr).toBe('warning: *.md: a glob takes documents only with --documents\n');
  });

  test('fmt prints a document without blocks only if it is named', async () => {
    const cwd = folder({ 'a.md': 'Text' });
    expect((await runCommand('fmt a.md', { cwd })).stdout).toBe('Text');
    expect((await runCommand('fmt --documents .', { cwd })).stdout).toBe('');
  });

  test.each([
    [WRONG, true],
    [quoted('a -> b'), undefined],
  ])('init turns documents on where it finds a graph', async (text, documents) => {
    const cwd = folder({ 'a.md': text, 'binary.m': Uint8Array.of(1, 0, 0, 0) });
    await runCommand('init', { cwd });
    expect(JSON.parse(textOf(cwd, 'agdot.config.json')).documents).toBe(documents);
  });
});

describe.each([
  ['UTF-8 with a mark and CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('a document in %s stays so', (_encoding, stored) => {
  test.each([
    ['fmt --write --line-ends lf', MESSY, TIDY],
    ['lint --fix', 'graph { é [fontsize="12pt"] }', 'graph { é [fontsize=12] }'],
    ['lint --fix --unsafe-fixes', 'graph { é [colour=red] ', 'graph { é [color=red] }'],
  ])('after %s', async (command, before, after) => {
    const cwd = folder({ 'a.md': stored(quoted(before)) });
    const { status } = await runCommand(`${command} a.md`, { cwd });
    expect([status, readFileSync(join(cwd, 'a.md'))]).toEqual([0, stored(quoted(after))]);
  });
});

test.each(['lint --diff --unsafe-fixes', 'fmt --diff'])('%s prints a patch of the document', async (command) => {
  const cwd = folder({ 'a.md': WRONG });
  const { status, stdout } = await runCommand(`${command} a.md`, { cwd });
  expect([status, textOf(cwd, 'a.md')]).toEqual([1, WRONG]);
  expect(stdout).toContain('\n->   a [colour=red]\n+>   a [colo');
});

test('fmt leaves a block with an error alone, and formats the others', async () => {
  const broken = quoted('graph{a--}');
  const { status, stdout, stderr } = await runCommand('fmt a.md', { cwd: folder({ 'a.md': broken + quoted(MESSY) }) });
  expect([status, stdout]).toEqual([0, broken + quoted(TIDY)]);
  expect(stderr).toContain('a.md:3: this block has an error');
});

describe('a named file of comments alone', () => {
  const cwd = () => folder({ 'a.dox': '/**\n * \\dot\n * graph{a[shape=boks]}\n * \\enddot\n */\n' });

  test.each(['lint', 'fmt --check'])('only gets a warning from %s', async (command) => {
    const { status, stdout, stderr } = await runCommand(`${command} a.dox`, { cwd: cwd() });
    expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: expect.stringMatching(/^warning/) });
  });

  test.each(['lint', 'fmt --check'])('fails %s with --documents', async (command) => {
    expect((await runCommand(`${command} --documents a.dox`, { cwd: cwd() })).status).toBe(1);
  });
});
