import { commands, type Disposable, type Uri, window } from 'vscode';
import type { Choices } from './messages.js';
import { Preview } from './preview.js';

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
    else if (editor?.document.languageId === 'dot') keep(new Preview(extensionUri, editor));
    else void window.showInformationMessage('Open a DOT file to preview it.');
    preview?.choose(choices);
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
    {
      dispose() {
        preview?.panel.dispose();
      },
    },
  ];
}
