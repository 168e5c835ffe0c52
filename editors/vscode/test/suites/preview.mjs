import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, eventually } from '../support/editor.mjs';

const nodesIn = (preview) => preview.locator('g.node > title').allTextContents();
const currentIn = (preview) => preview.locator('g[data-current] > title').allTextContents();
const statusOf = (preview) => preview.getByRole('status', { includeHidden: true }).textContent();
const placingOf = (preview) => preview.locator('main > div').evaluate(({ style }) => style.transform);
const scaleOf = async (preview) => Number(/scale\((.*)\)/.exec(await placingOf(preview))[1]);
const textIn = (preview, text) => preview.locator('text:not([data-halo])', { hasText: text });

function chain(length) {
  const edges = Array.from({ length: length - 1 }, (_, i) => `  n${i} -> n${i + 1};\n`);
  return `digraph {\n${edges.join('')}}\n`;
}

/** dot takes far longer over this than the test does. */
function tangle() {
  const edges = Array.from({ length: 700 }, (_, i) => `n${i % 200} -> n${(i * i * 7 + i * 13 + 5) % 199} [minlen=60];`);
  return `digraph { mclimit=1000; ${edges.join('\n')} }`;
}

export function previewTests(editor) {
  const selectionBecomes = (expected) => becomes(() => editor.do('selectedText'), expected);
  const ends = (worker) => becomes(() => editor.page.workers().includes(worker), false);

  async function drawn(path, text, names) {
    const preview = await editor.preview(path, text);
    await becomes(() => nodesIn(preview), names);
    return preview;
  }

  async function cancel(preview) {
    await preview.getByRole('button', { name: 'Cancel' }).click();
    await becomes(() => statusOf(preview), /cancelled/);
  }

  /** Returns the worker that does the layout. */
  async function drawAgain(preview) {
    const started = editor.page.waitForEvent('worker', (worker) => worker.url().includes('//extensions.'));
    await preview.getByRole('button', { name: 'Draw again' }).click();
    await becomes(() => statusOf(preview), 'Drawing…');
    return started;
  }

  async function exported(name, text) {
    const path = `${name}.svg`;
    await editor.do('closeAll');
    await editor.do('write', `${name}.gv`, text);
    await editor.do('openVirtual', `${name}.gv`);
    await editor.command('agdot.showPreview');
    const preview = await editor.webviewWith('g.node');
    await preview.getByRole('button', { name: 'Export' }).click();
    const input = editor.page.locator('.quick-input-box input');
    await becomes(() => input.inputValue(), `/project/${path}`);
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    return eventually(() => editor.do('read', path));
  }

  test('the picture follows typing, and keeps its zoom', async () => {
    const preview = await drawn('typing.gv', 'digraph { a -> b; }', ['a', 'b']);
    await preview.getByRole('button', { name: 'Zoom in' }).click();
    const zoomed = await scaleOf(preview);
    await editor.do('open', 'typing.gv');
    await editor.do('moveTo', '; }');
    await editor.page.keyboard.type(' -> c');
    await becomes(() => nodesIn(preview), ['a', 'b', 'c']);
    assert.equal(await scaleOf(preview), zoomed);
  });

  test('the picture can be zoomed, dragged and fitted again', async () => {
    const preview = await drawn('moving.gv', 'digraph { a -> b }', ['a', 'b']);
    const [fitted, scale] = [await placingOf(preview), await scaleOf(preview)];
    await preview.getByRole('button', { name: 'Zoom out' }).click();
    await eventually(async () => assert.ok((await scaleOf(preview)) < scale));
    const { x, y } = await textIn(preview, 'a').boundingBox();
    await editor.page.mouse.move(x, y);
    await editor.page.mouse.down();
    await editor.page.mouse.move(x + 60, y, { steps: 3 });
    await editor.page.mouse.up();
    await becomes(async () => Math.round((await textIn(preview, 'a').boundingBox()).x - x), 60);
    await preview.getByRole('button', { name: 'Fit' }).click();
    await becomes(() => placingOf(preview), fitted);
  });

  test('the last good picture stays, and stays tied to the text, while the text is broken', async () => {
    const preview = await drawn('broken.gv', 'digraph {\n  a;\n  b [shape=box];\n}', ['a', 'b']);
    await editor.do('replace', 'a;', 'a -> -> ;');
    await becomes(() => statusOf(preview), /^Line 2: /);
    assert.deepEqual(await nodesIn(preview), ['a', 'b']);
    await textIn(preview, 'b').click();
    await selectionBecomes('b [shape=box]');
    await editor.do('replace', '-> -> ;', '-> c;');
    await becomes(() => nodesIn(preview), ['a', 'c', 'b']);
    assert.equal(await statusOf(preview), '');
  });

  test('a click goes to the statement, whatever the ids, names and parallel edges', async () => {
    const node = '"a\\"->&b" [id=node2, class="agdot-1", label=awkward]';
    const edges = ['x -> y [id=same, label=first]', 'x -> y [id=same, label=second]'];
    const preview = await editor.preview('click.gv', `digraph {\n${[node, ...edges].join(';\n')}\n}`);
    await textIn(preview, 'second').click();
    await selectionBecomes(edges[1]);
    await textIn(preview, 'first').click();
    await selectionBecomes(edges[0]);
    await textIn(preview, 'awkward').click();
    await selectionBecomes(node);
  });

  test('the cursor highlights its node, edge or cluster', async () => {
    const text = 'digraph { subgraph cluster_x { label=X; a } a -> b -> c; }';
    const preview = await drawn('cursor.gv', text, ['a', 'b', 'c']);
    for (const [part, title] of Object.entries({ 'b ->': 'b', '> c': 'b->c', 'label=': 'cluster_x' })) {
      await editor.do('moveTo', part);
      await becomes(() => currentIn(preview), [title]);
    }
  });

  test('of several graphs, the one at the cursor or the one chosen is drawn', async () => {
    const preview = await drawn('several.gv', 'digraph one { a }\ngraph two { b }', ['a']);
    await editor.do('moveTo', 'two');
    await becomes(() => nodesIn(preview), ['b']);
    await preview.getByLabel('Graph', { exact: true }).selectOption('one');
    await becomes(() => nodesIn(preview), ['a']);
  });

  test('the preview follows the active document', async () => {
    const preview = await drawn('first.gv', 'digraph { a }', ['a']);
    await editor.open('second.gv', 'digraph { b }');
    await becomes(() => nodesIn(preview), ['b']);
  });

  test("the chosen engine wins over the graph's own", async () => {
    const preview = await drawn('engine.gv', 'digraph { layout=dot; a -> b }', ['a', 'b']);
    assert.equal(await preview.locator('g.edge').count(), 1);
    await preview.getByLabel('Layout engine').selectOption('patchwork');
    await becomes(() => preview.locator('g.edge').count(), 0);
  });

  test('a graph that is too big shows the neighbourhood of the cursor', async () => {
    const preview = await drawn('big.gv', chain(2000), ['n0', 'n1', 'n2']);
    assert.equal(await statusOf(preview), "Too big to draw whole. Around 'n0': 3 of 2,000 nodes.");
    await editor.do('moveTo', 'n500 ->');
    await becomes(() => nodesIn(preview), ['n498', 'n499', 'n500', 'n501', 'n502']);
  });

  test('a command shows the neighbourhood in a small graph', async () => {
    const preview = await editor.preview('small.gv', chain(6), 'agdot.showNeighbourhood');
    await becomes(() => nodesIn(preview), ['n0', 'n1', 'n2']);
  });

  test('a slow layout leaves the editor working, and gives way to Cancel or to an edit', async () => {
    const preview = await drawn('slow.gv', 'digraph { a }', ['a']);
    await editor.do('replace', 'digraph { a }', tangle());
    await becomes(() => statusOf(preview), 'Drawing…');
    await editor.do('replace', 'mclimit', 'colour=red; mclimit');
    await editor.findingsBecome(/^unknown-attribute/);
    await cancel(preview);
    assert.deepEqual(await nodesIn(preview), ['a']);

    const cancelled = await drawAgain(preview);
    await cancel(preview);
    await ends(cancelled);

    const overtaken = await drawAgain(preview);
    await editor.do('replace', await editor.do('text'), 'digraph { quick }');
    await becomes(() => nodesIn(preview), ['quick']);
    await ends(overtaken);
  });

  test('a command draws the changes since the file was saved', async () => {
    await editor.open('changes.gv', 'digraph { kept; gone }');
    await editor.do('replace', 'gone', 'fresh');
    await editor.command('agdot.showChanges');
    const preview = await editor.webviewWith('g.node');
    const outlines = preview.locator('g.node ellipse:not([data-halo])');
    const colours = await outlines.evaluateAll((shapes) => shapes.map((shape) => shape.getAttribute('stroke')));
    assert.deepEqual(await nodesIn(preview), ['kept', 'fresh', 'gone']);
    assert.deepEqual(colours, ['#8c959f', '#1a7f37', '#cf222e']);
    await editor.do('save');
    await becomes(() => statusOf(preview), 'No changes since the file was saved.');
  });

  test("the changes are those since git's version, where there is one", async () => {
    await editor.do('commit', 'tracked.gv', 'digraph { kept }');
    const preview = await editor.preview('tracked.gv', 'digraph { kept; fresh }', 'agdot.showChanges');
    await becomes(() => statusOf(preview), '1 change since the last commit.');
  });

  test('a search goes to a node, also to one outside the neighbourhood', async () => {
    const preview = await drawn('search.gv', chain(2000), ['n0', 'n1', 'n2']);
    await preview.getByLabel('Search').fill('n1500');
    await preview.getByRole('option', { name: 'n1500' }).click();
    await becomes(() => currentIn(preview), ['n1500']);
  });

  test('a click traces edges as far as the toolbar says', async () => {
    const preview = await drawn('trace.gv', 'digraph { a -> b -> c; x -> c }', ['a', 'b', 'c', 'x']);
    const traced = () => preview.locator('g.edge[data-traced] > title').allTextContents();
    await textIn(preview, 'a').click();
    await becomes(traced, ['a->b']);
    await preview.getByLabel('What a click traces').selectOption('downstream');
    await becomes(traced, ['a->b', 'b->c']);
  });

  test('a graph with other scripts and a stray brace is drawn, with a word on the brace alone', async () => {
    const preview = await drawn('stray.gv', 'digraph { 中文 }\n}', ['中文']);
    assert.match(await statusOf(preview), /^Line 2: .*$/);
  });

  test('images come from the workspace, and from nowhere else', async () => {
    const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    for (const path of ['logo.svg', '../outside.svg']) await editor.do('write', path, image);
    const preview = await drawn('images.gv', 'graph { a [image="logo.svg"]; b [image="../outside.svg"] }', ['a', 'b']);
    assert.match(await preview.locator('image').getAttribute('xlink:href'), /^data:image\/svg/);
    assert.equal(await statusOf(preview), 'The workspace has no PNG, JPEG, GIF or SVG image at ../outside.svg.');
  });

  test('in a document, the block at the cursor is drawn', async () => {
    const text = '```dot\ngraph { a }\n```\n\n- Item\n\n  ```dot\n  graph { b [shape=box] }\n  ```\n';
    const preview = await drawn('blocks.md', text, ['a']);
    await editor.do('moveTo', 'shape');
    await becomes(() => nodesIn(preview), ['b']);
    await textIn(preview, 'b').click();
    await selectionBecomes('b [shape=box]');
  });

  test('the preview comes back after a reload, with its choices', async () => {
    // The files of the test's workspace do not outlast a reload, but VS Code keeps an untitled one.
    await editor.do('openUntitled', chain(6));
    await editor.command('agdot.showNeighbourhood');
    await editor.webviewWith('g.node');
    await editor.reload();
    const preview = await editor.webviewWith('g.node');
    await becomes(() => nodesIn(preview), ['n0', 'n1', 'n2']);
  });

  test("an export is SVG with the graph's ids, classes, gradients and web links", async () => {
    const node = 'é [id=mine, class=big, URL="https://example.invalid/", style=filled, fillcolor="red:blue"]';
    const edge = 'a -> b [id=curve, label=along, labelaligned=true]';
    const svg = await exported('export', `digraph { charset=latin1; ${node}; ${edge} }`);
    assert.match(svg, />é</);
    assert.match(svg, /<textPath [^>]*xlink:href="#curve_p"/);
    assert.match(svg, /^<\?xml .*\n<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    assert.match(svg, /<g id="mine" class="node big">/);
    assert.match(svg, /<stop [^>]*stop-color="blue"/);
    assert.match(svg, /fill="url\(#mine_l_0\)"/);
    assert.match(svg, /xlink:href="https:\/\/example.invalid\/"/);
    assert.doesNotMatch(svg, /agdot-|data-/);
  });

  test('hostile labels, links, fonts and images run and load nothing', async () => {
    const bait = `${editor.site.origin}/bait`;
    const script = "document.title='ran'";
    const text = `digraph {
      stylesheet="${bait}.css";
      a [label="</text><script>${script}</script>", URL="javascript:${script}"];
      b [image="${bait}.png", URL="${bait}.html", target=_top];
      c [fontname="x\\" onclick=\\"${script}\\"><image href=\\"${bait}.png\\"/></text><script>${script}</script><text a=\\""];
      d [fontname="x\\" stroke=\\"url(${bait}.svg#p)\\" style=\\"cursor:url(${bait}.png),auto"];
      e [shape=plain, label=<<table><tr><td href="data:text/html,x">cell</td></tr></table>>];
    }`;
    const preview = await drawn('hostile.gv', text, ['a', 'b', 'c', 'd', 'e']);
    await textIn(preview, '</text><script>').click();
    await selectionBecomes(/^a \[label/);
    await textIn(preview, /^b$/).click();
    await selectionBecomes(/^b \[image/);
    const dangers = /<script|<image|<style|onclick=|style=|stylesheet|url\(|href="(?!http)/;
    const shown = await preview.locator('main > div').innerHTML();
    assert.doesNotMatch(shown, dangers);
    assert.doesNotMatch(shown, /href=/);
    assert.notEqual(await preview.title(), 'ran');
    assert.doesNotMatch(await exported('hostile-export', text), dangers);
    assert.deepEqual(
      editor.site.requested.filter((path) => path.includes('bait')),
      [],
    );
  });

  test("the page's policy would stop what got past the sanitiser", async () => {
    const preview = await drawn('policy.gv', 'digraph { a }', ['a']);
    await preview.locator('main').evaluate((main, origin) => {
      main.violations = [];
      main.ownerDocument.addEventListener('securitypolicyviolation', (event) =>
        main.violations.push(event.effectiveDirective),
      );
      main.insertAdjacentHTML('beforeend', `<img src="${origin}/bait.png" onerror="document.title='ran'">`);
    }, editor.site.origin);
    await becomes(
      () => preview.locator('main').evaluate((main) => main.violations.toSorted()),
      ['img-src', 'script-src-attr'],
    );
  });
}
