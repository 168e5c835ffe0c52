import { Uri, ViewColumn, type WebviewPanel, window } from 'vscode';

export const VIEW_TYPE = 'agdot.preview';

/** Opens a panel beside the editor, which keeps the focus. */
export function openPanel(): WebviewPanel {
  const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
  return window.createWebviewPanel(VIEW_TYPE, 'Preview', place, { retainContextWhenHidden: true });
}

/** A restored panel needs this too, since an update may have moved the extension. */
export function loadPage({ webview }: WebviewPanel, extensionUri: Uri): void {
  const address = (name: string): string => webview.asWebviewUri(Uri.joinPath(extensionUri, name)).toString();
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [extensionUri] };
  webview.html = pageText(address('page.js'), address('style.css'));
}

/** The policy lets these two files load, and the images that the extension hands over, and nothing else. */
function pageText(script: string, style: string): string {
  const nonce = crypto.randomUUID();
  const allowed = `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; ${allowed}">
    <link rel="stylesheet" nonce="${nonce}" href="${style}">
  </head>
  <body>
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
