// Tries the page that `agdot draw` writes, in the chromium on PATH: node test/browser/page.mjs [--screenshots DIR]
/* global document, getComputedStyle */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { launchChromium } from './chromium.mjs';

const { screenshots } = parseArgs({ options: { screenshots: { type: 'string' } } }).values;
const BIN = fileURLToPath(new URL('../../dist/cli/agdot.cjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'agdot-page-'));
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const SHOP = `
  node [shape=box, style=rounded, fontname=Helvetica];
  subgraph cluster_services { label=Services; fontname=Helvetica; orders; stock }
  n7 [label="Web shop", team=front];
  n7 -> { orders stock } -> db -> backup;`;
const SMALL = `digraph { ${SHOP} }`;
const BIG = `digraph { ${SHOP} ${times(6000, (i) => `log -> reader${i}`)} orders -> log; billing -> orders }`;

let browser;
const files = new Map();

function pageOf(dot) {
  if (!files.has(dot)) {
    writeFileSync(join(folder, 'shop.gv'), dot);
    const path = join(folder, `${files.size}.html`);
    execFileSync(process.execPath, [BIN, 'draw', 'shop.gv', '-o', path], { cwd: folder, stdio: 'pipe' });
    files.set(dot, pathToFileURL(path).href);
  }
  return files.get(dot);
}

/** The test fails if the page throws, or asks for anything that it does not hold. */
async function open(context, dot, fragment = '', options = {}) {
  const page = await browser.newPage({ viewport: { width: 1160, height: 520 }, ...options });
  const url = pageOf(dot);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (!request.url().startsWith(url) && !/^(?:blob|data):/.test(request.url())) faults.push(request.url());
  });
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url + fragment);
  return page;
}

const node = (page, name) =>
  page.locator('g.node', { has: page.locator('title', { hasText: new RegExp(`^${name}$`) }) });
const details = (page) => page.getByRole('complementary');
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

function draws(page, names) {
  return page.waitForFunction((expected) => {
    const drawn = [...document.querySelectorAll('g.node > title')].map(({ textContent }) => textContent);
    return (typeof expected === 'number' ? drawn.length : drawn.sort().join(' ')) === expected;
  }, names);
}

async function find(page, query) {
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

async function exported(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path(), 'utf8');
}

async function screenshot(page, name) {
  if (screenshots) await page.screenshot({ path: join(screenshots, `${name}.png`) });
}

describe('the page', () => {
  before(async () => {
    browser = await launchChromium();
  });
  after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });

  test('draws a small graph whole, and a click traces a node and shows its attributes', async (context) => {
    const page = await open(context, SMALL);
    await draws(page, 'backup db n7 orders stock');
    await node(page, 'n7').click();
    assert.match(await details(page).innerText(), /team\s+front/);
    const traced = await page.locator('g.edge[data-traced] > title').allTextContents();
    assert.deepEqual(traced, ['n7->orders', 'n7->stock']);
  });

  test('opens a big graph on its overview, whose entries draw a neighbourhood', async (context) => {
    const page = await open(context, BIG);
    assert.equal(await page.locator('svg').count(), 0);
    await screenshot(page, 'overview');
    await page.getByRole('region', { name: 'Roots' }).getByRole('button', { name: 'Web shop' }).click();
    await draws(page, 'n7 orders stock');
  });

  test('finds a label, adds neighbours at a click, and goes back', async (context) => {
    const page = await open(context, BIG);
    await find(page, 'web sh');
    await draws(page, 'n7 orders stock');
    await node(page, 'orders').click();
    await draws(page, 'billing db log n7 orders stock');
    await screenshot(page, 'page');
    await press(page, '← Back');
    await draws(page, 'n7 orders stock');
  });

  test('shows what is upstream and downstream, and a path, by the keyboard alone', async (context) => {
    const page = await open(context, BIG);
    await find(page, 'stock');
    await page.keyboard.press('d');
    await draws(page, 'backup db stock');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('u');
    await draws(page, 'billing db n7 orders stock');
    await page.keyboard.press('p');
    await page.keyboard.type('billing');
    await page.keyboard.press('Enter');
    await draws(page, 'billing db orders');
    await page.keyboard.press('Backspace');
    await draws(page, 'billing db n7 orders stock');
  });

  test('zooms in on a match that is too small to read', async (context) => {
    const page = await open(context, `digraph { size=2; ${times(60, (i) => `a -> n${i}`)} }`);
    await draws(page, 61);
    await find(page, 'n59');
    const { x, height } = await node(page, 'n59').boundingBox();
    assert.ok(height > 25 && x > 0 && x < 850, `it is ${height} pixels high, at ${x}`);
  });

  test('ends a path at a click', async (context) => {
    const page = await open(context, SMALL, '#all&node=stock');
    await press(page, 'Path to…');
    await node(page, 'backup').click();
    await draws(page, 'backup db stock');
  });

  test('folds a cluster, and unfolds it at a click', async (context) => {
    const page = await open(context, SMALL, '#all&node=orders');
    await press(page, 'Fold its cluster');
    await draws(page, 'backup cluster_services db n7');
    await node(page, 'cluster_services').getByText('Services', { exact: true }).click();
    await draws(page, 'backup db n7 orders stock');
  });

  test('holds its view in the URL, through a reload and an edit of the fragment', async (context) => {
    const page = await open(context, BIG);
    await find(page, 'backup');
    assert.equal(new URL(page.url()).hash, '#neighbours=backup&node=backup');
    await page.reload();
    await draws(page, 'backup db');
    await page.goto(`${pageOf(BIG)}#upstream=stock&show=gone`);
    await draws(page, 'n7 stock');
    assert.match(await page.getByRole('status').textContent(), /The graph has no 'gone'/);
  });

  test("reaches any of a hub's neighbours", async (context) => {
    const page = await open(context, BIG, '#neighbours=log&node=log');
    await draws(page, 22);
    await press(page, 'Show more');
    await draws(page, 42);
    await page.getByLabel('Filter: Edges to').fill('5999');
    await press(page, 'reader5999 add');
    await node(page, 'reader5999').waitFor();
  });

  test('exports the view as SVG and as DOT', async (context) => {
    const page = await open(context, BIG, '#neighbours=backup');
    await draws(page, 'backup db');
    const [svg, dot] = [await exported(page, 'Export SVG'), await exported(page, 'Export DOT')];
    assert.match(svg, /^<\?xml[^]*>backup</);
    assert.match(dot, /db -> backup/);
    assert.doesNotMatch(svg + dot, /agdot-|data-|orders/);
  });

  test('lets a long layout be cancelled, and goes on', async (context) => {
    const edges = times(2000, (i) => `n${i % 200} -> n${(i * i * 7 + i * 13 + 5) % 199} [minlen=60]`);
    const page = await open(context, `digraph { mclimit=1000; ${edges} a -> b }`, '#all');
    await press(page, 'Cancel');
    await find(page, 'a');
    await page.keyboard.press('s');
    await draws(page, 'a b');
  });

  test('darkens only a graph without colours, and has a switch', async (context) => {
    const filterOf = (page) => page.locator('main').evaluate((main) => getComputedStyle(main).filter);
    const plain = await open(context, SMALL, '#all&node=db', { colorScheme: 'dark' });
    await draws(plain, 5);
    await screenshot(plain, 'dark');
    assert.match(await filterOf(plain), /invert/);
    await press(plain, 'Dark');
    assert.equal(await filterOf(plain), 'none');
    const yellow = await open(context, 'graph { a [color=yellow] }', '', { colorScheme: 'dark' });
    assert.equal(await filterOf(yellow), 'none');
  });

  test('shows the images that it holds', async (context) => {
    writeFileSync(join(folder, 'logo.svg'), '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
    const page = await open(context, 'graph { a [image="logo.svg"] }');
    assert.match(await page.locator('image').getAttribute('xlink:href'), /^data:image\/svg\+xml;base64,/);
  });

  test('shows a small graph where scripts are off', async (context) => {
    const page = await open(context, SMALL, '', { javaScriptEnabled: false });
    assert.ok((await page.getByAltText('The graph').boundingBox()).height > 100);
  });

  describe('with a hostile graph', () => {
    const requested = [];
    const server = createServer(({ url }, response) => response.end(String(requested.push(url))));
    const bait = () => `http://127.0.0.1:${server.address().port}/bait`;
    before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
    after(() => server.close());

    test('runs and loads nothing, even without its policy', async (context) => {
      const script = "document.title='ran'";
      const markup = `</script><img src=${bait()} onerror=${script}>`;
      const dot = `digraph "${markup}" {
        stylesheet="${bait()}.css";
        a [label="${markup}", URL="javascript:${script}", "${markup}"="${markup}", id=graphviz];
        b [image="${bait()}.png", URL="${bait()}.html", target=_top];
        c [fontname="x\\" onclick=\\"${script}\\"><image href=\\"${bait()}.png\\" xlink:href=\\"${bait()}\\"/></text><script>${script}</script><text a=\\""];
        d [fontname="x\\" stroke=\\"url(${bait()}.svg#p)\\" style=\\"cursor:url(${bait()}.png),auto"];
        a -> { b c d };
      }`;
      const page = await open(context, dot, `#all&show=${encodeURIComponent(markup)}`, { bypassCSP: true });
      await draws(page, 'a b c d');
      for (const name of 'bcda') await node(page, name).locator('ellipse').first().click({ force: true });
      await page.getByLabel('Search').fill('img');
      const dangers = /<script|<image|<img|<style|onclick=|style=|stylesheet|url\(|href="(?!http)/;
      assert.doesNotMatch(await page.locator('main > div').innerHTML(), dangers);
      assert.doesNotMatch(await exported(page, 'Export SVG'), dangers);
      await press(page, 'Overview');
      assert.equal(await page.locator('img').count(), 0);
      assert.deepEqual([await page.title(), requested], ['shop.gv', []]);
    });

    test('has a policy that would stop what got past the sanitiser', async () => {
      const page = await browser.newPage();
      await page.goto(pageOf(SMALL));
      await page.evaluate((address) => {
        document.violations = [];
        document.addEventListener('securitypolicyviolation', (event) =>
          document.violations.push(event.effectiveDirective),
        );
        document.body.insertAdjacentHTML('beforeend', `<img src="${address}" onerror="document.title='ran'">`);
      }, bait());
      await page.waitForFunction(() => document.violations.toSorted().join() === 'img-src,script-src-attr');
      assert.deepEqual([await page.title(), requested], ['shop.gv', []]);
    });
  });
});
