import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes } from '../support/editor.mjs';

const SHOP = `digraph shop {
  graph [rankdir=LR, fontname=Helvetica];
  node [shape=box, fontname=Helvetica];
  node [style="rounded,filled", fillcolor=azure];

  subgraph cluster_services {
    label=Services; color=steelblue;
    orders; stock;
  }
  db [shape=cylinder, fillcolor=cornsilk];

  web -> { orders stock };
  stock -> db;
  orders -> db [colour=crimson];
}
`;

/** @param screenshots Where to save a picture of each theme, if anywhere. */
export function themeTests(editor, screenshots) {
  const filterOf = (preview) => preview.locator('main').evaluate((main) => globalThis.getComputedStyle(main).filter);

  async function shop(theme, className, path) {
    const preview = await editor.preview('shop.gv', SHOP);
    await editor.useTheme(theme, className);
    await editor.page.mouse.move(0, 0);
    await editor.findingsBecome(/^unknown-attribute/);
    await editor.hover('colour');
    await preview.locator('g.edge[data-current]').waitFor({ state: 'attached' });
    if (!path) return preview;
    await editor.page.locator('.monaco-hover', { hasText: 'Quick Fix' }).waitFor();
    await editor.page.locator('.part.editor').screenshot({ path });
    return preview;
  }

  test('a light theme shows the true colours', async () => {
    const preview = await shop('Default Light Modern', 'vscode-light', screenshots.light);
    assert.equal(await filterOf(preview), 'none');
  });

  test('a dark theme keeps the colours that a graph sets, unless the switch says otherwise', async () => {
    const preview = await shop('Default Dark Modern', 'vscode-dark', screenshots.dark);
    assert.equal(await filterOf(preview), 'none');
    await preview.getByRole('button', { name: 'Dark' }).click();
    await becomes(() => filterOf(preview), /invert/);
  });

  test('a dark theme darkens a graph without colours, unless the setting asks for the true ones', async () => {
    const preview = await editor.preview('plain.gv', 'digraph { a }');
    await editor.useTheme('Default Dark Modern', 'vscode-dark');
    await becomes(() => filterOf(preview), /invert/);
    await editor.do('set', 'agdot.preview.trueColours', true);
    await becomes(() => filterOf(preview), 'none');
  });
}
