// Runs examples/browser in the chromium on PATH: node test/browser/run.mjs [SCREENSHOT.png]
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleSize } from '../../scripts/bundle-size.mjs';
import { launchChromium } from './chromium.mjs';

const EXAMPLE = fileURLToPath(new URL('../../examples/browser', import.meta.url));
const DIST = fileURLToPath(new URL('../../dist', import.meta.url));

/** A little over the size in docs/performance.md, so that growth is a decision. */
const LARGEST_BUNDLE = 71_000;

// With this platform, an import of anything from Node fails the build.
async function bundle(contents) {
  const stdin = { contents, resolveDir: EXAMPLE };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

const read = (name) => readFileSync(join(EXAMPLE, name), 'utf8');
const files = {
  '/': ['text/html', read('index.html')],
  '/style.css': ['text/css', read('style.css')],
  '/bundle.js': ['text/javascript', await bundle(read('main.js'))],
  '/small.js': ['text/javascript', await bundle(`export { readDot, writeDot } from 'agdot';`)],
  '/formats.js': ['text/javascript', await bundle(`export { writeDot } from 'agdot'; export * from 'agdot/formats';`)],
  '/draw.js': ['text/javascript', await bundle(`export * from 'agdot/draw';`)],
};
// The package's own modules, for a page that has no bundler.
for (const path of readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.js'))) {
  files[`/dist/${path}`] = ['text/javascript', readFileSync(join(DIST, path))];
}
for (const word of ['lightgoldenrodyellow', 'tripleoctagon', 'labeldistance']) {
  assert.ok(files['/bundle.js'][1].includes(word), `the page's bundle lacks the linter's ${word}`);
  assert.ok(!files['/small.js'][1].includes(word), `a program that only reads and writes has the linter's ${word}`);
}

const size = await bundleSize(fileURLToPath(new URL('../..', import.meta.url)));
assert.ok(size <= LARGEST_BUNDLE, `readDot and writeDot take ${size} bytes, which is over ${LARGEST_BUNDLE}`);
console.log(`browser: readDot and writeDot take ${size} bytes, minified and gzipped`);

const server = createServer(({ url }, response) => {
  const [type, body] = files[url] ?? [];
  response.writeHead(type ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await launchChromium();
try {
  // Without the page's own policy, so that it is the code that is shown to be safe.
  for (const bypassCSP of [false, true]) await tryPage(await browser.newPage({ bypassCSP }), bypassCSP);
  for (const entry of ['/draw.js', '/dist/draw.js'])
    await tryDrawing(await browser.newPage({ bypassCSP: true }), entry);
  console.log('browser: the example, the formats, the small bundle and agdot/draw work');
} finally {
  await browser.close();
  server.close();
}

async function tryDrawing(page, entry) {
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const { svg, names } = await page.evaluate(async (path) => {
    const { draw, layOut } = await import(path);
    const { nodes } = await layOut('digraph { web -> db }');
    const drawn = await draw('digraph { 用户管理系统登录页面的服务 [shape=box] }');
    return { svg: drawn, names: nodes.map(({ name }) => name) };
  }, entry);
  assert.deepEqual(names, ['web', 'db']);
  await page.setContent(svg);
  const [box, text] = await Promise.all(
    ['.node polygon', '.node text'].map((part) => page.locator(part).boundingBox()),
  );
  assert.ok(text.width < box.width, `text of ${text.width} pixels overflows a box of ${box.width}`);
}

async function tryPage(page, isSecondRound) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const listed = (text) => page.locator('#diagnostics li', { hasText: text }).waitFor();
  const drawnSvg = async () => {
    await page.locator('#drawing:not(.stale)').evaluate((image) => image.decode());
    return page.locator('#drawing').evaluate((image) => image.naturalWidth);
  };

  await listed("Graphviz has no attribute 'colour'");
  assert.ok((await drawnSvg()) > 100);
  await page.click('#format');
  assert.match(
    await page.inputValue('#source'),
    /^ {2}\/\/ Press Format.*\n[^]*^ {2}browser -> web -> \{ orders stock \};$/m,
  );
  if (process.argv[2] && !isSecondRound) await page.screenshot({ path: process.argv[2] });

  await page.getByRole('button', { name: "Write 'color'", exact: true }).click();
  assert.match(await page.inputValue('#source'), /orders -> db \[color=crimson\];/);
  assert.equal(await page.textContent('#status'), 'No problems');

  const broken = 'digraph { web-server -> db }';
  await page.fill('#source', broken);
  await listed("1:11 error: a name with '-' in it must be quoted");
  await page.click('#format');
  assert.equal(await page.inputValue('#source'), broken);

  const markup = '<img src=x onerror=alert(1)>';
  await page.fill(
    '#source',
    `digraph { a [shape="${markup}", label="</text><script>alert(2)</script>", URL="javascript:alert(3)"] }`,
  );
  await listed(markup);
  assert.ok((await drawnSvg()) > 100);
  await page.click('#drawing');
  assert.equal(await page.locator('body :is(script, svg, a, img:not(#drawing))').count(), 0);

  const converted = await page.evaluate(async () => {
    const [small, formats] = [await import('/small.js'), await import('/formats.js')];
    const [graph] = formats.readVfBinary(formats.writeVfBinary(formats.readGsf('1 2 1 0 0 0 1')[0]));
    return small.writeDot(small.readDot(new TextEncoder().encode(formats.writeDot(graph)))[0]);
  });
  assert.equal(converted, 'digraph {\n  0 -> 1;\n}\n');
  assert.deepEqual(faults, []);
}
