import { Disposable, type TextDocument, type TextDocumentChangeEvent, type Uri, workspace } from 'vscode';
// This flavour talks to a worker, and needs nothing that Node lacks.
import * as Lsp from 'vscode-languageclient/browser.js';
import { readFile } from '../files.js';
import { type ScriptWorker, startWorker } from '../workers.js';
import { READ_FILE } from './requests.js';
import { linkToRule } from './rule-links.js';

const OPTIONS: Lsp.LanguageClientOptions = {
  documentSelector: [{ language: 'dot' }],
  middleware: {
    handleDiagnostics(uri, diagnostics, next) {
      for (const diagnostic of diagnostics) linkToRule(diagnostic);
      next(uri, diagnostics);
    },
  },
};

/** It serves every DOT file, and the blocks of the documents that are added. */
export class Client {
  private readonly added = new Set<TextDocument>();
  private readonly languages = new Set<string>();
  private readonly listeners = Disposable.from(
    workspace.onDidChangeTextDocument((event) => this.sendChange(event)),
    workspace.onDidCloseTextDocument((document) => this.remove(document)),
  );

  private constructor(
    private readonly client: Lsp.LanguageClient,
    private readonly worker: ScriptWorker,
  ) {}

  static async start(extensionUri: Uri): Promise<Client> {
    const worker = startWorker(extensionUri, 'server-worker.js');
    const crash = new Promise((_, reject) => {
      worker.addEventListener('error', ({ message }) => reject(new Error(message)));
    });
    const client = new Lsp.LanguageClient('agdot', 'agdot', OPTIONS, worker as Worker);
    client.onRequest(READ_FILE, (uri: string) => readFile(uri));
    await Promise.race([client.start(), crash]);
    return new Client(client, worker);
  }

  async stop(): Promise<void> {
    this.listeners.dispose();
    await this.client.dispose().finally(() => this.worker.terminate());
  }

  /** A selector cannot go by content, so these documents are sent by hand. */
  add(document: TextDocument): void {
    if (this.added.has(document) || document.isClosed || document.languageId === 'dot') return;
    this.added.add(document);
    const params = this.client.code2ProtocolConverter.asOpenTextDocumentParams(document);
    void this.client.sendNotification(Lsp.DidOpenTextDocumentNotification.type, params);
    this.offerFeaturesIn(document.languageId);
  }

  private sendChange(event: TextDocumentChangeEvent): void {
    const { document, contentChanges } = event;
    if (!this.added.has(document) || contentChanges.length === 0) return;
    const params = this.client.code2ProtocolConverter.asChangeTextDocumentParams(event, document.uri, document.version);
    void this.client.sendNotification(Lsp.DidChangeTextDocumentNotification.type, params);
  }

  private remove(document: TextDocument): void {
    if (!this.added.has(document)) return;
    this.added.delete(document);
    const params = this.client.code2ProtocolConverter.asCloseTextDocumentParams(document);
    void this.client.sendNotification(Lsp.DidCloseTextDocumentNotification.type, params);
  }

  /** Only those whose answers VS Code merges. A second formatter or renamer would compete with the language's own. */
  private offerFeaturesIn(language: string): void {
    if (this.languages.has(language)) return;
    this.languages.add(language);
    const { client } = this;
    const registration = <Options>(
      options: Options,
    ): Lsp.RegistrationData<Options & Lsp.TextDocumentRegistrationOptions> => ({
      id: language,
      registerOptions: { ...options, documentSelector: [{ language }] },
    });
    const codeActions = client.initializeResult?.capabilities.codeActionProvider as Lsp.CodeActionOptions;
    client.getFeature(Lsp.CodeActionRequest.method).register(registration(codeActions));
    // Here Enter accepts a suggestion, so none may pop up after `[`, where a line often ends.
    client.getFeature(Lsp.CompletionRequest.method).register(registration({ triggerCharacters: ['='] }));
    client.getFeature(Lsp.HoverRequest.method).register(registration({}));
    client.getFeature(Lsp.DefinitionRequest.method).register(registration({}));
    client.getFeature(Lsp.ReferencesRequest.method).register(registration({}));
  }
}
