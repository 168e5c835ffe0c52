import {
  type ClientCapabilities,
  CodeActionKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { FIX_ALL } from '../features/code-actions.js';

/** For a client that takes a code action only as a command. Its argument is the edit. */
export const APPLY_EDIT = 'agdot.applyEdit';

/** What the client has said that it can take. */
export interface ClientFeatures {
  markdownHover: boolean;
  markdownCompletion: boolean;
  nestedSymbols: boolean;
  actionLiterals: boolean;
  appliesEdits: boolean;
  preparesRename: boolean;
  linksToRules: boolean;
  watchesFiles: boolean;
}

export function clientFeaturesOf({ textDocument = {}, workspace = {} }: ClientCapabilities): ClientFeatures {
  // The client lists the formats in the order that it prefers.
  return {
    markdownHover: textDocument.hover?.contentFormat?.[0] === 'markdown',
    markdownCompletion: textDocument.completion?.completionItem?.documentationFormat?.[0] === 'markdown',
    nestedSymbols: Boolean(textDocument.documentSymbol?.hierarchicalDocumentSymbolSupport),
    actionLiterals: Boolean(textDocument.codeAction?.codeActionLiteralSupport),
    appliesEdits: Boolean(workspace.applyEdit),
    preparesRename: Boolean(textDocument.rename?.prepareSupport),
    linksToRules: Boolean(textDocument.publishDiagnostics?.codeDescriptionSupport),
    watchesFiles: Boolean(workspace.didChangeWatchedFiles?.dynamicRegistration),
  };
}

/** What the server offers such a client. */
export function capabilitiesFor({ actionLiterals, preparesRename }: ClientFeatures): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: actionLiterals ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } : true,
    ...(!actionLiterals && { executeCommandProvider: { commands: [APPLY_EDIT] } }),
    colorProvider: true,
    completionProvider: { triggerCharacters: ['[', '=', ':', '"'] },
    definitionProvider: true,
    documentFormattingProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    hoverProvider: true,
    referencesProvider: true,
    renameProvider: preparesRename ? { prepareProvider: true } : true,
  };
}
