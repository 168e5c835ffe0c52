// What runs under WSL, SSH, a dev container and on the desktop: the built extension in Node, in an awkward folder.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { compileFunction } from 'node:vm';
import { BrowserMessageReader, BrowserMessageWriter, createMessageConnection } from 'vscode-jsonrpc/browser.js';
import { loadSource } from '../../../scripts/load-source.mjs';
import { standInForVsCode } from './support/stand-in.mjs';

const folder = mkdtempSync(join(tmpdir(), "agdot o'brien %27 é-"));
cpSync(join(import.meta.dirname, '../dist'), folder, { recursive: true });
after(() => rmSync(folder, { recursive: true }));
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const { startThread } = await loadSource(join(import.meta.dirname, '../src/threads/node.ts'));

test('the server reads the configuration through the client, and reports findings', async (context) => {
  const worker = startThread({ fsPath: join(folder, 'server-worker.js') });
  context.after(() => worker.terminate());
  const wire = createMessageConnection(new BrowserMessageReader(worker), new BrowserMessageWriter(worker));
  const config = Buffer.from('{ "lint": { "allowAttributes": ["mine"] } }');
  wire.onRequest('agdot/readFile', (uri) => (uri === 'file:///project/agdot.config.json' ? config : null));
  const published = new Promise((resolve) => wire.onNotification('textDocument/publishDiagnostics', resolve));
  wire.listen();
  await wire.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  const text = 'graph { a [mine=1, shape=elipse] }';
  const textDocument = { uri: 'file:///project/a.gv', languageId: 'dot', version: 1, text };
  await wire.sendNotification('textDocument/didOpen', { textDocument });
  const { diagnostics } = await published;
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ['invalid-value'],
  );
});

test('a worker that cannot start says why', async () => {
  const worker = startThread({ fsPath: join(folder, 'missing.js') });
  const { message } = await new Promise((resolve) => worker.addEventListener('error', resolve));
  assert.match(message, /missing\.js/);
});

test("the manifest's main draws a fence in its layout worker", async (context) => {
  const { vscode, uriOf, nextCommand } = standInForVsCode(manifest);
  const main = join(folder, manifest.main);
  const module = { exports: {} };
  const require = (name) => (name === 'vscode' ? vscode : createRequire(main)(name));
  compileFunction(readFileSync(main, 'utf8'), ['module', 'exports', 'require'])(module, module.exports, require);
  const subscriptions = [];
  context.after(() => subscriptions.forEach((subscription) => subscription.dispose()));
  const { extendMarkdownIt } = module.exports.activate({ extensionUri: uriOf(folder), subscriptions });

  const renderer = { rules: { fence: () => 'code' }, renderAttrs: () => '' };
  extendMarkdownIt({ renderer, utils: { escapeHtml: (text) => text } });
  const tokens = [{ type: 'fence', markup: '```', info: 'dot', content: 'digraph { web -> db }\n' }];
  const render = () => renderer.rules.fence(tokens, 0, {}, { currentDocument: uriOf('/project/a.md') }, renderer);
  assert.equal(render(), 'code');
  await nextCommand('markdown.preview.refresh');
  assert.match(render(), /<svg[^]*>web<\/text>/);
});
