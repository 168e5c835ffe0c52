import { commands, type Disposable, Uri, type WebviewPanel, window, workspace } from 'vscode';
import type { Choices, State } from './messages.js';
import { openPanel, VIEW_TYPE } from './panel.js';
import { Preview } from './preview.js';
import { mayHoldDot } from './source.js';

/** There is one preview at most, which the commands open as needed. */
export function registerPreview(extensionUri: Uri): Disposable[] {
  let preview: Preview | null = null;

  function keep(opened: Preview | null): void {
    preview = opened;
    opened?.panel.onDidDispose(() => keep(null));
    void commands.executeCommand('setContext', 'agdot.hasPreview', opened !== null);
  }

  async function show(choices: Partial<Choices>, uri?: Uri): Promise<void> {
    // The button on an editor's title names its document, and that editor may not be the active one.
    const isOtherDocument = uri !== undefined && uri.toString() !== window.activeTextEditor?.document.uri.toString();
    const editor = isOtherDocument ? await window.showTextDocument(uri) : window.activeTextEditor;
    if (preview) preview.panel.reveal(undefined, true);
    else if (editor && mayHoldDot(editor.document)) keep(new Preview(extensionUri, openPanel(), editor.document));
    else void window.showInformationMessage('Open a DOT file, or a document with a block of DOT, to preview it.');
    if (editor) preview?.followEditor(editor);
    preview?.choose(choices);
  }

  /** After a reload. The document may be gone, and a panel that was hidden comes back only when it is shown. */
  async function restore(panel: WebviewPanel, state: State | undefined): Promise<void> {
    const document = state && (await workspace.openTextDocument(Uri.parse(state.uri)).then(undefined, () => undefined));
    if (preview || !document) return void panel.dispose();
    const restored = new Preview(extensionUri, panel, document);
    keep(restored);
    restored.choose(state.choices);
  }

  function exportSvg(): void {
    if (preview) preview.exportSvg();
    else void window.showInformationMessage('Open the preview of a DOT file to export it.');
  }

  return [
    commands.registerCommand('agdot.showPreview', (uri?: Uri) =>
      show({ extent: 'automatic', showsChanges: false }, uri),
    ),
    commands.registerCommand('agdot.showNeighbourhood', () => show({ extent: 'neighbourhood' })),
    commands.registerCommand('agdot.showChanges', () => show({ showsChanges: true })),
    commands.registerCommand('agdot.exportSvg', exportSvg),
    window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel: restore }),
    // The panel stays open, or VS Code would have none to restore.
    { dispose: () => preview?.stop() },
  ];
}
