import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, eventually } from '../support/editor.mjs';

const SLIP = 'digraph {\n  a [colour=red];\n}\n';

export function languageTests(editor) {
  async function format(expected) {
    await becomes(async () => {
      await editor.command('editor.action.formatDocument');
      return editor.do('text');
    }, expected);
  }

  test('a finding is shown, and its quick fix mends the text', async () => {
    await editor.open('fix.gv', SLIP);
    await editor.findingsBecome(/^unknown-attribute: .*'colour'/);
    await editor.do('moveTo', 'colour');
    await editor.command('editor.action.quickFix');
    await editor.page.locator('.action-widget .focused', { hasText: "Write 'color'" }).waitFor();
    await editor.page.keyboard.press('Enter');
    await editor.textBecomes('digraph {\n  a [color=red];\n}\n');
    await editor.findingsBecome('');
  });

  test("a finding's link opens the page of the rules at its rule", async () => {
    await editor.open('link.gv', 'digraph {\n  a [shape=elipse];\n}\n');
    await editor.findingsBecome(/^invalid-value/);
    await editor.hover('elipse');
    await editor.page.locator('.monaco-hover a.code-link').click();
    const rules = await editor.webviewWith('h3#invalid-value');
    const isOnScreen = (heading) => Math.abs(heading.getBoundingClientRect().top) < 100;
    await becomes(() => rules.locator('h3#invalid-value').evaluate(isOnScreen), true);
    // The Markdown preview shows no picture that comes over plain HTTP, so the test fetches one itself.
    const address = await rules
      .locator('img')
      .first()
      .evaluate((image) => image.src);
    assert.match(await editor.page.evaluate(async (url) => (await fetch(url)).text(), address), /^<svg/);
  });

  test('an untitled document has findings too', async () => {
    await editor.do('openUntitled', SLIP);
    await editor.findingsBecome(/^unknown-attribute/);
  });

  test('formatting keeps the comments', async () => {
    await editor.open('format.gv', 'digraph{a->b // why\n}');
    await format('digraph {\n  a -> b; // why\n}\n');
  });

  test('formatting keeps the blank that Graphviz needs after a byte-order mark', async () => {
    await editor.open('mark.gv', '\ufeff digraph{a}');
    await format(' digraph {\n  a;\n}\n');
  });

  test('rename changes each mention, and quotes the name', async () => {
    await editor.open('rename.gv', 'digraph { old -> b; old [label=old, shape=elipse] }');
    await editor.findingsBecome(/^invalid-value/);
    await editor.do('moveTo', 'old');
    const renaming = editor.command('editor.action.rename');
    await editor.page.locator('.rename-box input:focus').fill('web server');
    await editor.page.keyboard.press('Enter');
    await renaming;
    await editor.textBecomes('digraph { "web server" -> b; "web server" [label=old, shape=elipse] }');
  });

  test('findings follow the configuration as it is made, broken and removed', async () => {
    await editor.open('changing/deep/a.gv', SLIP);
    await editor.findingsBecome(/^unknown-attribute/);
    await editor.do('write', 'changing/agdot.config.json', '{ "lint": { "allowAttributes": ["colour"] } }');
    await editor.findingsBecome('');
    await editor.do('write', 'changing/agdot.config.json', '{ "lnit": {} }');
    await editor.findingsBecome(/^invalid-config: .*agdot.config.json:1: unknown key 'lnit'/m);
    await editor.do('remove', 'changing/agdot.config.json');
    await editor.findingsBecome(/^(?![^]*invalid-config)unknown-attribute/);
  });

  test('formatting follows both agdot.config.json and .editorconfig', async () => {
    await editor.do('write', 'styled/.editorconfig', '[*.{gv,dot}]\nindent_size = 3\n');
    await editor.do('write', 'styled/agdot.config.json', '{ "format": { "quotes": "as-needed" } }');
    await editor.open('styled/a.gv', 'digraph{"a"}');
    await format('digraph {\n   a;\n}\n');
  });

  test('formatting follows the options for equals signs and commas', async () => {
    await editor.do('write', 'spaced/agdot.config.json', '{ "format": { "equals": "spaced", "commas": "never" } }');
    await editor.open('spaced/a.gv', 'digraph{a[width=1,height=2]}');
    await format('digraph {\n  a [width = 1 height = 2];\n}\n');
  });

  test('a leftover is faded', async () => {
    await editor.open('leftover.gv', 'digraph {\n  a;\n  edge [color=red];\n}\n');
    await becomes(async () => (await editor.do('fadedFindings')).join(), /color/);
    await editor.page.locator('.squiggly-inline-unnecessary').first().waitFor();
  });

  for (const [typed, suggestion, expected] of [
    ['node [', 'area', /node \[\n\s*\] *\/\/ here/],
    ['web -> db', 'database', /web -> db\n *\/\/ here/],
  ]) {
    test(`Enter after "${typed}" gives a new line, although ${suggestion} is suggested`, async () => {
      await editor.open(`enter-${suggestion}.gv`, 'digraph {\n  database [colour=red];\n   // here\n}\n');
      await editor.findingsBecome(/^unknown-attribute/);
      await editor.typeUntilSuggested(' // here', typed, suggestion);
      await editor.page.keyboard.press('Enter');
      await editor.textBecomes(expected);
    });
  }

  test('Tab accepts a snippet', async () => {
    await editor.open('snippet.gv', 'digraph {\n   // here\n}\n');
    await editor.typeUntilSuggested(' // here', 'cluster', 'cluster');
    await editor.page.locator('.suggest-widget.visible .monaco-list-row .codicon-symbol-snippet').first().waitFor();
    await editor.page.keyboard.press('Tab');
    await editor.textBecomes(/subgraph cluster_name \{\n +label="Title";/);
  });

  test('agdot.config.json is checked against its schema', async () => {
    await editor.open('schema/agdot.config.json', '{ "format": { "indent": "wide" } }');
    await editor.findingsBecome(/Expected "integer"/);
  });

  test('a dot fence in Markdown is highlighted, and an open string ends with it', async () => {
    await editor.open('notes.md', 'before\n\n```dot\ndigraph { web [label="open\n```\n\nafter\n');
    const lookOf = (text) => editor.page.locator('.view-line span span', { hasText: text }).getAttribute('class');
    await eventually(async () => {
      assert.notEqual(await lookOf('digraph'), await lookOf('web'));
      assert.equal(await lookOf('after'), await lookOf('before'));
    });
  });
}
