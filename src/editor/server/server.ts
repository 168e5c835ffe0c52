// The language server: which request goes to which feature.
import * as Lsp from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Settings } from '../../node/project/settings.js';
import { VERSION } from '../../text/version.js';
import type { Analysis } from '../analysis.js';
import { formatting, quickFixes } from '../features/checks.js';
import { completions } from '../features/completion.js';
import { hover } from '../features/hover.js';
import { definition, prepareRename, references, rename } from '../features/navigation.js';
import { foldingRanges, outline } from '../features/document-symbols.js';
import { presentations, swatches } from '../features/swatches.js';
import { Workspace } from './workspace.js';

const CAPABILITIES: Lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: Lsp.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ['quickfix'] },
  colorProvider: true,
  completionProvider: { triggerCharacters: ['[', '=', ':', '"'] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

interface AboutDocument {
  textDocument: Lsp.TextDocumentIdentifier;
}

/** Serves on standard input and output, unless it is given a connection. The client ends the process. */
export function serve(connection = Lsp.createConnection(process.stdin, process.stdout)): void {
  const workspace = new Workspace(connection);

  // Each of these three makes a request's handler from a feature. It answers null about a document that is not open.
  const analysed =
    <Params extends AboutDocument, Result>(answer: (analysis: Analysis, params: Params) => Result) =>
    (params: Params): Result | null => {
      const document = workspace.documents.get(params.textDocument.uri);
      return document ? answer(workspace.analysisOf(document), params) : null;
    };
  const atCursor = <Params extends Lsp.TextDocumentPositionParams, Result>(
    answer: (analysis: Analysis, offset: number, params: Params) => Result,
  ): ((params: Params) => Result | null) =>
    analysed((analysis, params: Params) => answer(analysis, analysis.document.offsetAt(params.position), params));
  const configured =
    <Params extends AboutDocument, Result>(
      answer: (document: TextDocument, settings: Settings, params: Params) => Result,
    ) =>
    async (params: Params): Promise<Result | null> => {
      const document = workspace.documents.get(params.textDocument.uri);
      if (!document) return null;
      // A faulty configuration is among the document's diagnostics.
      const settings = await workspace.settingsOf(document).catch(() => null);
      return settings ? answer(document, settings, params) : null;
    };

  const warn = (message: string): void =>
    void connection.sendNotification(Lsp.ShowMessageNotification.type, { type: Lsp.MessageType.Warning, message });

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    workspace.rootUri = workspaceFolders?.[0]?.uri ?? rootUri;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'agdot', version: VERSION } };
  });
  connection.onDidChangeWatchedFiles(() => workspace.checkAll());
  connection.onCodeAction(configured((document, settings, { range }) => quickFixes(document, settings, range)));
  connection.onDocumentFormatting(configured(formatting));
  connection.onCompletion(atCursor(completions));
  connection.onHover(atCursor(hover));
  connection.onDefinition(atCursor(definition));
  connection.onReferences(
    atCursor((analysis, offset, { context }) => references(analysis, offset, context.includeDeclaration)),
  );
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(atCursor((analysis, offset, { newName }) => rename(analysis, offset, newName, warn)));
  connection.onDocumentSymbol(analysed(outline));
  connection.onFoldingRanges(analysed(foldingRanges));
  connection.onDocumentColor(analysed(swatches));
  connection.onColorPresentation(analysed((analysis, { color, range }) => presentations(analysis, color, range)));
  connection.listen();
}
