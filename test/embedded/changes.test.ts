import { expect, test } from 'vitest';
import { formatDocument } from '../../src/embedded/format-blocks.js';
import { editsInDocument, fixDocument, lintDocument } from '../../src/embedded/lint-blocks.js';
import { confirmSameBlocks } from '../../src/embedded/verify-blocks.js';
import { format } from '../../src/index.js';
import { insertion } from '../../src/source/text-edits.js';
import { lines, read } from './wrappers.js';

const F = '```';
const formatted = async (name: string, text: string, options = {}) => formatDocument(await read(name, text), options);
const codesIn = async (name: string, text: string, options = {}) =>
  lintDocument(await read(name, text), options).map(({ code }) => code);

test.each([
  ['a.md', lines(`${F}dot`, 'graph {', 'a', '}', F), `${F}\n`],
  ['a.adoc', lines('[graphviz]', '----', 'graph {', 'a', '}', '----'), '----\n'],
  ['a.adoc', lines('[graphviz]', 'graph {', 'a', '}'), '\n'],
  ['a.org', lines('#+begin_src dot', 'graph {', 'a', '}', '#+end_src'), '* b\n'],
  ['a.h', lines('/** \\dot', ' * graph {', ' * a', ' * }', ' * \\enddot */'), '/* b */ '],
  ['a.h', lines('/** \\dot', ' *graph {', ' *a', ' *}', ' * \\enddot */'), '// b\n'],
  ['a.h', lines('/// \\dot', '/// graph {', '/// a', '/// }', '/// \\enddot'), '"\\enddot" '],
])('%s: an edit that would end the block is refused, and another is not', async (name, text, inserted) => {
  const [block] = (await read(name, text)).blocks;
  const at = 'graph {\n'.length;
  expect(editsInDocument(text, block, [insertion(at, inserted)])).toBeNull();
  expect(editsInDocument(text, block, [insertion(at, 'b\n')])).toHaveLength(1);
});

test('a block whose formatted text would end the comment is left alone', async () => {
  const dot = ['  // a', 'graph { b }'];
  const text = lines('/** \\dot', ...dot.map((line) => ` *${line}`), ' * \\enddot */');
  expect(format(lines(...dot))).toMatch(/^\//);
  expect(await formatted('a.h', text)).toBe(text);
});

test('a string of several lines keeps its text in a block without a header', async () => {
  const text = lines('.. digraph:: G', '', '   a [label="x', '   y', '', '      z"]');
  expect(await formatted('a.rst', text)).toBe(text.replace('z"]', 'z"];'));
});

test('a block at the very end of a file gets no line break after it', async () => {
  expect(await formatted('a.rst', '.. graph:: G\r\n\r\n  a;b')).toBe('.. graph:: G\r\n\r\n  a;\r\n  b;');
});

test("DOT that shares its lines with Doxygen's commands goes on doing so", async () => {
  const text = lines('/** @dot graph {', ' * a--b', ' * } @enddot */', '/// \\dot graph{c} \\enddot');
  expect(await formatted('a.h', text)).toBe(text.replace('a--b', '  a -- b;'));
});

test('DOT without stars, between commands that have them, keeps its indentation and its comments', async () => {
  const text = lines('/**', ' * @dot', '    graph {', '      /// b', '    a', '    }', ' * @enddot', ' */');
  expect(await formatted('a.h', text)).toBe(text.replace('    a', '      a;'));
});

test('a line that stays keeps its own prefix and line end', async () => {
  const text = `> ${F}dot\n>graph {\n> a\n>b\n>}\r\n> ${F}\n`;
  expect(await formatted('a.md', text)).toBe(`> ${F}dot\n>graph {\n>   a;\n>   b;\n>}\r\n> ${F}\n`);
});

test("the width counts the host's prefix", async () => {
  const text = lines('.. graph:: G', '', '      aaa -- bbb -- ccc;');
  expect(await formatted('a.rst', text, { width: 24 })).toBe(text);
  expect(await formatted('a.rst', text, { width: 23 })).not.toBe(text);
});

test("a mistake in the name of a directive's graph is found there, and has no fix", async () => {
  const [finding] = lintDocument(await read('a.rst', lines('.. digraph:: my-graph', '', '   a')), {});
  expect([finding.line, finding.fix]).toEqual([1, undefined]);
});

test.each([
  ['a.dox', lines('\\dot', 'graph { a [color="\\ref A" colour=red] }', '\\enddot')],
  ['a.org', lines('#+begin_src dot', 'graph { a [color="$c" colour=red] }', '#+end_src')],
  ['a.md', lines(`${F}dot`, 'graph { a [color="..." colour=red label=<<table>...</table>>] }', F)],
])('%s: a value that is not known silences only its own finding', async (name, text) => {
  expect(await codesIn(name, text)).toEqual(['unknown-attribute']);
});

test("a block's engine wins over that of the options", async () => {
  const block = (info: string) => lines(F + info, 'graph { rankdir=LR }', F);
  expect(await codesIn('a.md', block('dot neato'), { engine: 'dot' })).toEqual(['ignored-by-engine']);
  expect(await codesIn('a.md', block('dot'), { engine: 'neato' })).toEqual(['ignored-by-engine']);
});

test('the rule unformatted expects what fmt writes', async () => {
  const options = { rules: { unformatted: 'error' } } as const;
  const document = await read('a.rst', lines('.. graph:: G', '', '   a--b'));
  expect(lintDocument(document, options)).toMatchObject([{ code: 'unformatted', line: 3, column: 5 }]);
  const fixed = fixDocument(document, options, 'safe');
  expect([fixed, await codesIn('a.rst', fixed, options)]).toEqual([formatDocument(document, {}), []]);
});

test.each([
  ['the prose', 'Text', 'Test', /outside its blocks/],
  ['the number of blocks', 'dot', 'txt', /outside its blocks/],
  ['a graph', '{ a }', '{ b }', /would change this file/],
])('the check before a rewrite sees a change in %s', async (_what, old, changed, message) => {
  const document = await read('a.md', lines(`${F}dot`, 'graph { a }', F, 'Text'));
  expect(() => confirmSameBlocks(document, document.text.replace(old, changed), {})).toThrow(message);
});
