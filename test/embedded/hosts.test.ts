import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hostInEditor, HOSTS } from '../../src/embedded/hosts.js';
import { PROJECT } from '../support/cli.js';
import { lines, read } from './wrappers.js';

const G = 'graph { a }';
const F = '```';

const checkedIn = async (name: string, text: string) =>
  (await read(name, text)).blocks.filter(({ isChecked }) => isChecked).map(({ dot }) => dot.trim());

test.each([
  ...['dot', 'DOT', 'dot echo', 'dot{a=b}', 'dot:title', 'dot,ignore', 'graphviz=', '{dot}', '{dot, a=1}', '{.dot}'],
  ...['{#id .graphviz}', '{graphviz}', '{code-block} dot'],
])('a fence of %s is DOT', async (info) => {
  expect(await checkedIn('a.md', lines(F + info, G, F))).toEqual([G]);
});

test.each(['', 'dotenv', 'dot-parse', 'dot.js', '{{dot}}', 'js dot', '{code-block} c'])(
  'a fence of "%s" is not',
  async (info) => {
    expect(await checkedIn('a.md', lines(F + info, G, F))).toEqual([]);
  },
);

test.each([
  ['a.md', 'YAML options', lines(`${F}{graphviz}`, '---', 'alt: x', '---', G, F)],
  ['a.md', 'a fence that is not closed', lines(`${F}dot`, G)],
  ['a.md', 'eval-rst', lines(`${F}{eval-rst}`, '.. graphviz::', '', `   ${G}`, F)],
  ['a.md', 'a tab of MkDocs', lines('=== "One"', `    ${F}dot`, `    ${G}`, `    ${F}`)],
  ['a.md', 'a fence in a directive of colons', lines('::::{note}', `${F}dot`, G, F, '::::')],
  ['a.md', "Doxygen's command", lines('Text', '', '\\dot', G, '\\enddot')],
  ['a.md', 'the same with an indented graph', lines('\\dot', '', `    ${G}`, '\\enddot')],
  ['a.md', 'options after a blank line', lines(`${F}{graphviz}`, '', ':alt: x', '', G, F)],
  ['a.md', 'a fence in a footnote', lines('[^1]: See', '', `    ${F}dot`, `    ${G}`, `    ${F}`)],
  ['a.md', 'a fence in a definition', lines('Term', ':   See', '', `    ${F}dot`, `    ${G}`, `    ${F}`)],
  ['a.mdx', 'a fence between tags', lines('<Tabs>', '  <Tab>', `    ${F}dot`, `    ${G}`, `    ${F}`, '  </Tab>')],
  ['a.rst.txt', 'a block of a published source', lines('.. graphviz::', '', `   ${G}`)],
  ['a.dox.in', "a block of a build's template", lines('\\dot', G, '\\enddot')],
  ['a.org', "a block in the name of Emacs' mode", lines('#+begin_src graphviz-dot', G, '#+end_src')],
  ['a.py', 'a comment that starts after another', lines('x = "#"', '# A', '## @dot', `## ${G}`, '## @enddot')],
  ['a.rst', 'an option of two lines', lines('.. graphviz::', '   :alt: a', '      b', '', `   ${G}`)],
  ['a.rst', 'a block after a literal one', lines('a::', '', '   b', '', '.. code:: dot', '', `   ${G}`)],
  ['a.rst', 'the same in a note', lines('.. note:: a::', '', '     b', '', '   .. graphviz::', '', `      ${G}`)],
  ['a.rst', 'a block after an empty comment', lines('..', '', '   .. graphviz::', '', `      ${G}`)],
  ['a.rst', 'a block in a footnote', lines('.. [1] See', '', '   .. graphviz::', '', `      ${G}`)],
  ['a.adoc', 'a listing', lines('[source%linenums, dot]', '.Title', '[[id]]', '----', G, '----')],
  ['a.adoc', 'a quoted style', lines('["graphviz", "a.png"]', '-----', G, '--------')],
  ['a.adoc', 'an open block in an example', lines('====', '[graphviz#id]', '--', G, '--', '====')],
  ['a.adoc', 'a paragraph', lines('[graphviz]', G, '', 'Text')],
  ['a.adoc', 'a fence', lines(`${F}dot`, G, F)],
  ['a.adoc', 'a block after an underlined title', lines('Flow', '----', '', '[,dot]', '----', G, '----')],
  ['a.org', 'a block after a commented tree', lines('* COMMENT a', '** b', '* c', '#+begin_src dot', G, '#+end_src')],
  ['a.org', 'a block after one that is not closed', lines('#+begin_example', '#+begin_src dot', G, '#+end_src')],
  ['a.c', 'one line', `/** \\dot ${G} \\enddot */`],
  ['a.c', 'a caption and a size', lines('/*!', '  \\dot "A" width=5cm', `  ${G}`, '  \\enddot', '*/')],
  ['a.c', 'a plain comment with stars', lines('/*', ' * \\dot', ` * ${G}`, ' * \\enddot', ' */')],
  ['a.c', 'a block after a formula', lines('//! \\f$ \\dot x \\f$', '//! \\dot', `//! ${G}`, '//! \\enddot')],
  ['a.c', 'a block after odd literals', lines(`f('"', "/*");`, '/// \\dot', `/// ${G}`, '/// \\enddot')],
  ['a.dox', 'a block after a nested comment', lines('/** \\code /* a */ \\endcode', '\\dot', G, '\\enddot */')],
])('%s: %s is found', async (name, _what, text) => {
  expect(await checkedIn(name, text)).toEqual([G]);
});

test.each([
  ['a.md', 'a fence', lines('~~~', `${F}dot`, G, F, '\\dot', G, '\\enddot', '~~~')],
  ['a.md', 'a comment', lines('<!--', `${F}dot`, G, F, '-->')],
  ['a.md', "Liquid's comment", lines('Text', '{% comment %}', '', `${F}dot`, G, F, '{% endcomment %}')],
  ['a.mdx', 'a comment', lines('{/*', `${F}dot`, G, F, '*/}')],
  ['a.mdx', "HTML's comment", lines('<!--', '', `${F}dot`, G, F, '-->')],
  ['a.py', 'a plain comment', lines('# @dot', `# ${G}`, '# @enddot')],
  ['a.py', 'a string', lines('x = """', '## @dot', `# ${G}`, '# @enddot', '"""')],
  ['a.md', 'indented code', lines(`    ${F}dot`, `    ${G}`, `    ${F}`)],
  ['a.md', "MyST's listing", lines('````{code-block} md', ':::{graphviz}', G, ':::', '````')],
  ['a.rst', 'a literal block', lines('- Write::', '', '    .. graphviz::', '', `       ${G}`)],
  ['a.rst', 'a listing', lines('.. code-block:: rst', '', '   .. graphviz::', '', `      ${G}`)],
  ['a.rst', 'a comment', lines('..', '   .. graphviz::', '', `      ${G}`)],
  ['a.rst', 'a comment on one line', lines('.. .. graphviz::', '', `      ${G}`)],
  ['a.adoc', 'a longer listing', lines('------', '[graphviz]', '----', G, '----', '------')],
  ['a.adoc', 'a comment', lines('////', '[graphviz]', '----', G, '----', '////')],
  ['a.adoc', 'a commented open block', lines('[comment]', '--', '[graphviz]', '----', G, '----', '--')],
  ['a.org', 'an example', lines('#+begin_example', '#+begin_src dot', G, '#+end_src', '#+end_example')],
  ['a.org', 'a commented tree', lines('* TODO COMMENT a', '** b', '#+begin_src dot', G, '#+end_src')],
  ['a.c', 'code', lines('/** \\code', '\\dot', G, '\\enddot', '\\endcode */')],
  ['a.c', 'a plain comment', lines('// \\dot', `// ${G}`, '// \\enddot')],
  ['a.c', 'a string', `puts("/** \\dot ${G} \\enddot */");`],
  ['a.c', 'prose', lines(`/** Write \\\\dot ${G} \\\\enddot. */`)],
])('%s: a block that is quoted in %s is not', async (name, _what, text) => {
  expect(await checkedIn(name, text)).toEqual([]);
});

test.each([
  ...['a -> b', 'graph [a=b]\nsubgraph s { a }', 'subgraph s { a }', "graph : [ strict ] '{'", 'digraph G', ''],
  ...[
    'graph { a; ... }',
    'graph { a; .. }',
    'graph { a -- … }',
    'graph { $input }',
    'graph {\n{{#include a.gv}}\n}',
    'graph { {% x %} }',
  ],
  ...['graph { <%= x %> }', 'graph { {# x #} }', 'graph { URL="{{< ref "a" >}}" }', 'graph { label="${f("a")}" }'],
])('%j is no whole graph', async (dot) => {
  expect(await checkedIn('a.md', lines(`${F}dot`, dot, F))).toEqual([]);
});

test.each([
  'diagraph G { a }',
  'graph { label=<a[0] = $b> }',
  'digraph my-graph { a }',
  '/* ... */ graph { "..." } // $a',
  'STRICT graph\n{',
])('%j is meant as one', async (dot) => {
  expect(await checkedIn('a.md', lines(`${F}dot`, dot, F))).toEqual([dot]);
});

test.each([
  ['a.adoc', lines('[source,dot]', '----', 'graph {', 'a <1>', '}', '----')],
  ['a.adoc', lines('[graphviz]', '----', 'graph {', 'include::a.gv[]', '}', '----')],
  ['a.adoc', lines('[graphviz,subs=+attributes]', '----', 'graph { label={title} }', '----')],
  ['a.org', lines('#+begin_src dot :noweb yes', 'graph {', '<<edges>>', '}', '#+end_src')],
  ['a.dox', lines('\\dot', 'graph {', '@style{a}', '}', '\\enddot')],
])("%s: a graph with the host's own marks is passed over", async (name, text) => {
  expect(await checkedIn(name, text)).toEqual([]);
});

const MARKDOWN_COMMENTS = [
  '<!-- agdot-ignore -->',
  '<!-- agdot-disable-next-line -->',
  '<!-- agdot-disable -->',
  '% agdot-ignore',
  '{/* agdot-ignore */}',
  '[//]: # (agdot-ignore)',
];

test.each([
  ...MARKDOWN_COMMENTS.map((comment) => ['a.md', comment, lines(`${F}dot`, G, F)]),
  ['a.rst', '.. agdot-ignore\n', lines('.. graphviz::', '', `   ${G}`, '')],
  ['a.adoc', '// agdot-ignore', lines('[graphviz]', '----', G, '----')],
  ['a.org', '# agdot-ignore', lines('#+begin_src dot', G, '#+end_src')],
  ['a.mdx', '{/* agdot-ignore */}', lines(`${F}dot`, G, F)],
  ['a.py', '# agdot-ignore', lines(`## @dot ${G} @enddot`)],
  ['a.c', '// agdot-ignore', lines(`/** \\dot ${G} \\enddot */`)],
  ['a.c', '/// <!-- agdot-ignore -->', lines(`/// \\dot ${G} \\enddot`)],
  ['a.c', '/**\n * agdot-ignore\n */', lines(`/// \\dot ${G} \\enddot`)],
  ['a.c', '/// Text.\n/// agdot-ignore', lines(`/// \\dot ${G} \\enddot`)],
])('%s: %j turns agdot off for the next block alone', async (name, comment, block) => {
  const { blocks } = await read(name, `${block}${comment}\n${block}${block}`);
  expect(blocks.map(({ isIgnored }) => isIgnored)).toEqual([false, true, false]);
});

test("a directive's title of several words is no name of its graph", async () => {
  expect(await checkedIn('a.rst', lines('.. graph:: A house', '', '   a'))).toEqual(['graph  {\na\n}']);
});

test('a comment that prose quotes turns nothing off', async () => {
  expect(await checkedIn('a.md', lines('Write `<!-- agdot-ignore -->`.', `${F}dot`, G, F))).toEqual([G]);
});

test.each([
  ['a.md', lines(`${F}viz {engine="neato"}`, G, F)],
  ['a.md', lines(`${F}dot neato`, G, F)],
  ['a.md', lines(`${F}{graphviz}`, ':layout: neato', G, F)],
  ['a.qmd', lines(`${F}{dot}`, '//| engine: neato', G, F)],
  ['a.rst', lines('.. graph:: a', '   :graphviz_dot: /usr/bin/neato', '', '   a')],
  ['a.adoc', lines('[graphviz, a, svg, layout=neato]', '----', G, '----')],
  ['a.adoc', lines('["graphviz", "a.png", "neato"]', '----', G, '----')],
  ['a.org', lines('#+begin_src dot :cmd dot :cmdline -Kneato -Tpng', G, '#+end_src')],
  ['a.org', lines('#+header: :cmd neato', '#+begin_src dot', G, '#+end_src')],
])('%s: the options of %j name the engine', async (name, text) => {
  expect((await read(name, text)).blocks[0].engine).toBe('neato');
});

test.each([
  ['file:///a.md', 'plaintext', HOSTS.markdown],
  ['untitled:1', 'asciidoc', HOSTS.asciiDoc],
  ['file:///a.md', 'dot', undefined],
  ['file:///a.gv', 'markdown', undefined],
])('an editor takes %s in the language %s for the right host', (uri, languageId, host) => {
  expect(hostInEditor(uri, languageId)).toBe(host);
});

test("the hooks for documents take each host's extensions", () => {
  const hooks = readFileSync(join(PROJECT, '.pre-commit-hooks.yaml'), 'utf8');
  const lists = [...hooks.matchAll(/-documents\n[^]*?files: .*\\\.\((.*?)\)/g)].map(([, list]) =>
    list.replaceAll('\\', ''),
  );
  const all = Object.values(HOSTS).flatMap(({ extensions }) => extensions);
  expect(lists).toEqual([all.join('|'), all.join('|')]);
});
