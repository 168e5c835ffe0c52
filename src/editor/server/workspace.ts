import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Connection, TextDocuments } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Settings, SettingsFinder } from '../../node/project/settings.js';
import { type Diagnostic, unlocated } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import { Analysis } from '../analysis.js';
import { findingsIn, toLsp } from '../features/checks.js';

/** Checking waits for so long a pause in the typing. */
const PAUSE_MILLISECONDS = 100;
const NO_SETTINGS: Settings = { format: {}, lint: {}, limits: {}, isIgnored: false };

/** The open documents. It keeps their diagnostics up to date. */
export class Workspace {
  /** Where a document that is no file finds its configuration. */
  rootUri: string | null = null;
  readonly documents = new TextDocuments(TextDocument);
  private readonly analyses = new WeakMap<TextDocument, Analysis>();
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly connection: Connection) {
    const { documents } = this;
    documents.onDidChangeContent(({ document }) => this.checkSoon(document));
    documents.onDidSave(() => this.checkAll());
    documents.onDidClose(({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
    documents.listen(connection);
  }

  analysisOf(document: TextDocument): Analysis {
    const known = this.analyses.get(document);
    if (known?.text === document.getText()) return known;
    const analysis = new Analysis(document);
    this.analyses.set(document, analysis);
    return analysis;
  }

  /** Read afresh each time, so that no editor needs to watch the configuration. */
  settingsOf({ uri }: TextDocument): Promise<Settings> {
    if (uri.startsWith('file:')) return new SettingsFinder().of(fileURLToPath(uri));
    const root = this.rootUri?.startsWith('file:') ? fileURLToPath(this.rootUri) : '.';
    return new SettingsFinder().of(join(root, 'untitled.gv'));
  }

  checkAll(): void {
    for (const document of this.documents.all()) this.checkSoon(document);
  }

  private checkSoon(document: TextDocument): void {
    const { uri } = document;
    const check = (): void => {
      this.timers.delete(uri);
      this.check(document).catch((error) => this.connection.console.error(String(error)));
    };
    clearTimeout(this.timers.get(uri));
    this.timers.set(uri, setTimeout(check, PAUSE_MILLISECONDS));
  }

  private async check(document: TextDocument): Promise<void> {
    let faults: Diagnostic[] = [];
    const settings = await this.settingsOf(document).catch((error: Error) => {
      faults = faultsOf(error).map((message) => unlocated('invalid-config', 'error', message));
      return NO_SETTINGS;
    });
    const { uri, version } = document;
    const wasClosedMeanwhile = this.documents.get(uri) !== document;
    if (wasClosedMeanwhile) return;
    const diagnostics = [...faults, ...findingsIn(document, settings)].map((finding) => toLsp(document, finding));
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}

/** Why a configuration could not be read. The messages name its file, since they are shown in another. */
function faultsOf(error: Error): string[] {
  if (!(error instanceof DotError)) return [error.message];
  return error.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
}
