import { type Connection, TextDocuments } from 'vscode-languageserver';
import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import type { Settings } from '../../node/project/settings.js';
import { type Diagnostic, unlocated } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import type { Analysis } from '../analysis.js';
import { analyse } from '../block-analysis.js';
import { toLsp } from '../features/checks.js';
import type { ServerHost } from './host.js';

// Checking waits for a pause in the typing. A long text takes longer to check, so it waits for a longer one.
const SHORTEST_PAUSE_MILLISECONDS = 100;
const LONGEST_PAUSE_MILLISECONDS = 1000;
const CHARACTERS_PER_MILLISECOND = 4000;

const NO_SETTINGS: Settings = { format: {}, lint: {}, limits: {}, isIgnored: false };

/** The open documents. It keeps their diagnostics up to date. */
export class Workspace {
  /** Where a document that is no file finds its configuration. */
  rootUri: string | null = null;
  /** Where findings link to, if the client shows links. */
  rulesPage: string | null = null;
  private readonly documents = new TextDocuments({ create: TextDocument.create, update: updatedCopy });
  private readonly analyses = new WeakMap<TextDocument, Promise<Analysis>>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly connection: Connection,
    private readonly host: ServerHost,
  ) {
    const { documents } = this;
    documents.onDidChangeContent(({ document }) => this.checkSoon(document));
    documents.onDidSave(() => this.checkAll());
    documents.onDidClose(({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
    documents.listen(connection);
  }

  /** That of the document's latest version. Null if it is not open. */
  async analysisOf(uri: string): Promise<Analysis | null> {
    const document = this.documents.get(uri);
    if (!document) return null;
    const analysis = this.analyses.get(document) ?? analyse(document);
    this.analyses.set(document, analysis);
    return analysis;
  }

  /** False once the document has been changed or closed. */
  isCurrent({ document }: Analysis): boolean {
    return this.documents.get(document.uri) === document;
  }

  settingsOf({ document }: Analysis): Promise<Settings> {
    return this.host.settingsOf(document.uri, this.rootUri);
  }

  checkAll(): void {
    for (const document of this.documents.all()) this.checkSoon(document);
  }

  stopChecking(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.timers.clear();
  }

  private checkSoon(document: TextDocument): void {
    const { uri } = document;
    const check = (): void => {
      this.timers.delete(uri);
      this.check(uri).catch((error) => this.connection.console.error(String(error)));
    };
    const pause = SHORTEST_PAUSE_MILLISECONDS + document.getText().length / CHARACTERS_PER_MILLISECOND;
    clearTimeout(this.timers.get(uri));
    this.timers.set(uri, setTimeout(check, Math.min(pause, LONGEST_PAUSE_MILLISECONDS)));
  }

  private async check(uri: string): Promise<void> {
    const analysis = await this.analysisOf(uri);
    if (!analysis) return;
    let configErrors: Diagnostic[] = [];
    const settings = await this.settingsOf(analysis).catch((error: Error) => {
      configErrors = messagesOf(error).map((message) => unlocated('invalid-config', 'error', message));
      return NO_SETTINGS;
    });
    if (!this.isCurrent(analysis)) return;
    const findings = [...configErrors, ...analysis.findings(settings)];
    const diagnostics = findings.map((finding) => toLsp(analysis, finding, this.rulesPage));
    await this.connection.sendDiagnostics({ uri, version: analysis.document.version, diagnostics });
  }
}

/** Each version is an object of its own, so that work which has begun on one is not disturbed by the next. */
function updatedCopy(document: TextDocument, changes: TextDocumentContentChangeEvent[], version: number): TextDocument {
  const copy = TextDocument.create(document.uri, document.languageId, document.version, document.getText());
  return TextDocument.update(copy, changes, version);
}

/** Why a configuration could not be read. The messages name its file, since they are shown in another. */
function messagesOf(error: Error): string[] {
  if (!(error instanceof DotError)) return [error.message];
  return error.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
}
