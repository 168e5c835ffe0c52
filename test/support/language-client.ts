import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import type { Diagnostic, TextEdit } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';
import { BIN } from './cli.js';

/** Starts the built command, and talks to it as an editor does. */
export async function startServer() {
  const child = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const wire = createMessageConnection(child.stdout, child.stdin);
  const waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  wire.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => waiting.get(uri)?.(diagnostics));
  wire.listen();
  await wire.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  let opened = 0;

  /** A `‸` in the text marks the cursor. */
  function open(marked: string, path?: string) {
    const uri = path ? pathToFileURL(path).href : `untitled:${++opened}`;
    const text = marked.replace('‸', '');
    const document = TextDocument.create(uri, 'dot', 1, text);
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
    const nextDiagnostics = () => new Promise<Diagnostic[]>((resolve) => waiting.set(uri, resolve));
    const diagnostics = nextDiagnostics();
    wire.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'dot', version: 1, text } });
    return {
      uri,
      position,
      diagnostics,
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

  async function stop() {
    await wire.sendRequest('shutdown');
    wire.sendNotification('exit');
    return (await once(child, 'exit'))[0];
  }
  return { open, stop };
}
