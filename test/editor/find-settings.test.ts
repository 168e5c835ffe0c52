import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseSync } from 'editorconfig';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findSettings } from '../../src/editor/project/find-settings.js';
import { parseEditorconfig, styleFrom } from '../../src/node/project/portable/editorconfig.js';
import { SettingsFinder } from '../../src/node/project/settings.js';

const WIDE = '{ "format": { "width": 120 } }';
const PATHS = [
  'a.gv',
  'b.dot',
  'n3.gv',
  'n30.gv',
  '{a}.gv',
  'a,b.gv',
  'é #1.gv',
  '.a.gv',
  'sub/a.gv',
  'sub/deep/a.gv',
  'x/sub/a.gv',
];

function inMemory(files: Record<string, string>) {
  return async (uri: string) => (uri in files ? new TextEncoder().encode(files[uri]) : null);
}

async function expectSameAsCommand(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'agdot-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const fromDisk = (uri: string) => readFile(new URL(uri)).catch(() => null);
  for (const path of PATHS.map((name) => join(folder, name))) {
    expect(await findSettings(pathToFileURL(path).href, null, fromDisk), path).toEqual(
      await new SettingsFinder().of(path),
    );
    if (!('agdot.config.json' in files)) {
      expect((await new SettingsFinder().of(path)).format, path).toEqual(styleByLibrary(path));
    }
  }
}

/** The style for the properties that EditorConfig's own library finds. */
function styleByLibrary(path: string) {
  const everything = parseEditorconfig('[*]');
  Object.assign(everything.sections[0]!.properties, parseSync(path));
  const { properties } = everything.sections[0]!;
  if (properties.max_line_length === 'OFF') properties.max_line_length = 'off';
  return styleFrom([{ ...everything, path: 'a' }]);
}

describe("the settings through an editor's files are those of the command and of EditorConfig's library", () => {
  test('with nested configurations and ignored files', () =>
    expectSameAsCommand({
      'agdot.config.json':
        '{ "format": { "indent": 3 }, "ignore": ["/a.gv", "é*", "x/"], "limits": { "maxNodes": 5 } }',
      'sub/agdot.config.json': '{ "lint": { "engine": "neato" }, "ignore": ["deep/"] }',
      '.editorconfig': '[*]\nindent_size = 8\nend_of_line = crlf',
    }));

  test.each(['', 'root = true', 'ROOT = true', 'root = false'])('with nested .editorconfig files and %j', (preamble) =>
    expectSameAsCommand({
      '.editorconfig': '[*]\nindent_size = 8\nmax_line_length = 70',
      'sub/.editorconfig': `${preamble}\n[*]\nindent_size = 3\n[deep/*]\nindent_size = unset`,
    }),
  );

  test.each([
    ...['*', '**', '*.gv', '/*.gv', '?.gv', 'sub/*', 'sub/**', 'sub/**.gv', 'sub/**/a.gv', '**/sub/*', 'sub', 'é*'],
    ...['*.{gv,dot}', '{a,{b,n3}}.*', '{sub/**,b.dot}', '{a}.gv', '\\{a\\}.gv', '{a\\,b,b}.*', '{a', 'a{,b}.gv'],
    ...['[ab].*', '[!a].*', '[a-c].*', '[z-a].gv', 'n{1..5}.gv', 'n{4..40}.gv', 'a.g(v)'],
    ...['*.@(gv|dot)', '+(n|3).gv', 'n3?(0).*', '@(a*|b).gv'],
  ])('with the section [%s]', (glob) => expectSameAsCommand({ '.editorconfig': `[${glob}]\nindent_size = 5\n` }));

  test.each([
    '[*]\nindent_style = TAB\ntab_width = 3\nindent_size = 5',
    '[*]\nindent_style = space\nindent_size = tab\ntab_width = 3',
    '[*]\nindent_style = tab\nindent_size = 5',
    '# why\r\n[*]\r\n; why\r\n  Indent_Size=5\r\nmax_line_length = off\r\n',
    '\ufeff[*]\nindent_size = 5\n',
    '[*]\nindent_size = 5\nnonsense\nmax_line_length = 70\n',
    '[*]\nend_of_line = CRLF\nindent_size = "5"\nmax_line_length = OFF',
    '[*]\rindent_size = 5\r',
    '[*]\nindent_size = 05',
    '[*] # all\nindent_size = 5\n',
    '[*]\nindent_size = 5 # five\n',
    'indent_size = 5\n[*]\nend_of_line = cr\nmax_line_length =\n',
  ])('with the .editorconfig %j', (text) => expectSameAsCommand({ '.editorconfig': text }));
});

test.each([
  ['vscode-vfs://github/repo/a.gv?ref=main', null],
  ['vscode-vfs://github/repo/caf%E9.gv', null],
  ['untitled:Untitled-1', 'vscode-vfs://github/repo/'],
])('%s finds its configuration', async (uri, root) => {
  const settings = await findSettings(uri, root, inMemory({ 'vscode-vfs://github/repo/agdot.config.json': WIDE }));
  expect(settings.format).toEqual({ width: 120 });
});

test('an untitled document outside a workspace has no configuration', async () => {
  const settings = await findSettings('untitled:Untitled-1', null, async () => new TextEncoder().encode(WIDE));
  expect(settings.format).toEqual({});
});

test('a faulty configuration is refused, with its place', async () => {
  const finding = findSettings('tmp:/a.gv', null, inMemory({ 'tmp:/agdot.config.json': '{\n"lnit": {} }' }));
  await expect(finding).rejects.toMatchObject({ diagnostics: [{ file: 'tmp:/agdot.config.json', line: 2 }] });
});

test('a configuration that cannot be read is a fault, unless there is a nearer one', async () => {
  async function read(uri: string) {
    if (uri === 'tmp:/near/agdot.config.json') return new TextEncoder().encode(WIDE);
    throw new Error('no permission');
  }
  await expect(findSettings('tmp:/a.gv', null, read)).rejects.toThrow('no permission');
  await expect(findSettings('tmp:/near/a.gv', null, read)).resolves.toMatchObject({ format: { width: 120 } });
});
