import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findDot } from '../../src/cli/commands/draw/installed.js';
import { readDot } from '../../src/index.js';
import { load, save } from '../../src/node/index.js';
import { BIN, folder } from '../support/cli.js';
import { runCommand } from '../support/command.js';
import { textOf } from '../support/files.js';

const DOT = 'digraph { alpha -> beta; gamma }';
const PICTURE = /<svg[^]*>alpha</;

/** A PATH whose `dot` runs this script. */
function pathWithDot(script: string, name = 'dot') {
  const path = folder({ [name]: `#!${process.execPath}\n${script}` });
  chmodSync(join(path, name), 0o755);
  return path;
}

describe('with the built-in Graphviz', () => {
  test.each([
    ['draw', DOT],
    ['draw', '1 2 1 1 0\nalpha\nbeta\n0 1\n'],
    ['convert --to svg', DOT],
    ['select --around beta --to svg --engine circo', DOT],
  ])('%s prints a picture of %j', async (line, input) => {
    expect(await runCommand(line, { input })).toMatchObject({ status: 0, stdout: expect.stringMatching(PICTURE) });
  });

  test('convert draws each file of a folder', async () => {
    const cwd = folder({ 'in/a.gv': DOT, 'in/deep/b.dot': DOT });
    await runCommand('convert in --to svg --out-dir out', { cwd });
    for (const path of ['out/a.svg', 'out/deep/b.svg']) expect(textOf(cwd, path)).toMatch(PICTURE);
  });

  test('diff draws the first graph that changed', async () => {
    const cwd = folder({ 'a.gv': 'graph { same } digraph {}', 'b.gv': `graph { same } ${DOT}` });
    const result = await runCommand('diff a.gv b.gv --format svg', { cwd });
    expect(result).toMatchObject({ status: 1, stdout: expect.stringMatching(PICTURE), stderr: '' });
  });

  test('an image is found beside the input', async () => {
    const cwd = folder({
      'in/a.gv': 'graph { a [image="i.gif"]; b [image="no.gif"] }',
      'in/i.gif': 'GIF89a\x48\0\x24\0',
    });
    const { stdout, stderr } = await runCommand('draw in/a.gv', { cwd });
    expect(stdout).toContain('href="i.gif" width="72px"');
    expect(stderr).toContain('No or improper image="no.gif"');
  });

  test.each([
    ['}', 0, 'warning'],
    ['delta }', 1, 'error'],
  ])('a graph followed by %s is drawn, with status %i', async (rest, status, severity) => {
    const result = await runCommand('draw', { input: `${DOT} ${rest}` });
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(PICTURE) });
    expect(result.stderr).toMatch(`${severity}[unexpected-token]`);
  });

  test.each([
    ['draw -o a.png', 'PNG needs an installed Graphviz: dot is not on the PATH'],
    ['convert --to pdf --graphviz built-in', 'PDF needs an installed Graphviz: leave out --graphviz'],
    ['draw --graphviz installed', "Graphviz's dot is not on the PATH"],
    ['draw -o a.bmp', 'say which with --to'],
    ['draw -o missing/a.svg', 'missing/a.svg: no such file or folder'],
    ['draw missing.gv', 'missing.gv: no such file or folder'],
  ])('%s says: %s', async (line, message) => {
    expect(await runCommand(line, { input: DOT })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('the output file', () => {
  test('is replaced by draw if it is a picture, and by select only with --force', async () => {
    const cwd = folder();
    await runCommand('draw -o a.svg', { cwd, input: 'graph { old }' });
    expect((await runCommand('select -o a.svg', { cwd, input: DOT })).status).toBe(2);
    expect(await runCommand('draw -o a.svg', { cwd, input: DOT })).toMatchObject({ status: 0, stderr: '' });
    expect(textOf(cwd, 'a.svg')).toMatch(PICTURE);
  });

  test('is kept if Graphviz did not draw it', async () => {
    const cwd = folder({ 'a.svg': '<?xml version="1.0"?><svg/>' });
    const { stderr } = await runCommand('draw -o a.svg', { cwd, input: DOT });
    expect(stderr).toBe('error: a.svg: the file exists; --force overwrites it\n');
  });

  test('is kept if the graph is refused', async () => {
    const cwd = folder({ 'a.svg': 'old' });
    const result = await runCommand('draw -o a.svg --force', { cwd, input: 'graph { layout=none; a }' });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('error[invalid-value]') });
    expect(textOf(cwd, 'a.svg')).toBe('old');
  });

  test('is written for a broken label, as dot writes it, and the command fails', async () => {
    const cwd = folder({});
    const result = await runCommand('draw -o a.svg', { cwd, input: 'graph { alpha [label=<<b>>] }' });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('error[invalid-html-label]') });
    expect(textOf(cwd, 'a.svg')).toContain('<title>alpha</title>');
  });

  test('is never the input', async () => {
    const cwd = folder({ 'a.svg': DOT });
    expect((await runCommand('draw a.svg -o ./a.svg --force', { cwd })).stderr).toContain('would replace the input');
  });

  test('opens whole if save wrote a graph under its name, and is not replaced in silence', async () => {
    const cwd = folder();
    save(readDot('digraph { 0 -> 1 }')[0], join(cwd, 'a.svg'));
    expect((await runCommand('draw -o a.svg', { cwd, input: DOT })).stderr).toContain('holds a graph, not a picture');
    expect(load(join(cwd, 'a.svg')).edge('0', '1')).not.toBeNull();
    expect((await runCommand('draw a.svg', { cwd })).stdout).toContain('0&#45;&gt;1');
    expect((await runCommand('draw -o a.svg --force', { cwd, input: DOT })).stderr).toContain('the file held a graph');
  });
});

describe.skipIf(process.platform === 'win32')('with an installed Graphviz', () => {
  const ECHO = "process.stdout.write(process.argv[2] + ' '); process.stdin.pipe(process.stdout)";

  test("it gets the first graph's own bytes, and the engine", async () => {
    const input = Buffer.from('/* } */ graph{charset=l1 café}graph{}', 'latin1');
    const { bytes } = await runCommand('draw --to png --engine fdp', { input, env: { PATH: pathWithDot(ECHO) } });
    expect(bytes.toString('latin1')).toBe('-Tpng /* } */ graph{charset=l1 café layout=fdp}\n');
  });

  test.each(['utf8', 'utf16le'] as const)('it gets UTF-8 without a mark from %s', async (encoding) => {
    const input = Buffer.from('\ufeffgraph{é}', encoding);
    expect((await runCommand('draw', { input, env: { PATH: pathWithDot(ECHO) } })).stdout).toBe('-Tsvg graph{é}\n');
  });

  test('it gets Latin-1 as UTF-8 for SVG, where it would copy the bytes of names', async () => {
    const input = Buffer.from('graph{charset=l1 café}', 'latin1');
    const { stdout } = await runCommand('draw', { input, env: { PATH: pathWithDot(ECHO) } });
    expect(stdout).toBe('-Tsvg graph{charset=l1 café charset=utf8}\n');
  });

  test('a flag chooses the built-in one', async () => {
    const { stdout } = await runCommand('draw --graphviz built-in', { input: DOT, env: { PATH: pathWithDot(ECHO) } });
    expect(stdout).toMatch(PICTURE);
  });

  test('PNG is not printed on a terminal', async () => {
    const circumstances = { input: DOT, env: { PATH: pathWithDot(ECHO) }, terminals: ['stdout' as const] };
    expect((await runCommand('draw --to png', circumstances)).stderr).toContain('png is not for a terminal');
  });

  test.each([
    ["console.error('Warning: odd'); console.log('<svg/>')", 0, 'warning[graphviz]: odd'],
    ["console.error('Warning: two\\nlines'); console.log('<svg/>')", 0, 'warning[graphviz]: two lines'],
    ["console.error('Error: lost'); console.log('<svg/>'); process.exitCode = 1", 0, 'warning[graphviz]: lost'],
    ["console.error('Error: no\\nway'); process.exitCode = 1", 1, 'error[graphviz]: no way'],
    ["console.log('<sv'); process.kill(process.pid, 'SIGKILL')", 1, 'dot failed (SIGKILL)'],
  ])('%s gives status %i and %s', async (script, status, message) => {
    const cwd = folder();
    const result = await runCommand('draw -o a.svg', { cwd, input: DOT, env: { PATH: pathWithDot(script) } });
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(existsSync(join(cwd, 'a.svg'))).toBe(status === 0);
  });

  test('it is not taken from a relative folder, nor is a file that cannot be run', () => {
    const found = pathWithDot('', 'dot.exe');
    const passedOver = ['', relative('.', pathWithDot('', 'dot.exe')), folder({ 'dot.exe': '' })];
    expect(findDot([...passedOver, `"${found}"`].join(delimiter), 'win32')).toBe(join(found, 'dot.exe'));
  });

  test('a long layout points to select, and stops at an interrupt', async () => {
    const cwd = folder({ 'a.gv': DOT });
    const env = { PATH: pathWithDot('setTimeout(() => {}, 60_000)'), AGDOT_NO_CACHE: '1' };
    const child = spawn(process.execPath, [BIN, 'draw', 'a.gv', '-o', 'a.svg'], { cwd, env });
    onTestFinished(() => void child.kill());
    expect(String(await once(child.stderr, 'data'))).toMatch(/still laying out 3 nodes and 1 edge[^]*agdot select/);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(readdirSync(cwd)).toEqual(['a.gv']);
  });
});

describe('a page', () => {
  const dataIn = (page: string) => JSON.parse(/id="graph">(.*)<\/script>/.exec(page)![1]!);
  const CHAIN = `digraph { ${Array.from({ length: 900 }, (_, i) => `n${i}`).join(' -> ')} }`;

  test.each(['draw --to html', 'convert --to html', 'select --around beta --to html'])(
    'is written by %s',
    async (line) => {
      const { status, stdout } = await runCommand(line, { input: DOT });
      expect(status).toBe(0);
      expect(dataIn(stdout).dot).toContain('alpha -> beta');
    },
  );

  test('holds the first graph alone, without its comments', async () => {
    const { stdout } = await runCommand('draw --to html', { input: 'graph { a /* secret */ } graph { secret }' });
    expect(dataIn(stdout).dot).toBe('graph {\n  a;\n}\n');
  });

  test('keeps markup in a name and a label as text', async () => {
    const markup = '</title></script><!--<script>';
    const { stdout } = await runCommand('draw --to html', { input: `graph "${markup}" { a [label="${markup}"] }` });
    expect(stdout).not.toContain(markup);
    expect(dataIn(stdout).title).toBe(markup);
  });

  test('has a picture for a browser without scripts, unless the graph is big', async () => {
    expect((await runCommand('draw --to html', { input: DOT })).stdout).toContain('<noscript><img');
    expect((await runCommand('draw --to html', { input: CHAIN })).stdout).toContain('<noscript><p');
  });

  test('holds the images of the graph, and no other file that it names', async () => {
    const cwd = folder({ 'a.gv': 'graph { a [image="i.gif"]; b [image="a.gv"] }', 'i.gif': 'GIF89a\x48\0\x24\0' });
    const { stdout } = await runCommand('draw a.gv --to html', { cwd });
    const url = 'data:image/gif;base64,R0lGODlhSAAkAA==';
    expect(dataIn(stdout).images).toEqual({ 'i.gif': { width: 72, height: 36, url } });
  });

  test('is written for a broken label, which is reported', async () => {
    const result = await runCommand('draw --to html', { input: 'graph { a [label=<<b>x</i>>] }' });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('invalid-html-label') });
    expect(result.stdout).toMatch(/^<!doctype html>/);
  });

  test("replaces an earlier page, but not somebody else's", async () => {
    const cwd = folder({ 'a.gv': DOT, 'index.html': '<!doctype html><p>Mine' });
    await runCommand('draw a.gv -o a.html', { cwd });
    expect((await runCommand('draw a.gv -o a.html', { cwd })).status).toBe(0);
    expect((await runCommand('draw a.gv -o index.html', { cwd })).stderr).toContain('--force');
  });

  test('cannot use an installed Graphviz', async () => {
    const { status, stderr } = await runCommand('draw --to html --graphviz installed', { input: DOT });
    expect([status, stderr]).toEqual([2, expect.stringContaining('holds the built-in Graphviz')]);
  });
});
