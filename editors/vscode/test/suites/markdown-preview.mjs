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

  test("a fence shows the workspace's images", async () => {
    await editor.do('write', 'mark.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
    await open('image.md', fence('dot', 'graph { a [image="mark.svg"] }'));
    const preview = await editor.webviewWith('agdot-fence image');
    assert.match(await preview.locator('agdot-fence image').getAttribute('xlink:href'), /^data:image\/svg/);
  });

  test('a dark theme adapts only the fences that set no colours', async () => {
    await open('dark.md', fence('dot', 'graph { a }') + fence('dot', 'graph { b [color=yellow] }'));
    await labelsBecome(['a', 'b']);
    await editor.useTheme('Default Dark Modern', 'vscode-dark');
    const pictures = (await editor.webviewWith('agdot-fence svg')).locator('agdot-fence svg');
    const areFiltered = await pictures.evaluateAll((all) =>
      all.map((svg) => globalThis.getComputedStyle(svg).filter !== 'none'),
    );
    await editor.useTheme('Default Light Modern', 'vscode-light');
    assert.deepEqual(areFiltered, [true, false]);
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
