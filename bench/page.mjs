// The section of bench/run.mjs on the page of `agdot draw`, in the chromium on PATH. Each graph has 100,000 edges.
/* global document, requestAnimationFrame */
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/browser/chromium.mjs';
import { agdot, DATA, median, runOnce, shown, table } from './measure.mjs';
import { seededRandom } from './random.mjs';
import { workload } from './workloads.mjs';

const EDGES = 100_000;

function edgeList(edgeOf, before = '') {
  const random = seededRandom(7);
  return `digraph {\n${before}${Array.from({ length: EDGES }, (_, i) => edgeOf(i, random)).join('\n')}\n}\n`;
}

function modules() {
  const names = (module) => Array.from({ length: 500 }, (_, i) => `v${module * 500 + i}`).join(' ');
  const clusters = Array.from({ length: 40 }, (_, module) => `subgraph cluster_${module} { ${names(module)} }\n`);
  return edgeList((_, random) => `v${random(20_000)} -> v${random(20_000)}`, clusters.join(''));
}

/** Each has two names to search for. */
const GRAPHS = {
  edges: [() => workload('edges', 0.4), 'v17', 'v1234'],
  attributes: [() => workload('attributes', 2.5), 'function_17', 'function_1234'],
  tables: [() => workload('clusters', 3.334), 'r17_1', 'r17_2'],
  modules: [modules, 'v17', 'v1234'],
  dense: [() => edgeList((_, random) => `v${random(1000)} -> v${random(1000)}`), 'v17', 'v123'],
  hubs: [() => edgeList((i, random) => `hub${i % 10} -> v${random(30_000)}`), 'hub1', 'hub2'],
};

const painted = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

async function secondsOf(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** From the action until its picture is painted. */
async function untilDrawn(page, action) {
  await painted(page);
  const before = await page.evaluateHandle(() => document.querySelector('main svg'));
  return secondsOf(async () => {
    await action();
    await page.waitForFunction((old) => ![null, old].includes(document.querySelector('main svg')), before);
    await painted(page);
  });
}

async function session(browser, file, [first, second]) {
  const page = await browser.newPage();
  const press = (key) => untilDrawn(page, () => page.keyboard.press(key));
  const times = {};
  times.open = await secondsOf(() => page.goto(pathToFileURL(file).href).then(() => painted(page)));
  times.search = await secondsOf(() => page.getByLabel('Search').fill(first));
  times.choose = await press('Enter');
  await page.keyboard.press('0');
  // A badge says that the node has neighbours to add.
  const { x, y, width, height } = await page.locator('[data-badge]').last().boundingBox();
  times.click = await untilDrawn(page, () => page.mouse.click(x + width / 2, y + height / 2));
  times.upstream = await press('u');
  times.back = await untilDrawn(page, () => page.goBack());
  await page.keyboard.press('p');
  await page.getByLabel('Search').fill(second);
  times.path = await press('Enter');
  await page.keyboard.press('o');
  const clusters = page.getByRole('button', { name: 'Draw the clusters' });
  if (await clusters.isVisible()) {
    times.clusters = await untilDrawn(page, () => clusters.click());
    await page.keyboard.press('Enter');
    times.unfold = await press('Enter');
  }
  await page.close();
  return times;
}

export async function exploring(runs) {
  const actions = ['open', 'search', 'choose', 'click', 'upstream', 'back', 'path', 'clusters', 'unfold'];
  const row = table('The page of a graph with 100,000 edges', ['input', 'agdot draw', 'size', ...actions]);
  const browser = await launchChromium();
  try {
    for (const [kind, [text, ...names]] of Object.entries(GRAPHS)) {
      const [input, file] = ['gv', 'html'].map((extension) => join(DATA, `page-${kind}.${extension}`));
      writeFileSync(input, text());
      const writing = runOnce(agdot('draw', input, '-o', file));
      const sessions = [];
      for (let run = 0; run < runs; run++) sessions.push(await session(browser, file, names));
      const cellOf = (action) =>
        action in sessions[0] ? shown({ seconds: median(sessions.map((times) => times[action])) }) : '';
      row([kind, shown(writing), `${(statSync(file).size / 1e6).toFixed(1)} MB`, ...actions.map(cellOf)]);
    }
  } finally {
    await browser.close();
  }
}
