import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, eventually } from '../support/editor.mjs';

const fence = (info, dot) => `~~~${info}\n${dot}\n~~~\n\n`;

export function markdownPreviewTests(editor) {
  async function open(name, text) {
    await editor.open(name, text);
    await editor.command('markdown.showPreviewToSide');
  }

  /** A refresh replaces the frame, so it is looked up each time. */
  async function textsOf(selector) {
    const preview = await editor.webviewWith('.markdown-body');
    return preview.locator(selector).allTextContents();
  }

  const labelsBecome = (expected) => becomes(() => textsOf('agdot-fence svg text'), expected);

  test('the Markdown preview draws fences, and follows the typing', async () => {
    await open('drawn.md', fence('dot', 'digraph { web -> db }') + fence('{graphviz}', ':name: x\n\ngraph { other }'));
    await labelsBecome(['web', 'db', 'other']);
    await editor.do('replace', 'db', 'cache');
    await labelsBecome(['web', 'cache', 'other']);
  });

  test('a fragment stays code, and a broken graph says what is wrong', async () => {
    const fences = [fence('dot', 'a -> b'), fence('dot', 'digraph { a -> }'), fence('dotnet', 'graph { a }')];
    await open('undrawn.md', fences.join(''));
    await becomes(async () => (await textsOf('p small')).join('\n'), /^agdot: Line 1: [^\n]*$/);
    assert.deepEqual(await textsOf('.markdown-body > pre'), ['a -> b\n', 'digraph { a -> }\n', 'graph { a }\n']);
  });

  test('a setting leaves the fences as code', async () => {
    await open('setting.md', fence('dot', 'graph { a }'));
    await labelsBecome(['a']);
    await editor.do('set', 'agdot.markdown.drawFences', false);
    await becomes(() => textsOf('.markdown-body > pre'), ['graph { a }\n']);
    await editor.do('set', 'agdot.markdown.drawFences', undefined);
    await labelsBecome(['a']);
  });

  test('labels, links, fonts and images of a fence run and load nothing', async () => {
    const bait = `${editor.site.origin}/fence-bait`;
    const script = "document.body.dataset.ran='yes'";
    const dot = `digraph {
      stylesheet="${bait}.css";
      a [label="</text><script>${script}</script>", URL="javascript:${script}"];
      b [image="${bait}.png", URL="${bait}.html"];
      c [fontname="x\\" onclick=\\"${script}\\"><image href=\\"${bait}.png\\"/></text><script>${script}</script><text a=\\""];
    }`;
    await open('hostile.md', fence('dot', dot));
    await eventually(async () => assert.equal((await textsOf('agdot-fence .node')).length, 3));
    const preview = await editor.webviewWith('agdot-fence svg');
    await preview.locator('svg text', { hasText: '</text><script>' }).click();
    const shown = await preview.locator('agdot-fence svg').evaluate((svg) => svg.outerHTML);
    assert.doesNotMatch(shown, /<script|<image|<style|onclick=|style=|href=/);
    assert.equal(await preview.locator('body').getAttribute('data-ran'), null);
    assert.deepEqual(
      editor.site.requested.filter((path) => path.includes('fence-bait')),
      [],
    );
  });
}
