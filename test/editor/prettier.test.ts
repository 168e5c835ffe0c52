import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import plugin, { defaultOptions, languages, options, parsers, printers } from '../../src/editor/prettier/plugin.js';
import { format, parse } from '../../src/index.js';
import { folder, PROJECT } from '../support/cli.js';
import { corpus } from '../support/corpus.js';
import { WORD_TEMPLATE } from '../support/word-template.js';

const run = (text: string, options: prettier.Options = {}) =>
  prettier.format(text, { filepath: 'a.gv', plugins: [plugin], ...options });

test.each(corpus('valid'))('$name comes out as from agdot fmt', async ({ bytes }) => {
  const { text } = parse(bytes);
  expect(await run(text, { printWidth: 40, tabWidth: 4 })).toBe(format(text, { width: 40, indent: 4, lineEnds: 'lf' }));
  const crlf = text.replace(/\r?\n/g, '\r\n');
  expect(await run(crlf, { filepath: 'a.dot', useTabs: true, endOfLine: 'crlf', dotQuotes: 'as-needed' })).toBe(
    format(crlf, { width: 80, tabs: true, quotes: 'as-needed' }),
  );
});

test('code fences in Markdown, of which a broken one is left alone', async () => {
  const markdown = '- item\n\n  ```dot\n  graph{"a  \n  b"}\n  ```\n\n```dot\ngraph{\n```\n';
  expect(await run(markdown, { filepath: 'a.md' })).toBe(
    markdown.replace('graph{"a  \n  b"}', 'graph {\n    "a  \n  b";\n  }'),
  );
});

test.each(['graphviz', 'gv', 'viz', 'dot {engine=neato}', '{dot}', '{graphviz}'])(
  'a fence of %s is formatted',
  async (info) => {
    const fenced = (dot: string) => `\`\`\`${info}\n${dot}\n\`\`\`\n`;
    expect(await run(fenced('graph{a}'), { filepath: 'a.md' })).toBe(fenced('graph {\n  a;\n}'));
  },
);

test.each([':caption: One\n\n', '---\ncaption: One\n---\n'])("MyST's options %j stay as they are", async (options) => {
  const fenced = (dot: string) => `\`\`\`{graphviz}\n${options}${dot}\n\`\`\`\n`;
  expect(await run(fenced('graph{a}'), { filepath: 'a.md' })).toBe(fenced('graph {\n  a;\n}'));
});

test('the named exports make a plugin too', async () => {
  const plugins = [{ languages, parsers, printers, options, defaultOptions }];
  expect(await run('graph{"a"}', { plugins, dotQuotes: 'as-needed' })).toBe('graph {\n  a;\n}\n');
});

test('an error has its place', async () => {
  await expect(run('graph {\n  a -> b }')).rejects.toMatchObject({ loc: { start: { line: 2, column: 5 } } });
  await expect(run('graph { caf\ufffd }')).rejects.toThrow('UTF-8');
});

test("Prettier's command finds the built plugin by name", () => {
  const args = [
    join(PROJECT, 'node_modules/prettier/bin/prettier.cjs'),
    '--plugin',
    'agdot/prettier',
    '--stdin-filepath',
    'a.gv',
  ];
  expect(spawnSync(process.execPath, args, { cwd: PROJECT, input: 'graph{a}', encoding: 'utf8' }).stdout).toBe(
    'graph {\n  a;\n}\n',
  );
});

test.each([
  ['a list', '- item\n\n  ```dot\n  graph {\n    a;\n\n    "b\n\n\n  c";\n  }\n  ```\n'],
  ['a quote', '> ```dot\n> graph {\n>   a;\n>\n>   b;\n> }\n> ```\n'],
])('the empty lines of a fence in %s get no blanks', async (_, markdown) => {
  expect(await run(markdown, { filepath: 'a.md' })).toBe(markdown);
});

test('a pragma is inserted once', async () => {
  const marked = await run('graph{a}', { insertPragma: true });
  expect(marked).toBe('// @format\n\ngraph {\n  a;\n}\n');
  expect(await run(marked, { insertPragma: true })).toBe(marked);
});

test.each(['// @noformat', '# @noprettier', '// Title\n/**\n * More\n * @noformat\n */'])(
  'a file that starts with %j is left alone',
  async (comment) => {
    expect(await run(`${comment}\ngraph{a}`)).toBe(`${comment}\ngraph{a}`);
  },
);

test('a pragma below the top of the file does not count', async () => {
  expect(await run('graph{a}\n// @noformat\n')).toContain('graph {');
});

function command(cwd: string, ...args: string[]) {
  const bin = join(PROJECT, 'node_modules/prettier/bin/prettier.cjs');
  return spawnSync(process.execPath, [bin, '--plugin', join(PROJECT, 'dist/prettier.js'), ...args], { cwd });
}

test('--debug-check sees the same meaning before and after formatting, and no other', () => {
  const meaning = (text: string) => plugin.printers!.dot.massageAstNode!({ type: 'dot', text }, {}, undefined);
  expect(meaning('graph{a--b}')).toEqual(meaning('graph {\n  a -- b;\n}\n'));
  expect(meaning('graph{a--b}')).not.toEqual(meaning('graph{a--c}'));
});

test('--debug-check passes on a file that is not formatted', () => {
  expect(command(folder({ 'a.gv': 'graph{a--b}' }), '--debug-check', 'a.gv').status).toBe(0);
});

test.each(['--write .', '--write --insert-pragma --end-of-line crlf a.dot', '--check a.dot'])(
  '%s leaves a Word template as it is',
  (args) => {
    const cwd = folder({ 'a.dot': WORD_TEMPLATE });
    expect(command(cwd, ...args.split(' ')).status).toBe(0);
    expect(readFileSync(join(cwd, 'a.dot'))).toEqual(WORD_TEMPLATE);
  },
);

test('a Word template that cannot be skipped is named as one', async () => {
  await expect(run(WORD_TEMPLATE.toString(), { checkIgnorePragma: false })).rejects.toThrow('Word template');
});

test('the line break that parts a byte-order mark from the graph stays', () => {
  const cwd = folder({ 'a.gv': '\ufeff\ngraph{a}' });
  expect(command(cwd, 'a.gv').stdout.toString()).toBe('\ufeff\ngraph {\n  a;\n}\n');
});

const HAND_WRITTEN = 'graph {\na; b;\nc [label=<\n<table><tr><td>x</td></tr></table>\n>];\n}';

test('dotLayout, dotSemicolons and dotHtmlLabels are the options of the formatter', async () => {
  expect(await run(HAND_WRITTEN, { dotLayout: 'preserve', dotSemicolons: 'never', dotHtmlLabels: 'indent' })).toBe(
    'graph {\n  a; b\n  c [label=<\n    <table><tr><td>x</td></tr></table>\n  >]\n}\n',
  );
});

test('--debug-check passes on a label that is indented', () => {
  const cwd = folder({ 'a.gv': HAND_WRITTEN });
  expect(command(cwd, '--debug-check', '--dot-html-labels', 'indent', 'a.gv').status).toBe(0);
});

test('a syntax error is explained as lint explains it', async () => {
  await expect(run('digraph { a [label=Hello, world] }')).rejects.toThrow('"Hello, world"');
});
