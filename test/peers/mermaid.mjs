/* global document, mermaid */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import { chromium } from 'playwright-core';
import { createGraph, readDot } from '../../dist/index.js';
import { writeMermaid } from '../../dist/formats.js';

const here = (path) => new URL(path, import.meta.url);
const QUIET = { onWarning() {} };

const AWKWARD = [
  ...'end graph subgraph style class click default o x constructor __proto__ -- --> ~~~ ::: ; | " \' ` \\'.split(' '),
  ...['say "hi"', '[a](b) {c}', 'a]) --> b', '<b>bold</b>', '<img src=x onerror=alert(1)>', '<br>', 'a & b', '&foo;'],
  ...[
    '**bold** _it_ `code`',
    '`md`',
    '__init__',
    'snake_case',
    '# title',
    '- item',
    '1. one',
    '1) one',
    '> quote',
    '---',
  ],
  ...[
    '$$x^2$$',
    'fa:fa-car',
    'fab:fa-github',
    'http://example.com/a_b',
    'www.example.com',
    'me@example.com',
    '#35;',
    '#quot;',
  ],
  ...[
    '%% comment',
    '%%{init: {"theme": "dark"}}%%',
    'direction LR',
    'style a fill:#f00;',
    'accTitle: x',
    'a@{ shape: circle }',
  ],
  ...['C:\\new\\N', 'ﬂ°°35¶ß', '  two  spaces ', 'one\ntwo', 'one\n===', '日本語 é 😀', '3.14', 'a-b (c), d/e?'],
];

/** The label that Graphviz draws as that text. */
const labelOf = (text) => text.replaceAll('\\', '\\\\');

export async function tryMermaid(screenshot) {
  const browser = await chromium.launch({
    executablePath: '/usr/bin/chromium',
    chromiumSandbox: process.getuid?.() !== 0,
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1300, height: 400 } });
    const dialogs = [];
    page.on('dialog', (dialog) => {
      dialogs.push(dialog.message());
      return dialog.dismiss();
    });
    await page.setContent('<div id="mermaid"></div><div id="graphviz"></div>');
    await page.addScriptTag({ content: readFileSync(here('node_modules/mermaid/dist/mermaid.min.js'), 'utf8') });
    // At this level Mermaid would let markup through, so it is our escapes that are shown to work.
    await page.evaluate(() => mermaid.initialize({ startOnLoad: false, securityLevel: 'loose' }));
    await tryAwkwardText(page);
    await tryCorpus(page);
    await tryShop(page, screenshot);
    await tryLabels(page);
    for (const theme of ['default', 'dark']) await tryContrast(page, theme);
    assert.deepEqual(dialogs, []);
  } finally {
    await browser.close();
  }
}

async function draw(page, graph) {
  const render = async (text) => {
    document.querySelector('#mermaid').innerHTML = '';
    document.querySelector('#mermaid').innerHTML = (await mermaid.render('chart', text)).svg;
  };
  await page.evaluate(render, writeMermaid(graph, QUIET));
}

/** The text of each element as it is drawn, sorted. */
async function textsOf(page, selector) {
  const texts = await page
    .locator(`#mermaid ${selector}`)
    .evaluateAll((all) => all.map((e) => e.innerText ?? e.textContent));
  return texts.map((text) => text.replaceAll('\xa0', ' ').replaceAll('\u2060', '')).sort();
}

async function tryAwkwardText(page) {
  const title = '"a": <b>b</b> #35; %%{init: {}}%% \\ ---';
  const graph = createGraph();
  graph.set('label', labelOf(title));
  const clusters = AWKWARD.map((text, i) => graph.addSubgraph(`cluster_${i}`, { label: labelOf(text) }));
  for (const [i, text] of AWKWARD.entries()) {
    const node = clusters[i].addNode(labelOf(text));
    graph.addEdge(graph.addNode('hub', { shape: 'point' }), node, { label: labelOf(text) });
  }
  await draw(page, graph);
  const expected = AWKWARD.toSorted();
  assert.deepEqual(await textsOf(page, '.node span.nodeLabel'), [...expected, ' '].sort());
  assert.deepEqual(await textsOf(page, 'span.edgeLabel'), expected);
  assert.deepEqual(await textsOf(page, '.cluster-label span'), expected);
  assert.deepEqual(await textsOf(page, '.flowchartTitleText'), [title]);
  assert.equal(await page.locator('#mermaid foreignObject :not(div, span, p, br)').count(), 0);
}

async function tryCorpus(page) {
  for (const name of readdirSync(here('../../corpus/valid')).filter((file) => file.endsWith('.gv'))) {
    for (const graph of readDot(readFileSync(here(`../../corpus/valid/${name}`)))) {
      await draw(page, graph);
      assert.equal(await page.locator('#mermaid .node[id*="flowchart-n"]').count(), [...graph.nodes()].length, name);
    }
  }
}

async function tryLabels(page) {
  const [graph] = readDot(`digraph {
    a [shape=record, label=<{<b>one</b>|two}>]; b [xlabel=beside];
    a -> a [label=first]; a -> a [label=second]; a -> b [taillabel=tail, xlabel=middle, headlabel=head];
  }`);
  await draw(page, graph);
  assert.deepEqual(await textsOf(page, '.node span.nodeLabel'), ['b\nbeside', 'one\ntwo']);
  assert.deepEqual((await textsOf(page, 'span.edgeLabel')).filter(Boolean), ['first\nsecond', 'tail\nmiddle\nhead']);
}

async function tryContrast(page, theme) {
  const [graph] = readDot(`digraph {
    a [style=filled, color=black]; b [style=filled, fillcolor=black, label=<<font color="white">b</font>>];
    c [fontcolor=black]; d [fontcolor=white]; e [style=filled, fillcolor=white]; f [shape=point, xlabel=f];
  }`);
  await page.evaluate((name) => mermaid.initialize({ startOnLoad: false, theme: name }), theme);
  await draw(page, graph);
  const colours = await page
    .locator('#mermaid .node')
    .evaluateAll((nodes) =>
      nodes.map((node) => [
        node.querySelector('circle, rect, path').computedStyleMap().get('fill').toString(),
        node.querySelector('span.nodeLabel p').computedStyleMap().get('color').toString(),
      ]),
    );
  const greenOf = (css) => Number(css.match(/\d+/g)[1]);
  assert.equal(colours.length, 6);
  for (const [fill, text] of colours) assert.ok(Math.abs(greenOf(fill) - greenOf(text)) > 150, `${text} on ${fill}`);
}

async function tryShop(page, screenshot) {
  const dot = readFileSync(here('shop.gv'), 'utf8');
  await draw(page, readDot(dot)[0]);
  assert.equal(await page.locator('#mermaid .cluster').count(), 3);
  const fill = await page
    .locator('#mermaid .node', { hasText: 'user' })
    .locator('circle')
    .evaluate((circle) => circle.computedStyleMap().get('fill').toString());
  assert.equal(fill, 'rgb(255, 215, 0)');
  if (!screenshot) return;
  const svg = (await instance()).renderString(dot, { format: 'svg' });
  await page.locator('#graphviz').evaluate((element, markup) => element.insertAdjacentHTML('beforeend', markup), svg);
  await page.screenshot({ path: screenshot, fullPage: true });
}
