// Decides which documents the server gets. It starts with the first, and never hears of one without a sign of DOT.
import { Disposable, type TextDocument, type Uri, window, workspace } from 'vscode';
import { hostInEditor } from '../../../../src/embedded/hosts.js';
import type { Client } from './client.js';

/** Looking for a first block waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 500;

export function serveDocuments(extensionUri: Uri): Disposable {
  let started: Promise<Client | null> | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  /** The version in which each document was last searched. */
  const searched = new WeakMap<TextDocument, number>();

  function start(): Promise<Client | null> {
    started ??= import('./client.js').then(({ Client }) => Client.start(extensionUri)).catch(showFailure);
    return started;
  }

  function startForDot({ languageId }: TextDocument): void {
    if (languageId === 'dot') void start();
  }

  // Other extensions open documents that nobody looks at, and findings in those would only puzzle.
  function searchVisible(): void {
    for (const { document } of window.visibleTextEditors) {
      if (searched.get(document) === document.version) continue;
      searched.set(document, document.version);
      if (mayHaveBlocks(document)) void start().then((client) => client?.add(document));
    }
  }

  function searchSoon(): void {
    clearTimeout(pause);
    pause = setTimeout(searchVisible, PAUSE_MILLISECONDS);
  }

  workspace.textDocuments.forEach(startForDot);
  searchVisible();
  return Disposable.from(
    window.onDidChangeVisibleTextEditors(searchVisible),
    workspace.onDidChangeTextDocument(searchSoon),
    // A change of language closes a document and opens it again.
    workspace.onDidOpenTextDocument((document) => {
      searched.delete(document);
      startForDot(document);
      searchSoon();
    }),
    new Disposable(() => {
      clearTimeout(pause);
      void started?.then((client) => client?.stop());
    }),
  );
}

function mayHaveBlocks(document: TextDocument): boolean {
  const { uri, languageId } = document;
  const host = hostInEditor(uri.toString(), languageId);
  // Such as git's old version beside the file itself.
  const isReadOnly = workspace.fs.isWritableFileSystem(uri.scheme) === false;
  return host !== undefined && !isReadOnly && host.sign.test(document.getText());
}

function showFailure({ message }: Error): null {
  void window.showErrorMessage(`agdot: the language server could not start: ${message}`);
  return null;
}
