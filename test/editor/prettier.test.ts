import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import plugin from '../../src/editor/prettier.js';
import { format, parse } from '../../src/index.js';
import { PROJECT } from '../support/cli.js';
import { corpus } from '../support/corpus.js';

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
