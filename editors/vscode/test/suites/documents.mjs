import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes } from '../support/editor.mjs';

const SLIP = 'digraph { a [colour=red] }';
const FENCE = `# Notes\n\n~~~dot\n${SLIP}\n~~~\n`;

export function documentTests(editor) {
  test('a document without DOT starts no worker, until a block is typed', async () => {
    await editor.open('plain.md', '# Notes\n\nlater\n');
    await becomes(() => editor.do('isActive'), true);
    await editor.command('markdown.showPreviewToSide');
    await editor.webviewWith('h1#notes');
    assert.deepEqual(
      editor.site.requested.filter((path) => /agdot.*worker/.test(path)),
      [],
    );
    await editor.do('replace', 'later', FENCE);
    await editor.findingsBecome(/^unknown-attribute/);
  });

  for (const [name, text] of [
    ['a.qmd', `~~~{dot}\n${SLIP}\n~~~\n`],
    ['a.rst', `.. graphviz::\n\n   ${SLIP}\n`],
    ['a.adoc', `[graphviz]\n----\n${SLIP}\n----\n`],
    ['a.org', `#+begin_src dot\n${SLIP}\n#+end_src\n`],
    ['a.c', `/**\n * \\dot\n * ${SLIP}\n * \\enddot\n */\nint a;\n`],
  ]) {
    test(`the findings in ${name} follow the typing`, async () => {
      await editor.open(name, text);
      await editor.findingsBecome(/^unknown-attribute: .*'colour'.*(?:\n.*)?$/);
      await editor.do('replace', 'colour=red', 'shape=elipse');
      await editor.findingsBecome(/^invalid-value/);
    });
  }

  test('a block has quick fixes, hover and completion', async () => {
    await editor.open('features.md', FENCE);
    await editor.findingsBecome(/^unknown-attribute/);
    await editor.do('moveTo', 'colour');
    await editor.command('editor.action.quickFix');
    await editor.page.locator('.action-widget .focused', { hasText: "Write 'color'" }).waitFor();
    await editor.page.keyboard.press('Enter');
    await editor.textBecomes(FENCE.replace('colour', 'color'));
    await becomes(() => editor.do('hoverAt', 'color'), /It takes a colour/);
    await editor.typeUntilSuggested('] }', ' colorscheme=blues9 fillcolor=', '#f7fbff');
  });

  test('agdot is no formatter of documents', async () => {
    await editor.open('unformatted.md', FENCE.replace('{ a', '{a'));
    await editor.findingsBecome(/^unknown-attribute/);
    assert.deepEqual((await editor.do('formatting')) ?? [], []);
  });

  test('findings follow a change of language', async () => {
    await editor.do('openUntitled', FENCE);
    await editor.findingsBecome(/^(?!unknown-attribute)./);
    await editor.do('setLanguage', 'markdown');
    await editor.findingsBecome(/^unknown-attribute/);
    await editor.do('setLanguage', 'python');
    await editor.findingsBecome('');
  });
}
