import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { CancellationTokenSource } from 'vscode-jsonrpc/node.js';
import * as Lsp from 'vscode-languageserver/node.js';
import { lint } from '../../src/lint/lint.js';
import { folder } from '../support/cli.js';
import { startBareServer, startCommand, startServer } from '../support/language-client.js';

vi.mock('../../src/lint/lint.js', { spy: true });

const { ErrorCodes, LSPErrorCodes } = Lsp;
const LONG = `graph { ‸a [colour=red] } //${'.'.repeat(100_000)}`;
const here = ({ position }: { position: Lsp.Position }) => ({
  range: { start: position, end: position },
  context: { diagnostics: [] },
});

describe('the order of events', () => {
  test.each(['textDocument/hover', 'shutdown', 'no/such'])('%s is refused before initialize', async (method) => {
    const wire = startBareServer();
    wire.listen();
    await expect(wire.sendRequest(method)).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  });

  test('a document that is opened before initialize is not known afterwards', async () => {
    const wire = startBareServer();
    wire.listen();
    const textDocument = { uri: 'untitled:early', languageId: 'dot', version: 1, text: 'graph {}' };
    await wire.sendNotification('textDocument/didOpen', { textDocument });
    await wire.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    expect(await wire.sendRequest('textDocument/foldingRange', { textDocument })).toBeNull();
  });

  test('a second initialize is refused', async () => {
    const { wire } = await startServer();
    await expect(wire.sendRequest('initialize', {})).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  });

  test('a request after shutdown is refused', async () => {
    const { wire, open } = await startServer();
    const file = open('graph { ‸a }');
    await wire.sendRequest('shutdown');
    await expect(file.ask('hover')).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  });
});

describe('work that is not needed', () => {
  test('one version is linted once, however often it is asked about', async () => {
    const file = (await startServer()).open('graph { a [‸colour=red] } // once');
    await file.diagnostics;
    await Promise.all([file.ask('codeAction', here(file)), file.ask('codeAction', here(file))]);
    expect(vi.mocked(lint).mock.calls.filter(([text]) => String(text).endsWith('// once'))).toHaveLength(1);
  });

  test('cancelled requests are answered as such', async () => {
    const { wire, open } = await startServer();
    const file = open(LONG);
    const source = new CancellationTokenSource();
    const params = { textDocument: { uri: file.uri }, ...here(file) };
    const requests = Array.from({ length: 10 }, () =>
      wire.sendRequest('textDocument/codeAction', params, source.token),
    );
    source.cancel();
    const codes = await Promise.all(requests.map((request) => request.catch((error) => error.code)));
    expect(codes.at(-1)).toBe(LSPErrorCodes.RequestCancelled);
  });

  test('typing supersedes a request about a long text', async () => {
    const { open } = await startServer();
    const file = open(LONG);
    // The pause before the work lasts until the change has certainly been read.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const outcome = file.ask('hover').catch((error) => error.code);
    file.type('b');
    await open('').ask('hover');
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
    expect(await outcome).toBe(LSPErrorCodes.ContentModified);
  });

  test('a request about a short text is answered for the version that it was asked of', async () => {
    const file = (await startServer()).open('graph { ‸a }');
    const edits = file.ask<Lsp.TextEdit[]>('formatting');
    file.type('b');
    expect(file.edited(await edits)).toBe('graph {\n  a;\n}\n');
  });
});

describe('a client with no capabilities', async () => {
  const { open, capabilities } = await startServer({ capabilities: {} });

  test.each([
    ['‸a [x=1]', 'a [\n  x=1\n]'],
    ['a [fontsi‸ze=3]', expect.stringMatching(/^fontsize\n\n[^`*]+Default: 14/)],
  ])('gets plain text on hovering in %j', async (body, value) => {
    expect((await open(`graph { ${body} }`).ask<Lsp.Hover>('hover')).contents).toEqual({ kind: 'plaintext', value });
  });

  test('gets plain text with a completion', async () => {
    const [item] = await open('graph { a [‸] }').ask<Lsp.CompletionItem[]>('completion');
    expect(item.documentation).toMatchObject({ kind: 'plaintext' });
  });

  test('gets a flat outline', async () => {
    const file = open('graph g { subgraph s { a } }');
    expect(await file.ask('documentSymbol')).toMatchObject([
      { name: 'g', location: { uri: file.uri } },
      { name: 's', containerName: 'g' },
      { name: 'a', containerName: 's' },
    ]);
  });

  test('is not offered prepareRename', () => expect(capabilities.renameProvider).toBe(true));

  test('is not told of kinds of code action', () => expect(capabilities.codeActionProvider).toBe(true));

  test('gets no code action that it could not apply', async () => {
    const file = open('graph { a [‸colour=red] }');
    expect(await file.ask('codeAction', here(file))).toEqual([]);
  });

  test('gets no links', async () => {
    expect((await open('graph { a [colour=red] }').diagnostics)[0].codeDescription).toBeUndefined();
  });
});

test('a client without code-action literals gets commands, which apply the edit', async () => {
  const { open, wire } = await startServer({ capabilities: { workspace: { applyEdit: true } } });
  const file = open('graph { a [‸colour=red] }');
  let edited = '';
  wire.onRequest('workspace/applyEdit', ({ edit }) => {
    edited = file.edited(edit.changes[file.uri]);
    return { applied: true };
  });
  const [command] = await file.ask<Lsp.Command[]>('codeAction', here(file));
  await wire.sendRequest('workspace/executeCommand', command);
  expect(edited).toBe('graph { a [color=red] }');
});

test('an unknown command is refused', async () => {
  const { wire } = await startServer();
  await expect(wire.sendRequest('workspace/executeCommand', { command: 'x' })).rejects.toThrow('no such command');
});

test('the server asks a client that can to watch the configuration', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { wire } = await startServer({ capabilities });
  const asked = new Promise<Lsp.RegistrationParams>((resolve) => wire.onRequest('client/registerCapability', resolve));
  await wire.sendNotification('initialized', {});
  const [{ method, registerOptions }] = (await asked).registrations;
  expect(method).toBe('workspace/didChangeWatchedFiles');
  expect(registerOptions.watchers).toContainEqual({ globPattern: '**/agdot.config.json' });
});

describe.each(['file://server/share/a.gv', 'file:///caf%E9.gv', 'file:///a%2Fb.gv', 'file:///100%.gv'])('%s', (uri) => {
  test('gets its findings', async () => {
    const file = (await startServer()).open('graph { a [colour=red] }', uri);
    expect(await file.diagnostics).toMatchObject([{ code: 'unknown-attribute' }]);
  });

  test('is formatted', async () => {
    const file = (await startServer()).open('graph{a}', uri);
    expect(file.edited(await file.ask('formatting'))).toBe('graph {\n  a;\n}\n');
  });
});

test("a file whose name is not UTF-8 follows its folder's configuration", async () => {
  const dir = folder({ 'agdot.config.json': '{ "format": { "indent": 1 } }' });
  const file = (await startServer()).open('graph{a}', `${pathToFileURL(dir)}/caf%E9.gv`);
  expect(file.edited(await file.ask('formatting'))).toBe('graph {\n a;\n}\n');
});

test('a finding of the built command links to its rule, in a page that is there', async () => {
  const command = await startCommand();
  const [{ codeDescription }] = await command.open('graph { a [colour=red] }').diagnostics;
  await command.stop();
  const link = new URL(codeDescription.href);
  expect(link.hash).toBe('#unknown-attribute');
  expect(existsSync(link)).toBe(true);
});
