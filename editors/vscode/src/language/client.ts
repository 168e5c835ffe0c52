import type { Disposable, Uri } from 'vscode';
import { LanguageClient, type LanguageClientOptions } from 'vscode-languageclient/browser.js';
import { readFile } from '../files.js';
import { startWorker } from '../workers.js';
import { READ_FILE } from './requests.js';
import { linkToRule } from './rule-links.js';

const OPTIONS: LanguageClientOptions = {
  documentSelector: [{ language: 'dot' }],
  middleware: {
    handleDiagnostics(uri, diagnostics, next) {
      for (const diagnostic of diagnostics) linkToRule(diagnostic);
      next(uri, diagnostics);
    },
  },
};

export async function startLanguageClient(extensionUri: Uri): Promise<Disposable> {
  const worker = startWorker(extensionUri, 'server-worker.js');
  const client = new LanguageClient('agdot', 'agdot', OPTIONS, worker);
  client.onRequest(READ_FILE, (uri: string) => readFile(uri));
  await client.start();
  return { dispose: () => client.dispose().finally(() => worker.terminate()) };
}
