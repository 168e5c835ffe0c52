// The language server: which request goes to which feature. It runs in Node and in a web worker.
import * as Lsp from 'vscode-languageserver';
import { VERSION } from '../../text/version.js';
import { BlockAnalysis, HostAnalysis } from '../block-analysis.js';
import { formatting } from '../features/checks.js';
import { codeActions } from '../features/code-actions.js';
import { completions } from '../features/completion.js';
import { flattened, foldingRanges, outline } from '../features/document-symbols.js';
import { hover } from '../features/hover.js';
import { definition, prepareRename, references, rename } from '../features/navigation.js';
import { presentations, swatches } from '../features/swatches.js';
import { type ClientFeatures, clientFeaturesOf, APPLY_EDIT, capabilitiesFor } from './capabilities.js';
import { Handlers } from './handlers.js';
import { openSession } from './session.js';
import type { ServerHost } from './host.js';
import { Workspace } from './workspace.js';

const WATCHERS = [{ globPattern: '**/agdot.config.json' }, { globPattern: '**/.editorconfig' }];

/** Serves until the client says to exit. */
export function serve(host: ServerHost): void {
  const connection = openSession((options) => host.connect(options));
  const workspace = new Workspace(connection, host);

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const features = clientFeaturesOf(capabilities);
    workspace.rootUri = workspaceFolders?.[0]?.uri ?? rootUri;
    workspace.rulesPage = features.linksToRules ? host.rulesPage : null;
    const handlers = new Handlers(workspace);
    handleEditRequests(connection, handlers, features, workspace, host);
    handleQueries(connection, handlers, features);
    if (features.watchesFiles) connection.onInitialized(() => watchConfiguration(connection));
    return { capabilities: capabilitiesFor(features), serverInfo: { name: 'agdot', version: VERSION } };
  });
  connection.onDidChangeWatchedFiles(() => workspace.checkAll());
  connection.onShutdown(() => workspace.stopChecking());
  connection.listen();
}

function watchConfiguration({ client, console }: Lsp.Connection): void {
  client
    .register(Lsp.DidChangeWatchedFilesNotification.type, { watchers: WATCHERS })
    .catch((error) => console.warn(`the configuration is not watched: ${String(error)}`));
}

/** The requests whose answer is an edit. */
function handleEditRequests(
  connection: Lsp.Connection,
  handlers: Handlers,
  features: ClientFeatures,
  workspace: Workspace,
  host: ServerHost,
): void {
  const warn = (message: string): void =>
    void connection.sendNotification(Lsp.ShowMessageNotification.type, { type: Lsp.MessageType.Warning, message });

  connection.onCodeAction(
    handlers.configured((analysis, settings, params): (Lsp.CodeAction | Lsp.Command)[] => {
      const actions = codeActions(analysis, settings, params, workspace.rulesPage);
      if (features.actionLiterals) return actions;
      return features.appliesEdits ? actions.map(asCommand) : [];
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command !== APPLY_EDIT) throw new Lsp.ResponseError(Lsp.ErrorCodes.InvalidParams, 'there is no such command');
    await connection.workspace.applyEdit(edit as Lsp.WorkspaceEdit);
  });
  connection.onDocumentFormatting(
    handlers.configured(async (analysis, settings) => {
      if (analysis instanceof HostAnalysis) return analysis.lspEdits(analysis.formattingEdits(settings));
      const hasMark = await host.hasMark(analysis.document.uri);
      return formatting(analysis, settings, hasMark);
    }),
  );
  connection.onPrepareRename(handlers.atCursor(prepareRename));
  connection.onRenameRequest(
    handlers.atCursor((analysis, offset, { newName }) => {
      if (analysis instanceof BlockAnalysis && !analysis.canHold(newName)) {
        throw new Lsp.ResponseError(Lsp.LSPErrorCodes.RequestFailed, 'this name would end the block');
      }
      return rename(analysis, offset, newName, warn);
    }),
  );
  connection.onColorPresentation(
    handlers.analysed((analysis, { color, range }) => presentations(analysis, color, range)),
  );
}

function asCommand({ title, edit }: Lsp.CodeAction): Lsp.Command {
  return { title, command: APPLY_EDIT, arguments: [edit] };
}

function handleQueries(connection: Lsp.Connection, handlers: Handlers, features: ClientFeatures): void {
  const { markdownCompletion, markdownHover, nestedSymbols } = features;
  connection.onCompletion(handlers.atCursor((analysis, offset) => completions(analysis, offset, markdownCompletion)));
  connection.onHover(handlers.atCursor((analysis, offset) => hover(analysis, offset, markdownHover)));
  connection.onDefinition(handlers.atCursor(definition));
  connection.onReferences(
    handlers.atCursor((analysis, offset, { context }) => references(analysis, offset, context.includeDeclaration)),
  );
  connection.onDocumentSymbol(
    handlers.analysed((analysis) => {
      const symbols = outline(analysis);
      return nestedSymbols ? symbols : flattened(symbols, analysis.document.uri);
    }),
  );
  connection.onFoldingRanges(handlers.analysed(foldingRanges));
  connection.onDocumentColor(handlers.analysed(swatches));
}
