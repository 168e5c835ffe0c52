import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { isAbsolute } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createConnection, type Diagnostic, type InitializeResult, type TextEdit } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node.js';
import { serve } from '../../src/editor/server/server.js';
import { onNode } from '../../src/editor/server/on-node.js';
import { BIN, PROJECT } from './cli.js';

/** What a present-day editor can take. */
const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    completion: { completionItem: { documentationFormat: ['markdown'] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: { codeDescriptionSupport: true },
    rename: { prepareSupport: true },
  },
};

/** Starts the server in this process, and sends it nothing. */
export function startBareServer() {
  const toServer = new PassThrough();
  const toClient = new PassThrough();
  // Given bare streams, the server would end the process when they close.
  serve({
    ...onNode(pathToFileURL(`${PROJECT}/`)),
    connect: (options) =>
      createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toClient), options),
  });
  return createMessageConnection(toClient, toServer);
}

export function startServer(initialization = {}) {
  return connect(startBareServer(), initialization);
}

/** Starts the built command. `stop` gives its exit code. */
export async function startCommand() {
  const child = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const client = await connect(createMessageConnection(child.stdout, child.stdin), {});
  async function stop() {
    await client.wire.sendRequest('shutdown');
    client.wire.sendNotification('exit');
    const [code] = await once(child, 'exit');
    return code;
  }
  return { ...client, stop };
}

/** Talks to a server as an editor does. */
async function connect(wire: MessageConnection, initialization: object) {
  const waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  wire.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => waiting.get(uri)?.(diagnostics));
  wire.listen();
  const params = { processId: null, rootUri: null, capabilities: CAPABILITIES, ...initialization };
  const { capabilities } = await wire.sendRequest<InitializeResult>('initialize', params);
  let opened = 0;

  /** A `‸` in the text marks the cursor. `path` may be a URI. */
  function open(marked: string, path?: string, languageId = 'dot') {
    opened++;
    const uri = path && isAbsolute(path) ? pathToFileURL(path).href : (path ?? `untitled:${opened}`);
    const text = marked.replace('‸', '');
    const document = TextDocument.create(uri, languageId, 1, text);
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
    const nextDiagnostics = () => new Promise<Diagnostic[]>((resolve) => waiting.set(uri, resolve));
    const diagnostics = nextDiagnostics();
    wire.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return {
      uri,
      position,
      diagnostics,
      nextDiagnostics,
      ask: <Result>(method: string, params = {}) =>
        wire.sendRequest<Result>(`textDocument/${method}`, { textDocument: { uri }, position, ...params }),
      edited: (edits: TextEdit[]) => TextDocument.applyEdits(document, edits),
      type(typed: string) {
        const contentChanges = [{ range: { start: position, end: position }, text: typed }];
        wire.sendNotification('textDocument/didChange', { textDocument: { uri, version: 2 }, contentChanges });
        return nextDiagnostics();
      },
    };
  }

  return { open, wire, capabilities };
}
